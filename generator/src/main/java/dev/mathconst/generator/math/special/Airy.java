package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Airy's functions of a real argument: Maclaurin's series (DLMF 9.4), or far from 0 Bessel's functions of order 1/3 (DLMF
 * 9.6), which there take their asymptotic expansions.
 */
public enum Airy {
    AI,
    BI;

    static final int SIZE_BITS = 1 << 15;

    /** {@code -Ai'(0)}. */
    private static final CachedConstant SLOPE = new CachedConstant(bits -> {
        Real three = Real.of(3, bits);
        return Powers.cbrt(three)
                .multiply(Gamma.gamma(three.reciprocal()))
                .reciprocal()
                .ball();
    });

    public Real at(Real x) {
        return evaluate(x, false);
    }

    public Real derivative(Real x) {
        return evaluate(x, true);
    }

    /** The derivatives, from {@code y'' = x y}. */
    public Analytic rule() {
        Real zero = Real.of(0, Sizes.GUARD);
        Analytic rule = TaylorRules.of(
                this == AI ? "airy_ai" : "airy_bi",
                this::at,
                new LinearEquation(
                        List.of(List.of(zero, zero.add(-1)), List.of(zero), List.of(zero.add(1))),
                        x -> List.of(at(x), derivative(x))));
        return this == AI ? rule.with(new Analytic.Bounded(bits -> Real.of(1, bits))) : rule;
    }

    private Real evaluate(Real x, boolean derivative) {
        int precision = x.precision();
        double phase = phase(Complex.of(x));
        Ball ball = x.ball();
        if (isNear(phase, precision)
                && ball.isNegative()
                && !ball.isExact()
                && x.exact() == null
                && x.piMultiple() == null) {
            // The terms of the series would magnify the radius. Below 0, no first or second derivative exceeds 1 + |x|.
            Magnitude drift = ball.radius().multiply(ball.upperBound().add(Magnitude.ONE));
            return Real.of(evaluate(Real.of(ball.midpoint()), derivative).ball().widen(drift));
        }
        Real value = isNear(phase, precision)
                ? bySeries(x.withPrecision(Sizes.allowing(precision, 2 * Sizes.LOG2_E * phase)), derivative)
                : byBessel(x, precision, derivative);
        return value.withPrecision(precision);
    }

    /** About {@code 2/3 |z|^(3/2)}, for an argument that is within the limit and known well enough. */
    static double phase(Complex z) {
        if (z.re().ball().lowerBound().max(z.im().ball().lowerBound()).top() > SIZE_BITS) {
            throw new LimitException(
                    "the argument is beyond 2^" + SIZE_BITS + ", which is the limit for Airy functions");
        }
        if (Sizes.isVague(z.re(), 0) || Sizes.isVague(z.im(), 0)) {
            throw new UndecidedException("too few digits of the argument of an Airy function could be found");
        }
        return 2 * StrictMath.pow(Sizes.modulus(z), 1.5) / 3;
    }

    /** Whether the asymptotic expansions cannot reach the precision. */
    static boolean isNear(double phase, int precision) {
        return phase < 0.4 * (precision + 2 * Sizes.GUARD);
    }

    /** The solution, from the two that start as 1 and as x. */
    Real combine(Real even, Real odd, int bits) {
        Real root = Powers.sqrt(Real.of(3, bits));
        Real slope = Real.of(SLOPE.at(bits));
        // Ai(0) Ai'(0) = -1 / (2 pi sqrt 3).
        Real first = even.divide(slope.multiply(root).multiply(Real.pi(bits).multiply(2)));
        Real second = odd.multiply(slope);
        return this == AI ? first.subtract(second) : first.add(second).multiply(root);
    }

    private Real bySeries(Real x, boolean derivative) {
        Ball z = x.ball().pow(3).divide(9);
        IntFunction<Real> sum =
                thirds -> Real.of(Bessel.confluentLimit(Real.of(Rational.of(thirds, 3), x.precision()), z));
        return derivative
                ? combine(sum.apply(5).multiply(x.square()).divide(2), sum.apply(1), x.precision())
                : combine(sum.apply(2), sum.apply(4).multiply(x), x.precision());
    }

    private Real byBessel(Real x, int precision, boolean derivative) {
        // The phase must be right to the precision after its point.
        Real size = x.withPrecision(Sizes.allowing(precision, 1.5 * Sizes.integerBits(x, SIZE_BITS)))
                .abs();
        Real phase = size.multiply(Powers.sqrt(size)).multiply(Rational.of(2, 3));
        Real order = Real.of(Rational.of(derivative ? 2 : 1, 3), precision);
        Real root = Powers.sqrt(Real.of(3, precision + Sizes.GUARD));
        Real scale = (derivative ? size : Powers.sqrt(size)).divide(root);
        if (x.signum() > 0) {
            return scale.multiply(
                    this == AI
                            ? Bessel.K
                                    .at(order, phase)
                                    .divide(Real.pi(precision))
                                    .multiply(derivative ? -1 : 1)
                            : Bessel.I.at(order, phase).add(Bessel.I.at(order.negate(), phase)));
        }
        Real plus = Bessel.J.at(order, phase);
        Real minus = Bessel.J.at(order.negate(), phase);
        return this == AI
                ? scale.divide(root).multiply(derivative ? plus.subtract(minus) : plus.add(minus))
                : scale.multiply(derivative ? minus.add(plus) : minus.subtract(plus));
    }
}
