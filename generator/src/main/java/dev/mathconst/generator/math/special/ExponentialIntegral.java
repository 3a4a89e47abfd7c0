package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;

/** The exponential integrals Ei and E(n) of a real argument, and the series that complex ones share. */
public final class ExponentialIntegral {
    private ExponentialIntegral() {}

    /** The principal value of the integral of {@code exp(t)/t} up to x. */
    public static Real ei(Real x) {
        if (x.isZero()) {
            throw new DomainException("expint", "x", x, "x != 0");
        }
        if (x.signum() < 0) {
            return e(1, x.negate()).negate();
        }
        int bits = x.precision() + Sizes.GUARD;
        Ball ball = x.withPrecision(bits + Sizes.integerBits(x, 64)).ball();
        Ball value = ball.lowerBound().toDouble() > bits
                ? asymptoticEi(ball, bits)
                : series(1, Complex.of(Real.of(ball.negate()))).re().ball().negate();
        return Real.of(value.withPrecision(x.precision()));
    }

    /** DLMF 6.12.2. The remainder is under k + 3 times the first term left out, the k-th. */
    private static Ball asymptoticEi(Ball x, int bits) {
        Ball sum = Ball.of(0, bits);
        Ball term = Ball.of(1, bits);
        int k = 0;
        while (!Sizes.isNegligible(term.upperBound(), Magnitude.ONE, bits) && k < bits) {
            Budget.check();
            sum = sum.add(term);
            term = term.multiply(++k).divide(x);
        }
        return sum.widen(term.multiply(k + 3L).upperBound())
                .multiply(Exponential.exp(x))
                .divide(x);
    }

    /** The integral of {@code exp(-x t) / t^n} from 1 to infinity, for n from 0. */
    public static Real e(int n, Real x) {
        if (x.isZero() && n > 1) {
            return Real.of(Rational.of(1, n - 1L), x.precision());
        }
        if (n == 0 && !x.isZero()) {
            return Logarithms.exp(x.negate()).divide(x);
        }
        if (x.signum() <= 0) {
            throw new DomainException("expint", "x", x, n == 0 ? "x != 0" : n == 1 ? "x > 0" : "x >= 0");
        }
        int bits = x.precision() + Sizes.GUARD;
        if (x.ball().lowerBound().toDouble() > bits / 8.0) {
            Ball ball = x.withPrecision(bits + Sizes.integerBits(x, 64)).ball();
            return Real.of(scaled(Ball.of(n, bits), ball, bits)
                    .multiply(Exponential.exp(ball.negate()))
                    .withPrecision(x.precision()));
        }
        return bySeries(n, Complex.of(x)).re();
    }

    /** E(n) for n from 1, with the bits that the series cancels; on the negative axis, the limit from above. */
    static Complex bySeries(int n, Complex z) {
        double size = Math.abs(z.re().toDouble()) + Math.abs(z.im().toDouble());
        int bits = Sizes.allowing(z.precision() + Sizes.GUARD, 2 * Sizes.LOG2_E * size);
        return Sizes.withPrecision(series(n, Sizes.withPrecision(z, bits)), z.precision());
    }

    /** DLMF 8.19.8. It stops at a negligible power, once each is under half the one before. */
    private static Complex series(int n, Complex z) {
        if (z.re().ball().radius().add(z.im().ball().radius()).top() > 0) {
            throw new UndecidedException("expint: no digit of the argument could be found");
        }
        int bits = z.precision();
        Complex logarithmic = Complex.of(Gamma.digamma(Real.of(n, bits))).subtract(ComplexFunctions.log(z));
        Complex step = Sizes.widen(z, Magnitude.ZERO);
        Complex sum = Complex.of(Real.of(0, bits));
        Complex power = Sizes.widen(sum.add(1), Magnitude.ZERO);
        Magnitude peak = Magnitude.ONE;
        // Three terms at least, so that a tiny z shows in both parts.
        double falling = Math.max(3, 2 * Sizes.bound(z).toDouble());
        for (int k = 0; k < falling || !Sizes.isNegligible(Sizes.bound(power), peak, bits); k++) {
            Budget.check();
            sum = sum.add(k == n - 1 ? power.multiply(logarithmic) : power.divide(n - 1L - k));
            power = power.multiply(step).divide(-1L - k);
            peak = peak.max(Sizes.bound(power));
        }
        return Sizes.widen(
                sum, Sizes.bound(power).multiply(Sizes.bound(logarithmic).add(Magnitude.powerOfTwo(1))));
    }

    /**
     * {@code exp(x) E(n, x)} for positive n and x, by the continued fraction DLMF 8.19.17. Its elements are positive, so
     * the value lies between any two successive convergents; it stops when they agree to {@code bits}.
     */
    static Ball scaled(Ball n, Ball x, int bits) {
        Ball order = n.withPrecision(x.precision());
        Ball evenTop = Ball.of(0, x.precision());
        Ball evenBottom = Ball.of(1, x.precision());
        Ball oddTop = evenBottom;
        Ball oddBottom = x;
        // The two convergents differ by the product of the partial numerators, over the product of their bottoms.
        Magnitude product = Magnitude.ONE;
        for (int k = 1; product.top() > oddTop.midpointTop() + evenBottom.midpointTop() - bits; k++) {
            Budget.check();
            Ball numerator = order.add(k - 1L);
            evenTop = oddTop.add(evenTop.multiply(numerator));
            evenBottom = oddBottom.add(evenBottom.multiply(numerator));
            oddTop = evenTop.multiply(x).add(oddTop.multiply(k));
            oddBottom = evenBottom.multiply(x).add(oddBottom.multiply(k));
            product = product.multiply(numerator.upperBound()).multiply(Magnitude.of(k, 0));
        }
        return Ball.hull(evenTop.divide(evenBottom), oddTop.divide(oddBottom));
    }
}
