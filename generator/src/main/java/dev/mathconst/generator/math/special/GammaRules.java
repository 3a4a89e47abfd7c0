package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.util.function.UnaryOperator;

/** The derivatives of the gamma function and its kin, all from those of the digamma function. */
public final class GammaRules {
    /** {@code 1/Gamma(x)}, which has no poles. */
    public static final Analytic RECIPROCAL = TaylorRules.of(
            "tgamma", x -> Gamma.isPole(x) ? x.multiply(0) : reciprocal(x, 1).get(0), GammaRules::reciprocal);

    /** As a quotient it shows its poles, so that a proof can cancel them. */
    public static final Analytic GAMMA = TaylorRules.of("tgamma", Gamma::gamma, GammaRules::gamma)
            .with(new Analytic.Composed(
                    bits -> Formula.of(Real.of(1, bits)).divide(Formula.VARIABLE.apply(RECIPROCAL))));

    public static final Analytic LOG_GAMMA = TaylorRules.of("lgamma", Gamma::logGamma, GammaRules::logGamma);
    public static final Analytic DIGAMMA = polygamma("digamma", 0);

    private GammaRules() {}

    /** The n-th derivative of the digamma function. */
    public static Analytic polygamma(String name, int n) {
        UnaryOperator<Real> value = x -> n == 0 ? Gamma.digamma(x) : Gamma.polygamma(n, x);
        return TaylorRules.of(name, value, (x, length) -> {
            Series series = polygamma(name, n, x, Math.max(2, length));
            return TaylorRules.isNarrow(x) || series.get(0).ball().accurateBits() > 4
                    ? series.truncate(length)
                    : series.withConstant(TaylorRules.range(value, x, series.get(1)))
                            .truncate(length);
        });
    }

    /** Coefficient k is {@code (-1)^(n+k+1) (n+k)!/k!} times the sum of the powers {@code -(n + k + 1)}. */
    private static Series polygamma(String name, int n, Real x, int length) {
        if (Gamma.isPole(x)) {
            throw new DomainException(name, "x", x, Gamma.DOMAIN);
        }
        Ball[] sums = PowerSums.of(n + 1, length, x);
        Ball factor = Ball.of(Integers.factorial(n), sums[0].precision()).multiply(n % 2 == 0 ? -1 : 1);
        for (int k = 0; k < length; k++) {
            sums[k] = sums[k].multiply(factor);
            factor = factor.multiply(-1L - n - k).divide(k + 1L);
        }
        return Series.of(length, k -> Real.of(sums[k].withPrecision(x.precision())));
    }

    private static Series logGamma(Real x, int length) {
        Series slope = polygamma("lgamma", 0, x, Math.max(1, length - 1));
        return TaylorRules.integral(TaylorRules.range(Gamma::logGamma, x, slope.get(0)), slope, length);
    }

    private static Series gamma(Real x, int length) {
        return power(x, length, 1);
    }

    /** Gamma to the power 1 or -1. */
    private static Series power(Real x, int length, int exponent) {
        if (TaylorRules.isNarrow(x)) {
            Real value = Gamma.gamma(x);
            Series slope = length == 1 ? Series.constant(x, 1) : polygamma("tgamma", 0, x, length - 1);
            return TaylorRules.integral(Real.of(0, x.precision()), slope.multiply(Real.of(exponent, 2)), length)
                    .exp()
                    .multiply(exponent > 0 ? value : value.reciprocal());
        }
        Series size = logGamma(x, length).multiply(Real.of(exponent, 2)).exp();
        return Gamma.sign(Real.of(x.ball().midpoint())) > 0 ? size : size.negate();
    }

    /** Up to 1/2 it is {@code sin(pi x) Gamma(1 - x) / pi}. */
    private static Series reciprocal(Real x, int length) {
        if (x.toDouble() > 0.5 || (TaylorRules.isNarrow(x) && x.ball().isPositive())) {
            return power(x, length, -1);
        }
        Real pi = Real.pi(x.precision());
        Series variable = Series.variable(x, length);
        return variable.multiply(pi)
                .sin()
                .multiply(GAMMA.series().apply(variable.negate().add(1)))
                .multiply(pi.reciprocal());
    }

    /** {@code beta(a, x)}. Where it can, it subtracts logarithms, which vary far less than the gamma functions do. */
    public static Analytic beta(Real a) {
        Real constant = Gamma.logGamma(a);
        Real sign = Real.of(Gamma.sign(a), a.precision());
        return TaylorRules.ofSeries("beta", x -> Gamma.beta(a, x), x -> {
            Series sum = x.withConstant(x.get(0).add(a));
            if (!x.get(0).ball().isPositive() || !sum.get(0).ball().isPositive()) {
                return GAMMA.series()
                        .apply(x)
                        .multiply(RECIPROCAL.series().apply(sum))
                        .multiply(Gamma.gamma(a));
            }
            Series slope =
                    polygamma("beta", 0, x.get(0), x.length()).subtract(polygamma("beta", 0, sum.get(0), x.length()));
            Real size = TaylorRules.range(
                    b -> Gamma.logGamma(b).subtract(Gamma.logGamma(b.add(a))), x.get(0), slope.get(0));
            return TaylorRules.integral(size.add(constant), slope, x.length())
                    .exp()
                    .multiply(sign);
        });
    }
}
