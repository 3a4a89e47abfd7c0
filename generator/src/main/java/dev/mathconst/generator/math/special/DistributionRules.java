package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The derivatives of Owen's T, and of the skew-normal distribution at location 0 and scale 1. */
public final class DistributionRules {
    private DistributionRules() {}

    /** In h, the derivative is {@code -normal_pdf(h) erf(a h / sqrt 2) / 2}. */
    public static Analytic owensTInHeight(Real a) {
        return TaylorRules.ofDerivative(
                "owens_t",
                h -> OwensT.t(h, a.withPrecision(h.precision())),
                h -> density(h)
                        .multiply(ErrorFunction.ERF.series().apply(h.multiply(a.divide(rootTwo(h)))))
                        .multiply(Real.of(Rational.of(-1, 2), a.precision())));
    }

    public static Analytic owensTInSlope(Real h) {
        return TaylorRules.ofDerivative(
                "owens_t", a -> OwensT.t(h.withPrecision(a.precision()), a), a -> integrand(h, a));
    }

    private static Series integrand(Real h, Series a) {
        Series secant = a.square().add(1);
        return secant.multiply(h.square().divide(-2))
                .exp()
                .divide(secant.multiply(Real.pi(h.precision()).multiply(2)));
    }

    public static Analytic cdf(Real shape) {
        return TaylorRules.ofDerivative(
                        "skew_normal_cdf",
                        new SkewNormal(shape)::cdf,
                        z -> density(z)
                                .multiply(ErrorFunction.ERFC
                                        .series()
                                        .apply(z.multiply(
                                                shape.divide(rootTwo(z)).negate()))))
                .with(Analytic.MONOTONE, new Analytic.Saturating(bits -> Real.of(0, bits), bits -> Real.of(1, bits)));
    }

    public static Analytic cdfInShape(Real z) {
        return TaylorRules.ofDerivative(
                "skew_normal_cdf",
                shape -> new SkewNormal(shape).cdf(z.withPrecision(shape.precision())),
                shape -> integrand(z, shape).multiply(Real.of(-2, z.precision())));
    }

    public static Analytic quantile(Real shape) {
        UnaryOperator<Real> value = p -> new SkewNormal(shape.withPrecision(p.precision())).quantile(p);
        return TaylorRules.of(
                        "skew_normal_quantile",
                        value,
                        (p, length) ->
                                quantileSeries(shape, TaylorRules.range(value, p, Real.of(1, p.precision())), length))
                .with(Analytic.MONOTONE);
    }

    /**
     * With {@code g = shape/pi exp(-(1 + shape^2) z^2/2)}, the density f has {@code f' = g - z f}. So the quantile's slope d
     * has {@code d' = d (z d - g d^2)}, and {@code g' = -(1 + shape^2) g z d}.
     */
    private static Series quantileSeries(Real shape, Real value, int length) {
        if (length == 1) {
            return Series.constant(value, 1);
        }
        Real secant = shape.square().add(1);
        List<Real> z = new ArrayList<>(List.of(value));
        List<Real> d = new ArrayList<>(List.of(new SkewNormal(shape).pdf(value).reciprocal()));
        List<Real> g = new ArrayList<>(
                List.of(Logarithms.exp(value.square().multiply(secant).divide(-2))
                        .multiply(shape.divide(Real.pi(value.precision())))));
        List<Real> zd = new ArrayList<>();
        List<Real> dSquared = new ArrayList<>();
        List<Real> rate = new ArrayList<>();
        for (int k = 0; z.size() < length; k++) {
            zd.add(TaylorRules.productTerm(z, d, k));
            dSquared.add(TaylorRules.productTerm(d, d, k));
            rate.add(zd.get(k).subtract(TaylorRules.productTerm(g, dSquared, k)));
            z.add(d.get(k).divide(k + 1L));
            d.add(TaylorRules.productTerm(d, rate, k).divide(k + 1L));
            g.add(TaylorRules.productTerm(g, zd, k).multiply(secant).divide(-1L - k));
        }
        return Series.of(length, z::get);
    }

    /** The mean, as a function of the shape. The other moments are algebraic in it. */
    public static final Analytic MEAN = TaylorRules.ofDerivative(
            "skew_normal_mean",
            shape -> new SkewNormal(shape).mean(),
            shape -> shape.square()
                    .add(1)
                    .sqrt()
                    .reciprocal()
                    .pow(3)
                    .multiply(Powers.sqrt(
                            Real.pi(shape.get(0).precision()).reciprocal().multiply(2))));

    private static Series density(Series z) {
        int bits = z.get(0).precision();
        return z.square()
                .multiply(Real.of(Rational.of(-1, 2), bits))
                .exp()
                .multiply(
                        rootTwo(z).multiply(Real.of(ErrorFunction.rootPi(bits))).reciprocal());
    }

    private static Real rootTwo(Series like) {
        return Powers.sqrt(Real.of(2, like.get(0).precision()));
    }
}
