/** Truncated power series, and formulas in one variable that expand into them. It may touch {@code elementary} and {@code number}. */
@NullMarked
package dev.mathconst.generator.math.series;

import org.jspecify.annotations.NullMarked;
