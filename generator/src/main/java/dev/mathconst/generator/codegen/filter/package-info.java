/** The classes of streaming filters. May touch {@code print} and what lies below it. */
@NullMarked
package dev.mathconst.generator.codegen.filter;

import org.jspecify.annotations.NullMarked;
