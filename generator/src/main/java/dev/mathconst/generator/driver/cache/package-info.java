/** Computed entries, kept on disk between runs. Nothing in it may change what is generated. */
@NullMarked
package dev.mathconst.generator.driver.cache;

import org.jspecify.annotations.NullMarked;
