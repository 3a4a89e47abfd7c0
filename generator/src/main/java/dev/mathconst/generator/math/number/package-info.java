/** Exact fractions, balls, and their rounding to machine types. It touches only the JDK. */
@NullMarked
package dev.mathconst.generator.math.number;

import org.jspecify.annotations.NullMarked;
