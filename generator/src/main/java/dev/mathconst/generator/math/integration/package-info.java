/** Integrals and infinite sums, proven where a formula allows it. It may touch {@code asymptotics} and what lies below it. */
@NullMarked
package dev.mathconst.generator.math.integration;

import org.jspecify.annotations.NullMarked;
