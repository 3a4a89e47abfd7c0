package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * An integral or a sum.
 *
 * @param doubt null if the value is proven; otherwise the warning that says why its radius is an estimate
 */
public record Answer(Real value, @Nullable String doubt) {}
