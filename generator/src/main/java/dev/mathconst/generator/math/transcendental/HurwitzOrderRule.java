package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.BernoulliTerms;
import dev.mathconst.generator.math.special.Sizes;
import dev.mathconst.generator.math.special.TaylorRules;

/**
 * Hurwitz's zeta function of a fixed positive a, as a function of s: the Euler-Maclaurin formula on power series. The
 * bound on its rest (Theorem 1 of Johansson, "Rigorous high-precision computation of the Hurwitz zeta function and its
 * derivatives") is taken over all complex points within 1 of s, so that by Cauchy's estimate it bounds every coefficient.
 */
public final class HurwitzOrderRule {
    /** The largest size of an s at which derivatives are computed. */
    private static final int ORDER_LIMIT = 1_000;

    private HurwitzOrderRule() {}

    public static Analytic of(Real a) {
        return TaylorRules.of(
                HurwitzZeta.NAME,
                s -> new HurwitzZeta(s).analytic().value().apply(a.withPrecision(s.precision())),
                (s, length) -> TaylorRules.centered(s, length, (x, terms) -> expand(x, terms, a)));
    }

    private static Series expand(Real s, int length, Real a) {
        double size = s.ball().upperBound().toDouble() + 1;
        if (size > ORDER_LIMIT + 2 || Sizes.isVague(s, 1) || !a.ball().isPositive()) {
            throw new UndecidedException(HurwitzZeta.NAME + " has derivatives in s only for a > 0 and |s| <= "
                    + Limits.grouped(ORDER_LIMIT));
        }
        // Below 1 the terms grow, and the integral cancels them.
        int bits = Sizes.allowing(s.precision(), 2.0 * length + 12 * Math.max(0, 2 - s.toDouble()));
        Series order = Series.variable(Real.of(s.withPrecision(bits).ball()), length);
        Series sum = Series.constant(Real.of(0, bits), length);
        Real base = a.withPrecision(bits);
        for (; base.toDouble() < bits / 4.0 + 8 + size; base = base.add(1)) {
            sum = sum.add(power(base, order));
        }
        Series last = power(base, order);
        Magnitude scale =
                power(a.withPrecision(64), order.truncate(1)).get(0).ball().upperBound();
        Ball least = s.ball().lower().subtract(1).lower().withPrecision(64);
        Ball end = base.withPrecision(64).ball();
        Magnitude rest = Exponential.exp(
                        Exponential.log(end).multiply(least.negate().add(1)))
                .upperBound()
                .scaleByTwo(2);
        Magnitude turn = end.multiply(6).lowerBound();
        Series tail =
                order.add(-1).reciprocal().multiply(base).add(Series.constant(Real.of(Rational.HALF, bits), length));
        Series rising = order.multiply(Real.of(base.ball().scaleByTwo(1).reciprocal()));
        for (int k = 1; ; k++) {
            tail = tail.add(rising.multiply(Real.of(BernoulliTerms.even(k, bits))));
            Magnitude ratio = s.ball().upperBound().add(Magnitude.of(2L * k, 0)).divide(turn);
            rest = rest.multiply(ratio).multiply(ratio);
            // It stops at a negligible rest, or at one that no longer falls.
            if (least.add(2L * k - 2).isPositive()
                    && (Sizes.isNegligible(rest, scale, s.precision() + 2 * length) || ratio.top() > 0)) {
                break;
            }
            rising = rising.multiply(order.add(2L * k - 1))
                    .multiply(order.add(2L * k))
                    .multiply(Real.of(base.ball()
                            .square()
                            .multiply((2L * k + 1) * (2L * k + 2))
                            .reciprocal()));
        }
        Series total = sum.add(tail.multiply(last));
        Magnitude error = rest;
        return Series.of(length, k -> Real.of(total.get(k).ball().widen(error).withPrecision(s.precision())));
    }

    /** {@code base^-s}. */
    private static Series power(Real base, Series s) {
        return s.multiply(Logarithms.log(base).negate()).exp();
    }
}
