package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Kummer's function 1F1(a; c; x). A negative x takes Kummer's transformation (DLMF 13.2.39), and a large one the
 * expansions of the two functions U of which it is a sum (DLMF 13.2.41, 13.7.4).
 */
public final class Kummer extends HypergeometricFunction {
    private final Real a;

    public Kummer(Real a, Real c) {
        super(List.of(a), c);
        this.a = upper.get(0);
        requireRegular("hypergeometric_1F1", "b", "b != 0, -1, -2, ..., unless a is an integer from b to 0");
    }

    @Override
    Real evaluate(Real x) {
        if (x.isZero() || isPolynomial()) {
            return bySeries(x);
        }
        Kummer mirror = new Kummer(c.subtract(a), c);
        if (mirror.isPolynomial()) {
            return mirror.bySeries(x.negate()).multiply(exp(x, x.precision()));
        }
        double size = x.toDouble();
        boolean reflect = size < 0;
        boolean fallsAtOnce = -size < 0.99 * c.toDouble() && Math.abs(a.toDouble()) <= Math.abs(mirror.a.toDouble());
        return refined(x, bits -> {
            Real far = reflect ? mirror.asymptotic(x.negate(), true, bits) : asymptotic(x, false, bits);
            if (far != null) {
                return far;
            }
            return reflect && !fallsAtOnce
                    ? Real.of(mirror.maclaurin().sum(x.negate(), bits)).multiply(exp(x, bits))
                    : Real.of(maclaurin().sum(x, bits));
        });
    }

    private static Real exp(Real x, int bits) {
        return Logarithms.exp(x.withPrecision(bits + Sizes.integerBits(x, 64))).withPrecision(bits);
    }

    /** The value at a positive x, times {@code exp(-x)} if {@code damped}; null where the terms do not get small enough. */
    private @Nullable Real asymptotic(Real x, boolean damped, int precision) {
        Ball least = Ball.of(x.ball().lowerBound(), 64);
        if (least.toDouble() < precision / Sizes.LOG2_E
                || !least.subtract(c.subtract(a.multiply(2)).abs().ball().scaleByTwo(2))
                        .isPositive()) {
            return null;
        }
        Ball growth = a.multiply(a.subtract(c))
                .add(c.divide(2))
                .abs()
                .add(1)
                .multiply(6)
                .ball()
                .divide(least);
        // The terms may cancel bits in proportion to the growth, which the series is worth avoiding while it is short.
        double loss = growth.toDouble();
        double size = least.toDouble();
        if (loss > RatioSeries.TERM_LIMIT || (loss * loss > 4000 * size && size < RatioSeries.TERM_LIMIT / 2.0)) {
            return null;
        }
        int bits = precision + 64;
        Real p = a.withPrecision(bits);
        Real q = c.withPrecision(bits).subtract(p);
        Real t = x.withPrecision(bits);
        Magnitude bound = Exponential.exp(growth.withPrecision(64)).upperBound();
        Ball rising = expansion(q, p.negate().add(1), t.ball(), bound, precision);
        Ball falling =
                rising == null ? null : expansion(p, q.negate().add(1), t.ball().negate(), bound, precision);
        if (rising == null || falling == null) {
            return null;
        }
        Real log = Logarithms.log(t);
        Real shift = damped ? t : Real.of(0, bits);
        Real first = Logarithms.exp((damped ? Real.of(0, bits) : t).subtract(q.multiply(log)))
                .multiply(reciprocalGamma(p));
        Real second = Logarithms.exp(shift.add(p.multiply(log)).negate())
                .multiply(Gamma.cosPi(p))
                .multiply(reciprocalGamma(q));
        return first.multiply(Real.of(rising))
                .add(second.multiply(Real.of(falling)))
                .multiply(gamma(c.withPrecision(bits)));
    }

    /**
     * The sum of {@code (p)_k (q)_k / (k! z^k)}. For |z| above {@code 4 |c - 2a|}, Olver's bound (DLMF 13.7.5 to 13.7.10)
     * on what is left before the k-th term is under that term times {@code 12 (k + 1) 2^(k/16) growth}.
     */
    private static @Nullable Ball expansion(Real p, Real q, Ball z, Magnitude growth, int bits) {
        double turn = Math.abs(p.toDouble()) + Math.abs(q.toDouble()) + 2;
        Ball sum = Ball.of(0, z.precision());
        Ball term = Ball.of(1, z.precision());
        Magnitude peak = Magnitude.ONE;
        for (int k = 0; k < RatioSeries.TERM_LIMIT; k++) {
            Budget.check();
            Magnitude rest = term.upperBound().multiply(growth).multiply(Magnitude.of(12L * (k + 1), k / 16));
            if (Sizes.isNegligible(rest, peak, bits)) {
                return sum.widen(rest);
            }
            sum = sum.add(term);
            Ball ratio = p.add(k).ball().multiply(q.add(k).ball()).divide(z.multiply(k + 1L));
            if (k > turn && ratio.upperBound().toDouble() > 0.95) {
                return null;
            }
            term = term.multiply(ratio);
            peak = peak.max(term.upperBound());
        }
        return null;
    }

    @Override
    HypergeometricFunction withParametersRaised(int k) {
        return new Kummer(a.add(k), c.add(k));
    }

    @Override
    boolean hasMonotoneDerivatives() {
        return a.ball().isPositive() && c.subtract(a).ball().isPositive();
    }

    @Override
    Real leading(Real x) {
        return x;
    }

    @Override
    Real middle(Real x, int k) {
        return c.add(k).subtract(x);
    }

    @Override
    int lossPerTerm(Real x) {
        return 2 + Sizes.integerBits(x, 64);
    }
}
