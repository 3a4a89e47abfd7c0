/** Number theory and combinatorics on integers of any size. It may touch {@code number}. */
@NullMarked
package dev.mathconst.generator.math.integer;

import org.jspecify.annotations.NullMarked;
