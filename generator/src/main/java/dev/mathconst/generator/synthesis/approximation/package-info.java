/**
 * Minimax approximation: from a function and an accuracy to programs with their error bounds. It may touch
 * {@code proof}, {@code program}, {@code series} and {@code number}.
 *
 * <p>The search works on midpoints and proves nothing. Every bound that leaves this package comes from {@code proof}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.approximation;

import org.jspecify.annotations.NullMarked;
