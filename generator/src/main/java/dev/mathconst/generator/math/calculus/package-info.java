/** Roots, integrals and expansions of functions that users write. It may touch {@code series} and what lies below it. */
@NullMarked
package dev.mathconst.generator.math.calculus;

import org.jspecify.annotations.NullMarked;
