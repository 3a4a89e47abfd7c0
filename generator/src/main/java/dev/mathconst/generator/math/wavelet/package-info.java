/** Wavelet filters as enclosures. It touches numbers, elementary functions and linear algebra. */
@NullMarked
package dev.mathconst.generator.math.wavelet;

import org.jspecify.annotations.NullMarked;
