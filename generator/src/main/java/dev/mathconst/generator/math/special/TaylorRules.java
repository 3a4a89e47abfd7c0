package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Ways to make an {@link Analytic} rule, which must hold on wide balls, out of methods that are good only at a point. A
 * ball is narrow if such a method can take it as it is.
 */
public final class TaylorRules {
    /** The first Taylor coefficients of a function around every point of x. */
    @FunctionalInterface
    public interface Coefficients {
        Series at(Real x, int length);
    }

    /** Zeros and other exact values lie at fractions as short as this. */
    private static final int SHORT_FRACTION_BITS = 8;

    private TaylorRules() {}

    /**
     * A rule from coefficients that hold on wide balls. They get a wide ball at a precision that suits its width.
     *
     * @param value the function on narrow balls
     */
    public static Analytic of(String name, UnaryOperator<Real> value, Coefficients coefficients) {
        Coefficients anyWidth = (x, length) -> {
            if (!isNarrow(x)) {
                return onWide(name, x, length, coefficients);
            }
            if (length == 1) {
                return Series.constant(value.apply(x), 1);
            }
            Rational exact = x.exact();
            if (exact != null && exact.bitLength() <= SHORT_FRACTION_BITS) {
                Real known = value.apply(x);
                return coefficients.at(x, length).withConstant(known);
            }
            return coefficients.at(x, length);
        };
        return new Analytic(
                name, x -> anyWidth.at(x, 1).get(0), s -> s.substituteInto(anyWidth.at(s.get(0), s.length())));
    }

    /** A rule from the function on narrow balls, and its derivative as an operation on series. */
    public static Analytic ofDerivative(String name, UnaryOperator<Real> value, UnaryOperator<Series> derivative) {
        Coefficients range = (x, length) -> Series.constant(
                range(value, x, derivative.apply(Series.variable(x, 1)).get(0)), 1);
        return Analytic.withDerivative(name, of(name, value, range).value(), derivative);
    }

    /** A rule from the function on narrow balls, and the same function as an operation on series. */
    public static Analytic ofSeries(String name, UnaryOperator<Real> value, UnaryOperator<Series> series) {
        return of(name, value, (x, length) -> series.apply(Series.variable(x, length)));
    }

    /**
     * A rule for a function that is monotone with all its derivatives, on a domain that is one interval. The ends of a
     * ball then enclose each coefficient.
     */
    public static Analytic monotone(String name, UnaryOperator<Real> value, Coefficients atPoint) {
        Coefficients atEnd = (x, length) -> length == 1 ? Series.constant(value.apply(x), 1) : atPoint.at(x, length);
        return of(
                name,
                value,
                (x, length) -> isNarrow(x)
                        ? atPoint.at(x, length)
                        : hull(
                                atEnd.at(Real.of(x.ball().lower()), length),
                                atEnd.at(Real.of(x.ball().upper()), length)));
    }

    /** The identity on positive numbers, and undefined elsewhere: it carries a condition into a formula. */
    public static Analytic positive(String function, String argument) {
        UnaryOperator<Real> check = x -> {
            if (x.signum() <= 0) {
                throw new DomainException(function, argument, x, argument + " > 0");
            }
            return x;
        };
        return new Analytic(function, check, s -> s.withConstant(check.apply(s.get(0))));
    }

    public static boolean isNarrow(Real x) {
        return x.ball().accurateBits() > Math.max(32, x.precision() / 2) || x.exact() != null || x.piMultiple() != null;
    }

    private static Series onWide(String name, Real x, int length, Coefficients coefficients) {
        // Twice the bits of the width are enough even where the slope is zero.
        long width = Math.max(x.ball().accurateBits(), -x.ball().radius().top());
        int bits = (int) Math.min(x.precision(), 64 + 2 * Math.max(0, width));
        try {
            return withPrecision(coefficients.at(x.withPrecision(bits), length), x.precision());
        } catch (DomainException e) {
            throw new UndecidedException(name + ": the argument cannot be told from one outside the domain");
        }
    }

    static Series withPrecision(Series series, int bits) {
        return Series.of(series.length(), k -> series.get(k).withPrecision(bits));
    }

    /** The values on x of a function of narrow balls, given its slopes on x. */
    public static Real range(UnaryOperator<Real> value, Real x, Real slope) {
        if (isNarrow(x)) {
            return value.apply(x);
        }
        Ball ball = x.ball();
        if (!slope.ball().containsZero()) {
            return Real.of(
                    Exponential.overEnds(ball, end -> value.apply(Real.of(end)).ball()));
        }
        return Real.of(value.apply(Real.of(ball.midpoint()))
                .ball()
                .widen(slope.ball().upperBound().multiply(ball.radius())));
    }

    /** The series with this constant term and this derivative. */
    static Series integral(Real constant, Series derivative, int length) {
        return Series.of(length, k -> k == 0 ? constant : derivative.get(k - 1).divide(k));
    }

    public static Series hull(Series a, Series b) {
        return Series.of(
                a.length(), k -> Real.of(Ball.hull(a.get(k).ball(), b.get(k).ball())));
    }

    /** Tightens coefficients that hold on a wide ball but cancel there: only a later one is taken from the whole ball. */
    public static Series centered(Real x, int length, Coefficients crude) {
        if (isNarrow(x)) {
            return crude.at(x, length);
        }
        int terms = length + 3;
        Magnitude next = crude.at(x, terms + 1).get(terms).ball().upperBound();
        return spread(
                        crude.at(Real.of(x.ball().midpoint()), terms),
                        next,
                        x.ball().radius())
                .truncate(length);
    }

    /**
     * The coefficients within {@code reach} of a point, by Taylor's theorem.
     *
     * @param next bounds the first coefficient that {@code center} lacks, everywhere within reach
     */
    public static Series spread(Series center, Magnitude next, Magnitude reach) {
        int terms = center.length();
        Magnitude[] size = new Magnitude[terms + 1];
        Magnitude[] change = new Magnitude[terms + 1];
        Arrays.setAll(size, k -> k == terms ? next : center.get(k).ball().upperBound());
        Arrays.fill(change, Magnitude.ZERO);
        for (int pass = 0; pass < terms; pass++) {
            for (int k = terms - 1; k >= pass; k--) {
                change[k] = change[k].add(reach.multiply(size[k + 1].add(change[k + 1])));
            }
        }
        return Series.of(terms, k -> Real.of(center.get(k).ball().widen(change[k])));
    }

    /** Coefficient k of the product of two series that are still being built. */
    public static Real productTerm(List<Real> a, List<Real> b, int k) {
        Budget.check();
        Real sum = a.get(0).multiply(b.get(k));
        for (int j = 1; j <= k; j++) {
            sum = sum.add(a.get(j).multiply(b.get(k - j)));
        }
        return sum;
    }
}
