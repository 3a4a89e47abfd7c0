/** Linear algebra on real numbers. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.math.linear;

import org.jspecify.annotations.NullMarked;
