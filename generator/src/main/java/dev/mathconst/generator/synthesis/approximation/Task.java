package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Points;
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
 * What to approximate, and how. It has a degree, a goal, or both. {@link #of} makes the usual one, and {@link
 * Approximator#solve} does it.
 */
public record Task(
        Subject subject, FloatType type, @Nullable Goal goal, Structure structure, Split split, Emission emission) {
    /** The most pieces of one evaluator. */
    public static final int PIECE_LIMIT = 256;

    /** The most digits to which real coefficients are carried. */
    public static final int DIGITS_LIMIT = 1000;

    /** The precision at which the ends must be given for real coefficients of this many digits. */
    public static int endBits(int digits) {
        return 2 * Integers.bitsForDigits(Math.min(digits, DIGITS_LIMIT)) + 1024;
    }

    /** A function on an interval under relative error, with every other choice left to the search. */
    public static Task of(RealFunction function, Real from, Real to, FloatType type, Goal goal) {
        Subject subject = new Subject(function, Measure.RELATIVE, from, to);
        return new Task(subject, type, goal, Structure.FREE, new Split.IfNeeded(), Emission.PLAIN);
    }

    public Task with(Measure measure) {
        Subject measured = new Subject(subject.function, measure, subject.from, subject.to);
        return new Task(measured, type, goal, structure, split, emission);
    }

    public Task with(FloatType other) {
        return new Task(subject, other, goal, structure, split, emission);
    }

    public Task with(Structure other) {
        return new Task(subject, type, goal, other, split, emission);
    }

    public Task with(Split other) {
        return new Task(subject, type, goal, structure, other, emission);
    }

    public Task with(Emission other) {
        return new Task(subject, type, goal, structure, split, other);
    }

    /** A function, the measure of its error, and ends that are known to {@link #endBits}. */
    public record Subject(RealFunction function, Measure measure, Real from, Real to) {}

    /**
     * Which terms the result has.
     *
     * @param center null to choose one
     * @param parity null to take the function's own, where the interval is symmetric
     * @param fixed the leading Taylor coefficients of the result about its center, at a given precision
     */
    public record Structure(
            OptionalInt degree,
            int denominatorDegree,
            @Nullable Real center,
            @Nullable Parity parity,
            IntFunction<List<Real>> fixed) {
        public static final Structure FREE = new Structure(OptionalInt.empty(), 0, null, null, bits -> List.of());
    }

    /**
     * How the terms are evaluated.
     *
     * @param twoPart how many leading terms have two parts; empty for as many as the goal needs
     */
    public record Emission(OptionalInt twoPart, Scheme scheme, Fma fma, Outside outside) {
        public static final Emission PLAIN = new Emission(OptionalInt.empty(), Scheme.AUTO, Fma.OFF, Outside.UNCHECKED);
    }

    /** The most that the total error may be: in the task's measure, or in units in the last place. */
    public record Goal(double amount, boolean ulps) {
        double of(TotalError error) {
            return ulps ? error.ulps() : error.total();
        }

        String show(double value) {
            return Points.show(Ball.ofDouble(value, 64), 6) + (ulps ? "ulp" : "");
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
