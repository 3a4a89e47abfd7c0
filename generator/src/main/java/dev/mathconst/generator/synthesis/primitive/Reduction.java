package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An argument as a whole number of periods and a remainder t. The variable of the sheet is the true t. */
interface Reduction {
    /** The true values of t. */
    Span remainders();

    /** An integer that is odd if the number of periods is; null if that number is always zero. */
    @Nullable
    Step parity();

    /** The number, negated if the number of periods is odd. */
    Working alternated(Working number);

    /** At least the size of the number of periods. */
    double turns();

    /**
     * The steps of t.
     *
     * @param tolerance the absolute error that the period's last digits may cause
     * @param turns at least the size of the number of periods in a patch
     */
    TrackedPair remainder(Sheet sheet, boolean pair, double tolerance, ToDoubleFunction<Patch> turns);
}
