/**
 * The typed straight-line program that is printed, interpreted and proven, and the lowering of polynomials, pieces,
 * guards, powers and filters into it. May touch {@code math.number}.
 */
@NullMarked
package dev.mathconst.generator.synthesis.program;

import org.jspecify.annotations.NullMarked;
