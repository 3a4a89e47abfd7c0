package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The derivatives of the polylogarithm in x, from {@code x Li'(s, x) = Li(s - 1, x)}. For a positive order they are
 * integrals of positive powers of {@code 1/(exp(t) - x)}, and so are monotone up to 1.
 */
public final class PolylogRule {
    private PolylogRule() {}

    /** Whether the order is positive, or an integer, for which the function is rational. */
    public static boolean serves(Real s) {
        return Math.abs(s.toDouble()) <= Polylog.ORDER_LIMIT && (s.ball().isPositive() || Gamma.isPole(s));
    }

    public static Analytic of(Real s) {
        UnaryOperator<Real> value = x -> {
            if (Gamma.isPole(s) ? x.is(1) : x.compare(1) > (s.compare(1) > 0 ? 0 : -1)) {
                throw new DomainException("polylog", "x", x, "x < 1");
            }
            return Polylog.at(s.withPrecision(x.precision()), Complex.of(x)).re();
        };
        if (Gamma.isPole(s)) {
            return TaylorRules.of("polylog", value, (x, length) -> rational((int) -s.toDouble(), x, length));
        }
        Analytic.End atOne = new Analytic.End(bits -> Real.of(1, bits), bits -> value.apply(Real.of(1, bits)));
        return TaylorRules.monotone("polylog", value, (x, length) -> expand(s, x, length))
                .with(new Analytic.Monotone(null, s.subtract(1).ball().isPositive() ? atOne : null));
    }

    /** {@code x/(1 - x)}, and n times the derivative times x. */
    private static Series rational(int n, Real x, int length) {
        Series series =
                Series.variable(x, length + n).negate().add(1).reciprocal().add(-1);
        for (int j = 0; j < n; j++) {
            Budget.check();
            Series before = series;
            series = Series.of(
                    before.length() - 1,
                    k -> before.get(k + 1)
                            .multiply(x)
                            .multiply(k + 1L)
                            .add(before.get(k).multiply(k)));
        }
        return series;
    }

    private static Series expand(Real s, Real x, int length) {
        if (x.compare(1) >= 0) {
            throw new DomainException("polylog", "x", x, "x < 1 of its derivatives");
        }
        if (x.ball().upperBound().top() < 0) {
            return byDefinition(s, x, length);
        }
        // Each order comes from the one below it, and from its own value; a step cancels up to 4 k of coefficient k.
        int bits = Sizes.allowing(x.precision(), length * (2 + Sizes.LOG2_E * StrictMath.log(length)));
        Real point = Real.of(x.withPrecision(bits).ball());
        BigInteger whole = s.exactInteger();
        int depth = whole == null ? length - 1 : Math.min(length - 1, whole.intValue());
        Series series = whole != null && depth == whole.intValue()
                ? rational(0, point, length - depth)
                : Series.constant(at(s.subtract(depth), point), 1);
        for (int j = depth - 1; j >= 0; j--) {
            Budget.check();
            Series slope = series.divide(Series.variable(point, series.length()));
            series = TaylorRules.integral(at(s.subtract(j), point), slope, slope.length() + 1);
        }
        return TaylorRules.withPrecision(series, x.precision());
    }

    private static Real at(Real s, Real x) {
        return Polylog.at(s.withPrecision(x.precision()), Complex.of(x)).re();
    }

    /**
     * For {@code |x| < 1/2}, the defining series, moved to x. Its rest from the power n on is under {@code 4 (3/4)^n n^-s} within
     * 1/4 of x, which bounds that rest's coefficients by Cauchy's estimate.
     */
    private static Series byDefinition(Real s, Real x, int length) {
        int bits = Sizes.allowing(x.precision(), length);
        Real order = s.withPrecision(bits);
        IntFunction<Complex> powers = ZetaSum.powers(Complex.of(order));
        if (x.isZero()) {
            return Series.of(length, k -> k == 0 ? x : powers.apply(k).re().withPrecision(x.precision()));
        }
        Ball point = x.withPrecision(bits).ball();
        Magnitude radius = point.upperBound().add(Magnitude.powerOfTwo(-2));
        int count = length + (int) ((bits + 2.0 * length) / (-Sizes.LOG2_E * StrictMath.log(radius.toDouble())));
        Ball[] terms = new Ball[count];
        Arrays.setAll(
                terms, n -> n == 0 ? Ball.of(0, bits) : powers.apply(n).re().ball());
        for (int done = 0; done < length; done++) {
            Budget.check();
            for (int n = count - 2; n >= done; n--) {
                terms[n] = terms[n].add(terms[n + 1].multiply(point));
            }
        }
        Magnitude rest = Ball.of(radius, 64)
                .pow(count)
                .multiply(powers.apply(count).re().ball())
                .upperBound();
        // The rest is zero at 0, so its share of the value shrinks with x.
        return Series.of(
                length,
                k -> Real.of(terms[k].widen(
                                k == 0 ? rest.multiply(point.upperBound()).scaleByTwo(4) : rest.scaleByTwo(2L * k + 2))
                        .withPrecision(x.precision())));
    }
}
