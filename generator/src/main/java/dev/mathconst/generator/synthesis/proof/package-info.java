/**
 * Error bounds: the sup-norm of an approximant's error, and the rounding of an evaluation plan. It may touch {@code
 * plan}, {@code series} and {@code number}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.proof;

import org.jspecify.annotations.NullMarked;
