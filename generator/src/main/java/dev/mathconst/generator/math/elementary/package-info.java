/** The elementary functions of real and complex numbers, exact where they can be. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.math.elementary;

import org.jspecify.annotations.NullMarked;
