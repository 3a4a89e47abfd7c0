/**
 * The functions that build on the special ones: incomplete gamma and beta functions and their distributions,
 * hypergeometric functions, zeros, and Jacobi's functions. Every result is a rigorous enclosure. It may touch {@code
 * special} and all that lies below it.
 */
@NullMarked
package dev.mathconst.generator.math.transcendental;

import org.jspecify.annotations.NullMarked;
