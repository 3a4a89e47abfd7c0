package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import org.jspecify.annotations.Nullable;

/**
 * A whole function of x, for which the generator finds the method.
 *
 * @param from null for no lower end; {@code to} likewise
 * @param range a table of the least and the greatest result; null if there is none
 */
public record FunctionEntry(
        Heading heading,
        Expression function,
        @Nullable Expression from,
        @Nullable Expression to,
        @Nullable Expression range,
        Goal goal,
        Style style)
        implements SpecEntry {
    /**
     * What is asked of the results.
     *
     * @param maxError null for the default of the type
     */
    public record Goal(
            ApproximationEntry.@Nullable MaxError maxError,
            ApproximationEntry.ErrorKind error,
            boolean monotonic,
            boolean requireProof) {}

    /** How the generated method computes. */
    public record Style(FloatType type, Outside outside, Fma fma) {}

    @Override
    public boolean requireProof() {
        return goal.requireProof();
    }
}
