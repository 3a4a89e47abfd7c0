/**
 * Special functions and the constants that no formula gives. Results are rigorous enclosures unless a method says
 * otherwise. It may touch  {@code integer}, {@code series}, {@code linear}, {@code elementary} and {@code number}.
 */
@NullMarked
package dev.mathconst.generator.math.special;

import org.jspecify.annotations.NullMarked;
