package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;

/**
 * The sum of {@code (a + k)^-s} over k from 0, continued to every real s but 1, by the Euler-Maclaurin formula (Johansson,
 * "Rigorous high-precision computation of the Hurwitz zeta function and its derivatives").
 */
public final class Hurwitz {
    private Hurwitz() {}

    /** For a positive a. */
    public static Real zeta(Real s, Real a) {
        return zeta(s, Complex.of(a)).re();
    }

    /** For an a with a positive real part. */
    public static Complex zeta(Real s, Complex a) {
        int precision = Math.max(s.precision(), a.precision());
        if (s.ball().radius().top() > -8 || a.re().ball().accurateBits() < 8) {
            throw new UndecidedException("too few digits of the argument of a zeta function could be found");
        }
        double order = s.toDouble();
        double start = BernoulliTerms.start(precision + Sizes.GUARD) + Math.abs(order) / 2;
        // Below 1 the terms grow, and the integral cancels them.
        int bits = Sizes.allowing(
                precision, order < 1 ? (1 - order) * StrictMath.log(start) * Sizes.LOG2_E : Sizes.integerBits(s, 64));
        start = BernoulliTerms.start(bits) + Math.abs(order) / 2;
        Real exponent = s.withPrecision(bits);
        Complex base = Sizes.withPrecision(a, bits);
        Complex sum = Complex.of(Real.of(0, bits));
        for (; base.re().toDouble() < start; base = base.add(1)) {
            Budget.check();
            Complex term = power(base, exponent);
            if (order > 2 && a.im().isZero()) {
                // This term and all later ones add at most the term and the integral.
                Magnitude rest =
                        term.re().multiply(base.re().add(1)).ball().upperBound().scaleByTwo(1);
                if (Sizes.isNegligible(rest, Sizes.bound(sum), bits)) {
                    return Sizes.withPrecision(Sizes.widen(sum, rest), precision);
                }
            }
            sum = sum.add(term);
        }
        return addTail(sum, exponent, base, precision);
    }

    private static Complex power(Complex base, Real s) {
        Real re = Real.of(base.re().ball());
        Real exponent = s.negate();
        return base.im().isZero()
                ? Complex.of(Powers.pow(re, exponent))
                : ComplexFunctions.pow(new Complex(re, base.im()), Complex.of(exponent));
    }

    /**
     * Once {@code s + 2k > 1}, what follows the k-th correction is at most the size that this correction has at the real
     * part of the base. It stops when that is negligible, or no longer falls.
     */
    private static Complex addTail(Complex head, Real s, Complex base, int precision) {
        int bits = s.precision();
        Complex first = power(base, s);
        Complex sum = head.add(first.divide(2)).add(first.multiply(base).divide(s.subtract(1)));
        Magnitude scale = Sizes.bound(head).add(Sizes.bound(first));
        Complex step = base.multiply(base).reciprocal();
        Complex power = first.multiply(base);
        Ball real = base.re().ball().withPrecision(64);
        Ball bound =
                power(Complex.of(Real.of(real)), s).re().ball().multiply(real).withPrecision(64);
        Ball order = s.ball();
        Ball factor = order.scaleByTwo(-1);
        for (int k = 1; ; k++) {
            Budget.check();
            power = power.multiply(step);
            bound = bound.divide(real.square());
            Ball coefficient = BernoulliTerms.even(k, bits).multiply(factor);
            sum = sum.add(power.multiply(Real.of(coefficient)));
            Magnitude rest = coefficient.upperBound().multiply(bound.upperBound());
            if (order.add(2L * k - 1).isPositive()
                    && (Sizes.isNegligible(rest, scale, bits) || k > 2 * real.toDouble())) {
                return Sizes.withPrecision(Sizes.widen(sum, rest), precision);
            }
            factor = factor.multiply(order.add(2L * k - 1))
                    .multiply(order.add(2L * k))
                    .divide((2L * k + 1) * (2L * k + 2));
        }
    }
}
