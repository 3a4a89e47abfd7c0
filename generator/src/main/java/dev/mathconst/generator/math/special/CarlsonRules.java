package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The derivatives of Carlson's integrals in one argument, written v here, and of the arithmetic-geometric mean. For
 * positive arguments each of them is monotone.
 */
public final class CarlsonRules {
    private CarlsonRules() {}

    /** {@code RF(v, y, z)}. */
    public static Analytic rf(String name, Real y, Real z) {
        return positive(name, v -> Carlson.rf(v, fitted(y, v), fitted(z, v)), (v, length) -> rfSeries(v, y, z, length));
    }

    private static Series rfSeries(Real v, Real y, Real z, int length) {
        return binomial(CarlsonMoments.at(length, v, fitted(y, v), fitted(z, v), v), 1, 1);
    }

    /** {@code RG(v, y, z)}, whose derivative is {@code (RF + 2 v RF') / 4}. */
    public static Analytic rg(String name, Real y, Real z) {
        UnaryOperator<Real> value = v -> Carlson.rg(v, fitted(y, v), fitted(z, v));
        if (y.isZero() && z.isZero()) {
            return TaylorRules.ofSeries(name, value, s -> s.sqrt().multiply(Real.of(Rational.HALF, y.precision())));
        }
        return positive(name, value, (v, length) -> {
                    Series rf = rfSeries(v, y, z, length);
                    Series slope = Series.of(
                            length - 1,
                            k -> rf.get(k)
                                    .multiply(2L * k + 1)
                                    .add(rf.get(k + 1).multiply(v).multiply(2L * k + 2))
                                    .divide(4));
                    return TaylorRules.integral(value.apply(v), slope, length);
                })
                .with(fromZero(value));
    }

    /** {@code RD(x, y, v)}. */
    public static Analytic rdInLast(String name, Real x, Real y) {
        return positive(
                name,
                v -> Carlson.rd(fitted(x, v), fitted(y, v), v),
                (v, length) -> binomial(
                        CarlsonMoments.at(length + 1, fitted(x, v), fitted(y, v), v, v)
                                .subList(1, length + 1),
                        3,
                        3));
    }

    /** {@code RD(v, y, z)}. */
    public static Analytic rd(String name, Real y, Real z) {
        return positive(name, v -> Carlson.rd(v, fitted(y, v), fitted(z, v)), thirdKind(y, z, z));
    }

    /** {@code RJ(v, y, z, p)}. */
    public static Analytic rj(String name, Real y, Real z, Real p) {
        UnaryOperator<Real> value = v -> Carlson.rj(v, fitted(y, v), fitted(z, v), fitted(p, v));
        return p.signum() > 0
                ? positive(name, value, thirdKind(y, z, p))
                : TaylorRules.of(name, value, (v, length) -> TaylorRules.centered(v, length, thirdKind(y, z, p)));
    }

    private static TaylorRules.Coefficients thirdKind(Real y, Real z, Real p) {
        return (v, length) ->
                binomial(CarlsonMoments.thirdKind(length, v, fitted(y, v), fitted(z, v), fitted(p, v)), 1, 3);
    }

    /** {@code RJ(x, y, z, v)}, on either side of 0. */
    public static Analytic rjInLast(String name, Real x, Real y, Real z) {
        UnaryOperator<Real> value = v -> Carlson.rj(fitted(x, v), fitted(y, v), fitted(z, v), v);
        TaylorRules.Coefficients direct = (v, length) -> {
            List<Real> moments = v.signum() > 0
                    ? CarlsonMoments.at(length + 1, fitted(x, v), fitted(y, v), fitted(z, v), v)
                    : CarlsonMoments.across(length + 1, fitted(x, v), fitted(y, v), fitted(z, v), v);
            return binomial(moments.subList(1, length + 1), 2, 3);
        };
        Analytic above = positive(name, value, direct);
        return TaylorRules.of(
                name,
                value,
                (v, length) -> v.signum() >= 0
                        ? above.series().apply(Series.variable(v, length))
                        : TaylorRules.centered(v, length, direct));
    }

