package dev.mathconst.generator.spec;

import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial or rational function with given coefficients, lowest power first.
 *
 * @param from with {@code to}, the interval over which the rounding error is bounded; both are given or neither
 */
public record PolynomialEntry(
        Heading heading,
        Expression coefficients,
        @Nullable Expression denominator,
        Scheme scheme,
        Fma fma,
        @Nullable Expression from,
        @Nullable Expression to)
        implements SpecEntry {}
