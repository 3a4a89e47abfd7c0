/** The one adapter to apfloat, which no other package imports. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.math.apfloat;

import org.jspecify.annotations.NullMarked;
