package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A minimax problem in its plain form: make {@code weight * (P(u) / Q(u) - target)} small, with a weight that is not
 * negative and polynomials that are free.
 *
 * <p>With {@code t = x - origin}, u is t, or t² under parity, where one side of the origin stands for both. The
 * approximation is {@code F(u) + u^s P(u) / Q(u)}, times t if it is odd. F holds the s fixed terms; a zero of the
 * function under relative error is a run of fixed terms that are zero. Dividing these parts out of the function
 * restores the alternation on which the exchange rests.
 */
final class Problem {
    /** The problem at one point. */
    record Sample(Ball x, Ball u, Ball target, Ball weight) {}

    /**
     * What is settled about an approximation before the exchange.
     *
     * @param origin the origin, to a given number of bits
     * @param fixed the fixed coefficients in powers of u, at a given precision
     */
    record Form(IntFunction<Ball> origin, Parity parity, int fixedCount, IntFunction<List<Ball>> fixed) {
        /** Whether the origin is a mere choice of basis, so that the result can be moved to any center. */
        boolean isFree() {
            return parity == Parity.NONE && fixedCount == 0;
        }
    }

    private static final int CANCELLATION_LIMIT = 1 << 13;

    private final Curve function;
    private final @Nullable Curve weight;
    private final boolean relative;
    private final Form form;
    private final Interval interval;
    private final Map<List<Integer>, List<Sample>> grids = new HashMap<>();

    Problem(Curve function, @Nullable Curve weight, boolean relative, Interval whole, Form form) {
        this.function = function;
        this.weight = weight;
        this.relative = relative;
        this.form = form;
        Ball origin = form.origin.apply(Curve.SEARCH_BITS);
        if (form.parity == Parity.NONE || !whole.holds(origin)) {
            this.interval = whole;
        } else {
            Ball left = Points.difference(origin, whole.from());
            boolean leftIsLonger = Points.less(Points.difference(whole.to(), origin), left);
            this.interval = leftIsLonger ? new Interval(whole.from(), origin) : new Interval(origin, whole.to());
        }
    }

    Form form() {
        return form;
    }

    /** Prepares for many samples of this accuracy. */
    void focus(int bits) {
        function.focusOn(interval, bits);
    }

    /** Refuses a pole or a jump at the place where a climb has ended. */
    void refuseBreak(Ball x) {
        function.refuseBreak(x, 100, true);
        if (weight != null) {
            weight.refuseBreak(x, 100, true);
        }
    }

    /** The part of the interval that is searched. */
    Interval interval() {
        return interval;
    }

    /** How many coefficients of the numerator are free at this degree in x; negative if the fixed ones do not fit. */
    int freeTerms(int degree) {
        return form.parity.terms(degree) - form.fixedCount;
    }

    /** The degree in u of a denominator of this degree in x. */
    int denominatorDegree(int degree) {
        return form.parity == Parity.NONE ? degree : degree / 2;
    }

    RealPolynomial fixed(int bits) {
        return RealPolynomial.of(form.fixed.apply(bits));
    }

    Ball u(Ball x, int bits) {
        Ball t = Points.cut(Points.difference(x, form.origin.apply(bits)), bits);
        return form.parity == Parity.NONE ? t : t.multiply(t).midpoint();
    }

    /** The point whose u lies this part of the way through its range. */
    Ball pointAt(double part) {
        if (form.parity == Parity.NONE) {
            return interval.at(part);
        }
        double first = Points.ratio(
                Points.difference(interval.from(), form.origin.apply(Curve.SEARCH_BITS)), interval.width());
        double t = StrictMath.sqrt(first * first + part * (2 * first + 1));
        return interval.at(Math.abs(first) > 1e6 ? part : (first < -0.5 ? -t : t) - first);
    }

    /** Whether the part that is searched is about an eighth of the function's interval, or less. */
    boolean isNarrow() {
        return Points.negligible(interval.width(), function.interval().width(), 3);
    }

    /** Samples on a grid that is dense enough for an error curve with this many extrema. */
    List<Sample> grid(int extrema, int bits) {
        // A narrow piece needs fewer points to be seen as closely as the whole interval was.
        boolean narrow = isNarrow();
        int gaps = Math.max(GridSurvey.GAPS / (narrow ? 8 : 2), Integer.highestOneBit((narrow ? 5 : 8) * extrema) * 2);
        return grids.computeIfAbsent(
                List.of(gaps, bits),
                key -> interval.grid(gaps).stream().map(x -> sample(x, bits)).toList());
    }

    /** At the origin, where the quotients are 0/0, a point 2^-bits widths away stands in. */
    Sample sample(Ball x, int bits) {
        boolean divides = form.fixedCount > 0 || form.parity == Parity.ODD;
        Ball origin = form.origin.apply(divides ? 2 * bits + 64 : bits);
        Ball t = Points.difference(x, origin);
        Ball point = x;
        if (divides && Points.negligible(t, interval.width(), bits)) {
            t = interval.step(bits).multiply(Points.less(x, interval.middle()) ? 1 : -1);
            point = Points.sum(origin, t);
        }
        for (int precision = bits; ; precision = 2 * precision) {
            Ball offset = t.withPrecision(precision + 16);
            Ball u = form.parity == Parity.NONE ? offset : offset.multiply(offset);
            Ball value = function.at(point, precision);
            Ball rest = divides ? value.subtract(fixedPart(offset, u, precision + 16)) : value;
            if (rest.accurateBits() < bits - 32 && !value.containsZero() && precision < CANCELLATION_LIMIT) {
                continue;
            }
            Ball factor = u.pow(form.fixedCount);
            factor = form.parity == Parity.ODD ? factor.multiply(offset) : factor;
            Ball target = rest.containsZero() ? Ball.of(0, bits) : divides ? Points.quotient(rest, factor) : rest;
            return new Sample(x, Points.cut(u, bits), Points.cut(target, bits), weigh(point, value, factor, bits));
        }
    }

    private Ball fixedPart(Ball t, Ball u, int precision) {
        Ball sum = PolynomialArithmetic.at(Ring.balls(precision), form.fixed.apply(precision), u);
        return form.parity == Parity.ODD ? sum.multiply(t) : sum;
    }

    private Ball weigh(Ball x, Ball value, Ball factor, int bits) {
        Ball result = Points.cut(factor, bits);
        if (weight != null) {
            result = result.multiply(weight.pointAt(x, bits));
        } else if (relative) {
            if (value.containsZero()) {
                throw new MathException("the function is zero at x = " + Points.show(x)
                        + ", between points where it is not; put a break point there, or use error = \"absolute\"");
            }
            result = Points.quotient(result, Points.cut(value, bits));
        }
        return Points.size(result);
    }
}
