package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.Notes;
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

    /** The last attempt must write to {@code notes}. */
    static <T> T climb(int start, Notes notes, Function<Effort, T> attempt) {
        int cap = start + Integers.bitsForDigits(Limits.PRECISION_CAP_DIGITS);
        // Once an estimated method has stopped rising, each further try would only repeat it.
        for (int precision = start;
                precision < cap && !notes.stoppedShort();
                precision = 3L * precision > cap ? cap : 2 * precision) {
            try {
                return attempt.apply(new Effort(precision, start, false));
            } catch (UndecidedException e) {
                Budget.check();
            }
        }
        try {
            return attempt.apply(new Effort(cap, start, true));
        } catch (UndecidedException e) {
            throw new MathException(e.getMessage() + " " + top(notes)).at(e.place());
        }
    }

    /** Ends a sentence about what could not be decided, with the precision that the computation did reach. */
    static String top(Notes notes) {
        return notes.stoppedShort()
                ? "at the precision where an estimated method stops (" + Effort.AFFORDABLE_EXTRA_DIGITS
                        + " extra digits)"
                : "at the precision cap (" + Limits.PRECISION_CAP_DIGITS + " extra digits)";
    }
}
