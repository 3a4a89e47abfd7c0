/**
 * The annotation processor. It translates {@code @MathConstants} for the generator, and the generator's diagnostics
 * for the compiler. It checks no entry and does no mathematics, and knows the annotations only by name.
 */
@NullMarked
package dev.mathconst.processor;

import org.jspecify.annotations.NullMarked;
