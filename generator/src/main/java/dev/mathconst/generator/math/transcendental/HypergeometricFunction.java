package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.Sizes;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A hypergeometric function with one lower parameter c, and up to two upper ones. Its k-th derivative is a multiple of
 * the function with all parameters raised by k (DLMF 16.3.1).
 */
public abstract sealed class HypergeometricFunction permits ConfluentLimit, Kummer, Gauss {
    final List<Real> upper;
    final Real c;

    private final Map<Integer, HypergeometricFunction> raised = new ConcurrentHashMap<>();

    HypergeometricFunction(List<Real> upper, Real c) {
        this.upper = upper.stream().map(ExactEnds::asFraction).toList();
        this.c = ExactEnds.asFraction(c);
    }

    /** The value on any ball, though loosely on a wide one. */
    abstract Real evaluate(Real x);

    abstract HypergeometricFunction withParametersRaised(int k);

    /** Whether an integral shows that every derivative keeps its sign. */
    abstract boolean hasMonotoneDerivatives();

    /** The differential equation, as {@code P F'' + Q F' = F} times the product of the upper parameters: P at x. */
    abstract Real leading(Real x);

    /** Q at x, of the function with its parameters raised by k. */
    abstract Real middle(Real x, int k);

    /** About how many bits each step of the recurrence for the derivatives cancels. */
    abstract int lossPerTerm(Real x);

    public Analytic analytic(String name) {
        UnaryOperator<Real> value = x -> evaluate(ExactEnds.asFraction(x));
        return hasMonotoneDerivatives()
                ? TaylorRules.monotone(name, value, this::expand)
                : TaylorRules.of(name, value, (x, length) -> TaylorRules.centered(x, length, this::expand));
    }

    /** The last two coefficients are computed, and the differential equation gives those before without dividing by x. */
    private Series expand(Real point, int length) {
        Real x = ExactEnds.asFraction(point);
        int loss = length > 2 && ExactEnds.areSharp(x) ? (length * lossPerTerm(x) / 128 + 1) * 128 : 0;
        Real fine = x.withPrecision(x.precision() + loss);
        Real[] terms = new Real[length];
        for (int k = length - 1; k >= 0; k--) {
            Budget.check();
            Real divisor = upperProduct(k, fine.precision());
            if (k >= length - 2 || x.isZero() || divisor.ball().containsZero()) {
                terms[k] = coefficient(fine, k);
            } else {
                terms[k] = leading(fine)
                        .multiply(terms[k + 2])
                        .multiply(k + 2L)
                        .add(middle(fine, k).multiply(terms[k + 1]))
                        .multiply(k + 1L)
                        .divide(divisor);
            }
        }
        return Series.of(length, k -> terms[k].withPrecision(x.precision()));
    }

    private Real upperProduct(int k, int precision) {
        return upper.stream().map(a -> a.add(k)).reduce(Real.of(1, precision), Real::multiply);
    }

    private Real coefficient(Real x, int k) {
        Real factor = Real.of(1, x.precision());
        for (int j = 0; j < k; j++) {
            factor = factor.multiply(upperProduct(j, x.precision()));
            if (factor.isZero()) {
                return factor;
            }
            factor = factor.divide(c.add(j).multiply(j + 1L));
        }
        return factor.multiply((k == 0 ? this : raised.computeIfAbsent(k, this::withParametersRaised)).evaluate(x));
    }

    final RatioSeries maclaurin() {
        return new RatioSeries(upper, List.of(c, Real.of(1, c.precision())));
    }

    final boolean isPolynomial() {
        return upper.stream().anyMatch(Gamma::isPole);
    }

    /** The sum of the defining series, exactly where that can be had. */
    final Real bySeries(Real x) {
        Real exact = x.isZero() ? x.add(1) : maclaurin().exactSum(x);
        return exact != null ? exact : refined(x, bits -> Real.of(maclaurin().sum(x, bits)));
    }

    /** Raises the precision of an attempt while that can help, and while parameters of this size could explain the loss. */
    final Real refined(Real x, IntFunction<Real> attempt) {
        boolean sharp = ExactEnds.areSharp(x, c) && ExactEnds.areSharp(upper.toArray(Real[]::new));
        double allowance = x.precision() + size() * (16 + Sizes.integerBits(x, 1 << 20));
        return Cancellation.overcome(x.precision(), sharp ? allowance : 0, attempt);
    }

    /** The sum of the sizes of the parameters. */
    final double size() {
        return upper.stream().mapToDouble(a -> Math.abs(a.toDouble())).reduce(Math.abs(c.toDouble()), Double::sum);
    }

    /** Refuses a lower parameter that divides a term by zero before the series has ended. */
    final void requireRegular(String function, String name, String domain) {
        if (Gamma.isPole(c) && upper.stream().noneMatch(a -> Gamma.isPole(a) && a.compare(c) >= 0)) {
            throw new DomainException(function, name, c, domain);
        }
    }

    /** {@code 1 / gamma(x)}, which has zeros for poles. */
    static Real reciprocalGamma(Real x) {
        if (Gamma.isPole(x)) {
            return Real.of(0, x.precision());
        }
        return x.toDouble() > 0.5
                ? gamma(x).reciprocal()
                : Gamma.sinPi(x).multiply(gamma(x.negate().add(1))).divide(Real.pi(x.precision()));
    }

    /** The gamma function, without the cost of a large exact factorial. */
    static Real gamma(Real x) {
        return x.toDouble() > 1000
                ? Logarithms.exp(Gamma.logGamma(x.withPrecision(x.precision() + 64)))
                        .withPrecision(x.precision())
                : Gamma.gamma(x);
    }
}