    /** {@code RC(v, y)}; for a negative y, by DLMF 19.2.20. */
    public static Analytic rc(Real y) {
        if (y.signum() >= 0) {
            return rf("ellint_rc", y, y);
        }
        Analytic mirror = rf("ellint_rc", y.negate(), y.negate());
        return TaylorRules.ofSeries("ellint_rc", v -> Carlson.rc(v, y), s -> {
            Series gap = s.withConstant(s.get(0).subtract(y));
            return s.multiply(gap.reciprocal()).sqrt().multiply(mirror.series().apply(gap));
        });
    }

    /** {@code RC(x, v)}; for a negative v it is {@code sqrt(x) RC(1, v/(v - x)) / (x - v)}. */
    public static Analytic rcInLast(Real x) {
        return TaylorRules.ofSeries("ellint_rc", v -> Carlson.rc(x, v), s -> {
            if (s.get(0).signum() >= 0) {
                return rcAbove(x).series().apply(s);
            }
            Series inverse = s.negate().withConstant(x.subtract(s.get(0))).reciprocal();
            return rcAbove(Real.of(1, x.precision()))
                    .series()
                    .apply(inverse.multiply(x).negate().add(1))
                    .multiply(inverse)
                    .multiply(Powers.sqrt(x));
        });
    }

    private static Analytic rcAbove(Real x) {
        return positive(
                "ellint_rc",
                v -> Carlson.rc(fitted(x, v), v),
                (v, length) -> binomial(CarlsonMoments.at(length, fitted(x, v), v, v, v), 2, 1));
    }

    /** {@code agm(v, y) = pi / (2 RF(v^2, y^2, 0))}, for a positive y. */
    public static Analytic agm(Real y) {
        UnaryOperator<Real> value = v -> Powers.agm(v, fitted(y, v));
        Analytic first = rf("agm", y.square(), Real.of(0, y.precision()));
        return TaylorRules.ofSeries("agm", value, s -> {
                    Real v = s.get(0);
                    if (s.length() == 1) {
                        return Series.constant(TaylorRules.range(value, v, Real.of(1, v.precision())), 1);
                    }
                    Series square =
                            TaylorRules.positive("agm", "x").series().apply(s).square();
                    return first.series()
                            .apply(square)
                            .reciprocal()
                            .multiply(Real.pi(v.precision()).divide(2));
                })
                .with(fromZero(value));
    }

    private static Analytic.Monotone fromZero(UnaryOperator<Real> value) {
        return new Analytic.Monotone(
                new Analytic.End(bits -> Real.of(0, bits), bits -> value.apply(Real.of(0, bits))), null);
    }

    /** A monotone rule whose derivatives need a positive argument. */
    private static Analytic positive(String name, UnaryOperator<Real> value, TaylorRules.Coefficients atPoint) {
        return TaylorRules.monotone(name, value, (v, length) -> {
            if (v.signum() <= 0) {
                throw new MathException(name + " has no derivative at the edge of its domain, or beyond it");
            }
            return atPoint.at(v, length);
        });
    }

    /** The moments times {@code halves/2} and the binomial coefficients of the power {@code -twicePower/2}. */
    private static Series binomial(List<Real> moments, int twicePower, int halves) {
        Real[] terms = new Real[moments.size()];
        Ball factor = Ball.of(halves, moments.get(0).precision() + Sizes.GUARD).scaleByTwo(-1);
        for (int k = 0; k < terms.length; k++) {
            terms[k] = Real.of(moments.get(k)
                    .ball()
                    .multiply(factor)
                    .withPrecision(moments.get(0).precision()));
            factor = factor.multiply(-twicePower - 2L * k).divide(2L * k + 2);
        }
        return Series.of(terms.length, k -> terms[k]);
    }

    /** A constant at the precision of the variable, which is low on a wide ball. */
    private static Real fitted(Real constant, Real v) {
        return constant.withPrecision(v.precision());
    }
}
