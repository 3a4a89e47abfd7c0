/**
 * What a formula does on the way to a singular point or to infinity, with a rigorous remainder. It may touch {@code
 * special} and what lies below it.
 */
@NullMarked
package dev.mathconst.generator.math.asymptotics;

import org.jspecify.annotations.NullMarked;
