/** Linear systems, and the arithmetic and roots of polynomials. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.math.linear;

import org.jspecify.annotations.NullMarked;
