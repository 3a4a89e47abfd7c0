/**
 * Compiles emitted code and measures its errors against the stated bounds. It may touch {@code emit}, {@code model},
 * {@code spec} and all below them.
 */
@NullMarked
package dev.mathconst.generator.driver.verification;

import org.jspecify.annotations.NullMarked;
