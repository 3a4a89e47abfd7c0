/**
 * Error bounds: the sup-norm of an approximant's error, and the rounding of a program. It may touch {@code
 * program}, {@code series} and {@code number}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.proof;

import org.jspecify.annotations.NullMarked;
