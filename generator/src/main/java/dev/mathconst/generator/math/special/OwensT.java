package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;

/**
 * Owen's {@code T(h, a)}: the integral of {@code exp(-h^2 (1 + x^2) / 2) / (2 pi (1 + x^2))} from 0 to a. A large a is
 * exchanged for 1/a, as in Owen's "Tables for computing bivariate normal probabilities".
 */
public final class OwensT {
    private OwensT() {}

    public static Real t(Real h, Real a) {
        int precision = Sizes.precision(h, a);
        if (a.isZero() || h.isZero()) {
            return Trigonometry.atan(a).divide(Real.pi(precision).multiply(2));
        }
        if (a.ball().isNegative()) {
            return t(h, a.negate()).negate();
        }
        int bits = precision + Sizes.GUARD + 2 * Sizes.integerBits(h, 32);
        Real height = h.withPrecision(bits).abs();
        Real slope = a.withPrecision(bits);
        if (a.toDouble() <= 1) {
            return narrow(height, slope).withPrecision(precision);
        }
        Real other = height.multiply(slope);
        Real first = normalTail(height);
        Real second = normalTail(other);
        return first.add(second)
                .divide(2)
                .subtract(first.multiply(second))
                .subtract(narrow(other, slope.reciprocal()))
                .withPrecision(precision);
    }

    /** The same integral from a positive a to infinity, to full relative accuracy, at the precision of h. */
    static Real beyond(Real h, Real a) {
        int precision = h.precision();
        double exponent = h.multiply(a).square().toDouble() / 2;
        boolean far = exponent > precision + Sizes.GUARD;
        int bits = Sizes.allowing(
                precision + 2 * Sizes.integerBits(h, 32),
                far ? 64 : Sizes.LOG2_E * exponent + Sizes.integerBits(a, Integer.MAX_VALUE));
        Real height = h.withPrecision(bits).abs();
        Real slope = a.withPrecision(bits);
        Real value = far
                ? Real.of(asymptotic(height.ball(), slope.ball(), precision + Sizes.GUARD))
                : normalTail(height).divide(2).subtract(t(height, slope));
        return value.withPrecision(precision);
    }

    /** The probability that a standard normal variable exceeds x. */
    static Real normalTail(Real x) {
        return ErrorFunction.erfc(x.divide(Powers.sqrt(Real.of(2, x.precision()))))
                .divide(2);
    }

    /** For an a up to about 1. */
    private static Real narrow(Real h, Real a) {
        Ball product = h.multiply(a).ball();
        if (product.radius().top() > -4 && product.accurateBits() < 8) {
            throw new UndecidedException("owens_t: too few digits of the arguments could be found");
        }
        return product.square().toDouble() > 2.0 * h.precision()
                ? normalTail(h).divide(2).subtract(Real.of(asymptotic(h.ball(), a.ball(), h.precision())))
                : Real.of(series(h.ball(), a.ball()));
    }

    /**
     * With {@code q = h^2 (1 + a^2) / 2}, Euler's series for the arctangent, its k-th term weighted by the first k + 1 terms
     * of {@code exp(q)}. All are positive. It stops at a negligible term, once each is under 3/4 of the one before.
     */
    private static Ball series(Ball h, Ball a) {
        int bits = h.precision();
        Ball secant = a.square().add(1);
        Ball ratio = a.square().divide(secant);
        if (ratio.upperBound().compareTo(Magnitude.of(5, -3)) > 0) {
            throw new UndecidedException("owens_t: too few digits of the arguments could be found");
        }
        Ball q = h.square().multiply(secant).scaleByTwo(-1);
        Ball growth = ratio.multiply(q);
        Ball newest = Ball.of(1, bits);
        Ball term = newest;
        Ball sum = Ball.of(0, bits);
        // The next term is at most ratio + growth/k times this one.
        double falling = 8 * growth.upperBound().toDouble();
        for (int k = 1; k < falling || !Sizes.isNegligible(term.upperBound(), sum.upperBound(), bits); k++) {
            Budget.check();
            sum = sum.add(term);
            newest = newest.multiply(growth).scaleByTwo(1).divide(2L * k + 1);
            term = term.multiply(ratio).multiply(2L * k).divide(2L * k + 1).add(newest);
        }
        return sum.widen(term.upperBound().scaleByTwo(2)).multiply(a).multiply(density(q, secant));
    }

    /**
     * The integral beyond a, by Watson's lemma. What it expands is completely monotone, so the remainder is below the
     * first term left out; it stops at a negligible one.
     */
    private static Ball asymptotic(Ball h, Ball a, int bits) {
        Ball secant = a.square().add(1);
        Ball q = h.square().multiply(secant).scaleByTwo(-1);
        Ball productSquared = h.multiply(a).square();
        Ball newest = Ball.of(1, h.precision());
        Ball term = newest;
        Ball sum = Ball.of(0, h.precision());
        for (int k = 1; k < bits && !Sizes.isNegligible(term.upperBound(), Magnitude.ONE, bits); k++) {
            Budget.check();
            sum = sum.add(term);
            newest = newest.multiply(1 - 2L * k).divide(productSquared);
            term = newest.subtract(term.multiply(k).divide(q));
        }
        return sum.widen(term.upperBound()).multiply(a).divide(productSquared).multiply(density(q, secant));
    }

    private static Ball density(Ball q, Ball secant) {
        return Exponential.exp(q.negate())
                .divide(secant.multiply(Circular.pi(q.precision())).scaleByTwo(1));
    }
}
