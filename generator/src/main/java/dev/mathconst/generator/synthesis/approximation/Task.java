package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Measure;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What to approximate, and how. It has a degree, a goal, or both.
 *
 * @param from an end, known to {@link #endBits}
 * @param center null to choose one
 * @param parity null to take the function's own, where the interval is symmetric
 * @param fixed the leading Taylor coefficients of the result about its center, at a given precision
 * @param twoPart how many leading terms have two parts; empty for as many as the goal needs
 */
public record Task(
        RealFunction function,
        Measure measure,
        Real from,
        Real to,
        FloatType type,
        OptionalInt degree,
        int denominatorDegree,
        @Nullable Goal goal,
        @Nullable Real center,
        @Nullable Parity parity,
        IntFunction<List<Real>> fixed,
        Split split,
        OptionalInt twoPart,
        Scheme scheme,
        Fma fma,
        Outside outside) {
    /** The most pieces of one evaluator. */
    public static final int PIECE_LIMIT = 256;

    /** The most digits to which real coefficients are carried. */
    public static final int DIGITS_LIMIT = 1000;

    /** The precision at which the ends must be given for real coefficients of this many digits. */
    public static int endBits(int digits) {
        return 2 * Integers.bitsForDigits(Math.min(digits, DIGITS_LIMIT)) + 1024;
    }

    /** The most that the total error may be: in the task's measure, or in units in the last place. */
    public record Goal(double amount, boolean ulps) {
        double of(TotalError error) {
            return ulps ? error.ulps() : error.total();
        }

        String show(double value) {
            return Points.showError(value) + (ulps && Double.isFinite(value) ? "ulp" : "");
        }
    }

    /** How the interval is divided. */
    public sealed interface Split {
        /** Only where the task cannot be done otherwise; never to help a given degree to a goal. */
        record IfNeeded() implements Split {}

        /** By halving, until the goal is met. */
        record Auto() implements Split {}

        /** Into pieces of one width. */
        record Equal(int count) implements Split {}

        /** At these points. */
        record At(List<Real> breaks) implements Split {}
    }

    /** A task that cannot be done as it stands. */
    public static final class Refusal extends MathException {
        private static final long serialVersionUID = 1;

        private final String key;

        Refusal(String key, String message) {
            super(message);
            this.key = key;
        }

        /** The setting to change, as a spec names it. */
        public String key() {
            return key;
        }
    }
}
