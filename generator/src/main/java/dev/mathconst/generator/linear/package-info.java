/** Linear algebra on real numbers. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.linear;

import org.jspecify.annotations.NullMarked;
