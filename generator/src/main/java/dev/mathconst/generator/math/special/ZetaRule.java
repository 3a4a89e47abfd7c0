package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/**
 * The derivatives of Riemann's zeta function: the Euler-Maclaurin formula on power series, and on the left the reflection
 * formula. A bound on the formula's rest within 1 of s bounds every Taylor coefficient of that rest, by Cauchy's estimate.
 */
public final class ZetaRule {
    /** {@code (s - 1) zeta(s)}, for use around the pole. */
    private static final Analytic REGULAR = TaylorRules.of(
            "zeta",
            s -> s.is(1) ? s : regular(s, 1).get(0),
            (s, length) -> TaylorRules.centered(s, length, ZetaRule::regular));

    public static final Analytic ZETA = TaylorRules.of("zeta", Zeta::at, ZetaRule::expand)
            .with(new Analytic.Composed(bits ->
                    Formula.VARIABLE.apply(REGULAR).divide(Formula.VARIABLE.subtract(Formula.of(Real.of(1, bits))))));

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
        // Beyond the pole, the terms share their signs, and zeta and all its derivatives are monotone.
        return ball.radius().top() < -2 && s.subtract(1).ball().accurateBits() > 3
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

    private static Series regular(Real s, int length) {
        Series distance = Series.variable(s.subtract(1), length);
        if (distance.get(0).ball().upperBound().top() > 0) {
            return expand(s, length).multiply(distance);
        }
        return bySum(s, length, (sum, poleFactor) -> sum.multiply(distance).add(poleFactor));
    }

    private static Series bySum(Real s, int length) {
        Real distance = Real.of(s.subtract(1)
                .withPrecision(Sizes.allowing(s.precision(), length))
                .ball());
        return bySum(s, length, (sum, poleFactor) -> sum.add(poleFactor.divide(Series.variable(distance, length))));
    }

    /** @param join is given the sum but for its pole, and the factor of {@code 1/(s - 1)} */
    private static Series bySum(Real s, int length, BinaryOperator<Series> join) {
        // The later coefficients are small, and share one bound on the rest with the first.
        int bits = Sizes.allowing(s.precision(), length);
        Real fine = Real.of(s.withPrecision(bits).ball());
        ZetaSum plan = ZetaSum.plan(
                fine.ball().subtract(1).lower(), fine.ball().upperBound().add(Magnitude.ONE), bits);
        IntFunction<Complex> powers = ZetaSum.powers(Complex.of(fine));
        Series sum = sumOfPowers(1, plan.end(), powers, length);
        Series last = plan.corrections() > 0
                ? sumOfPowers(plan.end(), plan.end() + 1, powers, length)
                : Series.constant(Real.of(0, bits), length);
        Series total = sum.add(corrections(fine, plan, length).multiply(last));
        return TaylorRules.withPrecision(
                join.apply(
                        Series.of(length, k -> Real.of(total.get(k).ball().widen(plan.rest()))),
                        last.multiply(Real.of(plan.end(), bits))),
                s.precision());
    }

    /** The series of the sum of {@code n^-s}, for n from {@code first} and below {@code end}. */
    private static Series sumOfPowers(int first, int end, IntFunction<Complex> powers, int length) {
        int bits = powers.apply(1).precision();
        Ball[] sums = new Ball[length];
        Arrays.fill(sums, Ball.of(0, bits));
        for (int n = first; n < end; n++) {
            Budget.check();
            Ball logarithm = ZetaSum.logarithm(n, bits).negate();
            Ball term = powers.apply(n).re().ball();
            for (int k = 0; k < length; k++) {
                sums[k] = sums[k].add(term);
                term = term.multiply(logarithm);
            }
        }
        return Series.of(length, k -> Real.of(sums[k].divide(Ball.of(Integers.factorial(k), bits))));
    }

    /** A half, and the weights times {@code s (s+1) ... (s+2k-2)}, by Horner's rule. */
    private static Series corrections(Real s, ZetaSum plan, int length) {
        List<Real> weights = plan.weights(s.precision());
        Ball[] sum = new Ball[length];
        Arrays.fill(sum, Ball.of(0, s.precision()));
        for (int shift = 2 * weights.size() - 2; shift >= 0; shift--) {
            Budget.check();
            sum[0] = shift % 2 == 0 ? sum[0].add(weights.get(shift / 2).ball()) : sum[0];
            Ball factor = s.ball().add(shift);
            for (int k = length - 1; k >= 0; k--) {
                sum[k] = k == 0
                        ? sum[0].multiply(factor)
                        : sum[k].multiply(factor).add(sum[k - 1]);
            }
        }
        sum[0] = sum[0].add(Ball.of(1, 2).scaleByTwo(-1));
        return Series.of(length, k -> Real.of(sum[k]));
    }
}
