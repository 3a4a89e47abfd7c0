/**
 * Searches that work on the midpoints of balls, and so prove nothing. It may touch {@code elementary} and {@code number}.
 */
@NullMarked
package dev.mathconst.generator.math.search;

import org.jspecify.annotations.NullMarked;
