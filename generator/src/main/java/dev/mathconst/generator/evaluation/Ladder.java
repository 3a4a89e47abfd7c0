package dev.mathconst.generator.evaluation;

import dev.mathconst.generator.number.Budget;
import dev.mathconst.generator.number.Integers;
import dev.mathconst.generator.number.Limits;
import dev.mathconst.generator.number.MathException;
import dev.mathconst.generator.number.UndecidedException;

/** The precisions at which a computation is tried: doubling, up to the cap. */
final class Ladder {
    static final int LEAST_PRECISION = 192;

    /** One try. At the cap, a value may be taken as what it cannot be told from. */
    interface Attempt<T> {
        T run(int precision, boolean atCap);
    }

    private Ladder() {}

    static <T> T climb(int start, Attempt<T> attempt) {
        int cap = start + Integers.bitsForDigits(Limits.PRECISION_CAP_DIGITS);
        for (int precision = start; precision < cap; precision = 3L * precision > cap ? cap : 2 * precision) {
            try {
                return attempt.run(precision, false);
            } catch (UndecidedException e) {
                Budget.check();
            }
        }
        try {
            return attempt.run(cap, true);
        } catch (UndecidedException e) {
            throw new MathException(e.getMessage() + " " + AT_CAP).at(e.place());
        }
    }

    /** Ends a sentence about what could not be decided. */
    static final String AT_CAP = "at the precision cap (" + Limits.PRECISION_CAP_DIGITS + " extra digits)";
}
