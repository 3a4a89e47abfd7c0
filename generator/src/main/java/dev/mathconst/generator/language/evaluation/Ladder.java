package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.Function;

/** The precisions at which a computation is tried: doubling, up to the cap. */
final class Ladder {
    static final int LEAST_PRECISION = 192;

    private Ladder() {}

    static <T> T climb(int start, Function<Effort, T> attempt) {
        int cap = start + Integers.bitsForDigits(Limits.PRECISION_CAP_DIGITS);
        for (int precision = start; precision < cap; precision = 3L * precision > cap ? cap : 2 * precision) {
            try {
                return attempt.apply(new Effort(precision, start, false));
            } catch (UndecidedException e) {
                Budget.check();
            }
        }
        try {
            return attempt.apply(new Effort(cap, start, true));
        } catch (UndecidedException e) {
            throw new MathException(e.getMessage() + " " + AT_CAP).at(e.place());
        }
    }

    /** Ends a sentence about what could not be decided. */
    static final String AT_CAP = "at the precision cap (" + Limits.PRECISION_CAP_DIGITS + " extra digits)";
}
