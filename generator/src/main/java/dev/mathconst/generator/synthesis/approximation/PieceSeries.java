package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * A function on a narrow piece as one Taylor series, with Lagrange's remainder. The exchange asks for hundreds of values
 * there, and the series of a special function costs as much as a few dozen.
 */
record PieceSeries(Interval piece, Ball center, RealPolynomial terms, Magnitude size, Magnitude error) {
    private static final int GUARD = 64;
    private static final int PROBE_TERMS = 24;
    private static final int PROBE_BITS = 128;

    /** A series whose terms fall by fewer bits than this, or that needs more terms than that, does not pay. */
    private static final double LEAST_FALL = 3.5;

    private static final int MOST_TERMS = 200;

    /** Empty if the function has no series on the piece, or one that converges too slowly to give these bits. */
    static Optional<PieceSeries> of(RealFunction function, Interval piece, int bits) {
        Ball center = piece.middle();
        Ball reach = Ball.of(
                piece.width().scaleByTwo(-1).multiply(Ball.ofDouble(1.001, 64)).upperBound(), 64);
        Ball whole = center.withPrecision(PROBE_BITS).widen(reach.upperBound());
        return Try.of(() -> fall(expand(function, whole, PROBE_TERMS), reach))
                .filter(fall -> fall >= LEAST_FALL && bits / fall < MOST_TERMS)
                .flatMap(fall -> Try.of(() -> {
                    int length = (int) (bits / fall) + PROBE_TERMS;
                    List<Ball> terms = expand(function, center.withPrecision(bits + GUARD), length);
                    Ball power = Ball.of(1, 64);
                    Magnitude size = Magnitude.ZERO;
                    Magnitude error = Magnitude.ZERO;
                    for (Ball term : terms) {
                        size = size.add(term.upperBound().multiply(power.upperBound()));
                        error = error.add(term.radius().multiply(power.upperBound()));
                        power = power.multiply(reach);
                    }
                    Magnitude rest = expand(function, whole, length + 1)
                            .get(length)
                            .multiply(power)
                            .upperBound();
                    return new PieceSeries(piece, center, RealPolynomial.of(terms), size, error.add(rest));
                }));
    }

    /**
     * By about how many bits each term will lie below the one before, at the ends of the piece. A fall that is seen to grow,
     * as that of an entire function does, is taken to go on growing.
     */
    private static double fall(List<Ball> terms, Ball reach) {
        IntToLongFunction top = k -> terms.get(k)
                .upperBound()
                .max(terms.get(k + 1).multiply(reach).upperBound())
                .top();
        int span = PROBE_TERMS / 2 - 2;
        double early = (double) (top.applyAsLong(2) - top.applyAsLong(2 + span)) / span;
        double late = (double) (top.applyAsLong(2 + span) - top.applyAsLong(2 + 2 * span)) / span;
        return late + Math.max(0, Math.min(1, late - early)) - reach.midpointLog2();
    }

    private static List<Ball> expand(RealFunction function, Ball x, int length) {
        Formula formula =
                function.formula(x.precision()).orElseThrow(() -> new UndecidedException(function.obstacle()));
        try {
            return formula.expand(Real.of(x), length).coefficients().stream()
                    .map(Real::ball)
                    .toList();
        } catch (LimitException overestimated) {
            throw new UndecidedException("the piece is too wide for a series");
        }
    }

    /** The value, if x lies in the piece and the series gives these bits there. */
    Optional<Ball> at(Ball x, int bits) {
        if (!piece.holds(x)) {
            return Optional.empty();
        }
        Ball value = terms.at(Points.cut(Points.difference(x, center), bits + GUARD));
        return Optional.of(value.widen(error.add(size.scaleByTwo(-bits - GUARD / 2L))))
                .filter(found -> found.accurateBits() >= bits);
    }
}
