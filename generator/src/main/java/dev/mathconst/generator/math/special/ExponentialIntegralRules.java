package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.function.UnaryOperator;

/** The derivatives of the exponential integrals. */
public final class ExponentialIntegralRules {
    public static final Analytic EI = TaylorRules.ofDerivative(
                    "expint", ExponentialIntegral::ei, s -> s.exp().multiply(s.reciprocal()))
            .with(FormsAtZero.EI);

    private ExponentialIntegralRules() {}

    /** E(n), which for a positive n is completely monotone. */
    public static Analytic e(int n) {
        UnaryOperator<Real> value = x -> ExponentialIntegral.e(n, x);
        if (n == 0) {
            return TaylorRules.ofSeries("expint", value, s -> s.negate().exp().multiply(s.reciprocal()));
        }
        Analytic.End atZero = new Analytic.End(bits -> Real.of(0, bits), bits -> value.apply(Real.of(0, bits)));
        Analytic.Saturating falling = new Analytic.Saturating(null, bits -> Real.of(0, bits));
        Analytic rule = TaylorRules.monotone("expint", value, (x, length) -> expand(n, x, length));
        return n > 1
                ? rule.with(new Analytic.Monotone(atZero, null), falling)
                : rule.with(Analytic.MONOTONE, falling, FormsAtZero.E1);
    }

    /**
     * The derivative of E(n) is {@code -E(n-1)}, and {@code x E(n-1) = exp(-x) - (n-1) E(n)}. While the order is above x,
     * each step cancels about their ratio.
     */
    private static Series expand(int n, Real x, int length) {
        if (x.signum() <= 0) {
            throw new DomainException("expint", "x", x, "x > 0 of its derivatives");
        }
        double loss = Math.min(n, length)
                * Math.max(0, Sizes.LOG2_E * StrictMath.log(n) + 1 - x.ball().midpointLog2());
        Real fine = x.withPrecision(Sizes.allowing(x.precision(), loss));
        Ball decay = Exponential.exp(fine.ball().negate());
        Ball current = ExponentialIntegral.e(n, fine).ball();
        Ball factor = Ball.of(1, fine.precision());
        Real[] terms = new Real[length];
        for (int k = 0; k < length; k++) {
            Budget.check();
            terms[k] = Real.of(current.multiply(factor).withPrecision(x.precision()));
            current = decay.subtract(current.multiply(n - 1L - k)).divide(fine.ball());
            factor = factor.divide(-1L - k);
        }
        return Series.of(length, k -> terms[k]);
    }
}
