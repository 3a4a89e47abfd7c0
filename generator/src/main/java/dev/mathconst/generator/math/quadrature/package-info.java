/** Gauss rules and finite differences. It touches numbers, elementary functions and linear algebra. */
@NullMarked
package dev.mathconst.generator.math.quadrature;

import org.jspecify.annotations.NullMarked;
