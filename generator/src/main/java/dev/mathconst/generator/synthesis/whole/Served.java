package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;

/**
 * A run of arguments with its results: a constant, or steps.
 *
 * @param settled whether each result is the nearest number
 */
record Served(Arguments run, Source source, Tolerance.Errors errors, boolean settled) {
    /** What gives the results. */
    sealed interface Source {}

    /** The results for arguments without and with a sign bit, which differ only at zero. */
    record Fixed(double value, double ofMinusZero) implements Source {
        static Fixed of(double value) {
            return new Fixed(value, value);
        }
    }

    /**
     * Steps that several runs may share.
     *
     * @param results for each variant, in the type of the tier
     * @param values what they come to, before the last rounding
     */
    record Computed(Plan plan, List<Lowering> lowerings, List<Step> results, Reach values) implements Source {}

    boolean isUndefined() {
        return source instanceof Fixed fixed && Double.isNaN(fixed.value);
    }

    /** This and the next run as one, with this one's source. */
    Served joined(Served next) {
        return new Served(
                run.between(Math.min(run.first(), next.run.first()), Math.max(run.last(), next.run.last())),
                source,
                errors.max(next.errors),
                settled && next.settled);
    }
}
