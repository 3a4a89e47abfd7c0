package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The inverses of erf, erfc and the normal distribution, on balls of any width. Near the middle erf is inverted, and in
 * the tails the logarithm of erfc.
 */
public final class InverseErrorFunction {
    public static final Analytic ERF_INV = new Analytic(
                    "erf_inv", InverseErrorFunction::erfInv, s -> series(s, erfInv(s.get(0)), 1))
            .with(Analytic.MONOTONE);
    public static final Analytic ERFC_INV = new Analytic(
                    "erfc_inv", InverseErrorFunction::erfcInv, s -> series(s, erfcInv(s.get(0)), -1))
            .with(Analytic.MONOTONE);
    public static final Analytic NORMAL_QUANTILE = new Analytic(
                    "normal_quantile", InverseErrorFunction::normalQuantile, s -> {
                        Real two = Real.of(2, s.get(0).precision());
                        requireBetween("normal_quantile", "p", s.get(0), 0, 1);
                        return ERFC_INV.series()
                                .apply(s.multiply(two))
                                .multiply(Powers.sqrt(two).negate());
                    })
            .with(Analytic.MONOTONE);

    private InverseErrorFunction() {}

    public static Real erfInv(Real x) {
        requireBetween("erf_inv", "x", x, -1, 1);
        return invert(x, x.negate().add(1), x.add(1));
    }

    public static Real erfcInv(Real x) {
        requireBetween("erfc_inv", "x", x, 0, 2);
        return invert(x.negate().add(1), x, x.negate().add(2));
    }

    public static Real normalQuantile(Real p) {
        requireBetween("normal_quantile", "p", p, 0, 1);
        return erfcInv(p.multiply(2))
                .multiply(Powers.sqrt(Real.of(2, p.precision())))
                .negate();
    }

    static void requireBetween(String function, String name, Real x, int low, int high) {
        Ball above = x.subtract(low).ball();
        Ball below = x.negate().add(high).ball();
        String domain = low + " < " + name + " < " + high;
        if (!above.upper().isPositive() || !below.upper().isPositive()) {
            throw new DomainException(function, name, x, domain);
        }
        if (!above.isPositive() || !below.isPositive()) {
            throw new UndecidedException(function + ": " + name + " cannot be told from a value outside " + domain);
        }
    }

    /** The x with {@code erf(x) = y}, given also 1 - y and 1 + y, which keep their digits in the tails. */
    private static Real invert(Real y, Real upperTail, Real lowerTail) {
        double size = y.toDouble();
        if (Math.abs(size) <= 0.5) {
            return Real.of(monotone(y.ball(), InverseErrorFunction::fromMiddle));
        }
        Real value = Real.of(monotone((size > 0 ? upperTail : lowerTail).ball(), InverseErrorFunction::fromTail));
        return size > 0 ? value : value.negate();
    }

    private static Ball monotone(Ball x, UnaryOperator<Ball> inverse) {
        return x.accurateBits() < 32 ? Exponential.overEnds(x, inverse) : inverse.apply(x);
    }

    private static Ball fromMiddle(Ball y) {
        if (y.isZero()) {
            return y;
        }
        return Newton.zero(
                x -> new Newton.Tangent(
                        ErrorFunction.erf(Real.of(x)).ball().subtract(y.withPrecision(x.precision())),
                        Exponential.exp(x.square().negate()).scaleByTwo(1).divide(ErrorFunction.rootPi(x.precision()))),
                y,
                y.precision());
    }

    private static Ball fromTail(Ball q) {
        if (q.subtract(1).isZero()) {
            return Ball.of(0, q.precision());
        }
        Ball logarithm = Exponential.log(q.withPrecision(q.precision() + Sizes.GUARD));
        return Newton.zero(
                x -> {
                    Ball scaled = ErrorFunction.erfcx(Real.of(x)).ball();
                    return new Newton.Tangent(
                            x.square().subtract(Exponential.log(scaled)).add(logarithm.withPrecision(x.precision())),
                            scaled.multiply(ErrorFunction.rootPi(x.precision()))
                                    .reciprocal()
                                    .scaleByTwo(1));
                },
                logarithm.abs().sqrt(),
                q.precision());
    }

    /** From {@code x' = sign sqrt(pi)/2 exp(x^2)}, hence {@code x'' = 2 x x'^2}. */
    private static Series series(Series s, Real value, int sign) {
        List<Real> x = new ArrayList<>(List.of(value));
        List<Real> slope = new ArrayList<>(List.of(Logarithms.exp(value.square())
                .multiply(Real.of(ErrorFunction.rootPi(value.precision())))
                .divide(2L * sign)));
        List<Real> slopeSquared = new ArrayList<>();
        for (int k = 0; x.size() < s.length(); k++) {
            slopeSquared.add(TaylorRules.productTerm(slope, slope, k));
            x.add(slope.get(k).divide(k + 1L));
            slope.add(TaylorRules.productTerm(x, slopeSquared, k).multiply(2).divide(k + 1L));
        }
        return s.substituteInto(Series.of(s.length(), x::get));
    }
}
