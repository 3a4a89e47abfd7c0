package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The derivatives of Riemann's zeta function: the Euler-Maclaurin formula on power series, and on the left the reflection
 * formula. A bound on the formula's rest within 1 of s bounds every Taylor coefficient of that rest, by Cauchy's estimate.
 */
public final class ZetaRule {
    public static final Analytic ZETA = TaylorRules.of("zeta", Zeta::at, ZetaRule::expand);

    private ZetaRule() {}

    private static Series expand(Real s, int length) {
        Ball ball = s.ball();
        if (s.subtract(1).ball().containsZero()) {
            throw s.is(1)
                    ? new DomainException("zeta", "s", s, "s != 1")
                    : new UndecidedException("zeta: s cannot be told from the pole at 1");
        }
        if (ball.upper().toDouble() < -0.5) {
            return TaylorRules.centered(s, length, ZetaRule::reflected);
        }
        if (ball.lower().toDouble() < -4) {
            throw new UndecidedException("too few digits of the argument of a zeta function could be found");
        }
        if (s.compare(1) < 0) {
            return TaylorRules.centered(s, length, ZetaRule::bySum);
        }
        // Beyond the pole, zeta and all its derivatives are monotone.
        return TaylorRules.isNarrow(s)
                ? bySum(s, length)
                : TaylorRules.hull(bySum(Real.of(ball.lower()), length), bySum(Real.of(ball.upper()), length));
    }

    /** {@code 2 (2 pi)^(s-1) sin(pi s/2) Gamma(1 - s) zeta(1 - s)}. */
    private static Series reflected(Real s, int length) {
        Real pi = Real.pi(s.precision());
        Series variable = Series.variable(s, length);
        Series mirror = variable.negate().add(1);
        return GammaRules.LOG_GAMMA
                .series()
                .apply(mirror)
                .subtract(mirror.multiply(Logarithms.log(pi.multiply(2))))
                .exp()
                .multiply(ZETA.series().apply(mirror))
                .multiply(variable.multiply(pi.divide(2)).sin())
                .multiply(Real.of(2, s.precision()));
    }

    private static Series bySum(Real s, int length) {
        // The later coefficients are small, and share one bound on the rest with the first.
        int bits = Sizes.allowing(s.precision(), 16.0 + 2 * length);
        Real fine = Real.of(s.withPrecision(bits).ball());
        ZetaSum plan = ZetaSum.plan(
                fine.ball().subtract(1).lower(), fine.ball().upperBound().add(Magnitude.ONE), bits);
        IntFunction<Complex> powers = ZetaSum.powers(Complex.of(fine));
        Series sum = Series.constant(Real.of(0, bits), length);
        for (int n = 1; n < plan.end(); n++) {
            sum = sum.add(moments(n, powers.apply(n).re(), length));
        }
        sum = overFactorials(sum);
        if (plan.corrections() > 0) {
            Series last =
                    overFactorials(moments(plan.end(), powers.apply(plan.end()).re(), length));
            Series pole = Series.variable(
                            Real.of(s.subtract(1).withPrecision(bits).ball()), length)
                    .reciprocal();
            Series tail = corrections(fine, plan, length).add(pole.multiply(Real.of(plan.end(), bits)));
            sum = sum.add(tail.multiply(last));
        }
        Series total = sum;
        return Series.of(
                length, k -> Real.of(total.get(k).ball().widen(plan.rest()).withPrecision(s.precision())));
    }

    /** The derivatives of {@code n^-s}, from its value. */
    private static Series moments(int n, Real power, int length) {
        Real logarithm = Real.of(Exponential.log(Ball.of(n, power.precision())).negate());
        Real[] terms = new Real[length];
        for (int k = 0; k < length; k++) {
            terms[k] = k == 0 ? power : terms[k - 1].multiply(logarithm);
        }
        return Series.of(length, k -> terms[k]);
    }

    private static Series overFactorials(Series derivatives) {
        int bits = derivatives.get(0).precision();
        return Series.of(derivatives.length(), k -> derivatives.get(k).divide(Real.of(Integers.factorial(k), bits)));
    }

    /** A half, and the weights times {@code s (s+1) ... (s+2k-2)}, by Horner's rule. */
    private static Series corrections(Real s, ZetaSum plan, int length) {
        List<Real> weights = plan.weights(s.precision());
        Series sum = Series.constant(Real.of(0, s.precision()), length);
        for (int k = weights.size(); k > 0; k--) {
            Budget.check();
            sum = timesLinear(sum.withConstant(sum.get(0).add(weights.get(k - 1))), s.add(2L * k - 2));
            sum = k > 1 ? timesLinear(sum, s.add(2L * k - 3)) : sum;
        }
        return sum.withConstant(sum.get(0).add(Real.of(Rational.HALF, s.precision())));
    }

    private static Series timesLinear(Series series, Real constant) {
        return Series.of(
                series.length(),
                k -> k == 0
                        ? series.get(0).multiply(constant)
                        : series.get(k).multiply(constant).add(series.get(k - 1)));
    }
}
