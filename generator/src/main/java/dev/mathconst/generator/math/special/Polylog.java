package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The polylogarithm of real order, on the principal branch; beyond 1 on the real axis, the limit from below. The formulas
 * are those of Wood, "The computation of polylogarithms".
 */
public final class Polylog {
    /** The largest size of an order, but for a positive one at an argument within the unit circle. */
    public static final int ORDER_LIMIT = 1_000;

    private Polylog() {}

    /** For a z other than 1, or an order above 1. */
    public static Complex at(Real s, Complex z) {
        int precision = Math.max(s.precision(), z.precision());
        if (z.isZero()) {
            return z;
        }
        if (Sizes.isVague(s, -8)) {
            throw new UndecidedException("polylog: too few digits of the order could be found");
        }
        boolean real = z.im().isZero();
        if (real && z.re().abs().is(1) && !s.is(1)) {
            Real zeta = Zeta.enclose(s);
            return Complex.of(
                    z.re().is(1)
                            ? zeta
                            : zeta.multiply(Logarithms.exp2(s.negate().add(1)).subtract(1)));
        }
        Complex value = anywhere(s, z, precision);
        boolean realValue = real && z.re().subtract(1).ball().isNegative();
        return realValue ? Complex.of(value.re().withPrecision(precision)) : Sizes.withPrecision(value, precision);
    }

    private static Complex anywhere(Real s, Complex z, int precision) {
        double order = s.toDouble();
        Ball norm = z.norm().ball();
        if (isHigh(s, precision + Sizes.GUARD) && !norm.subtract(1).upper().isPositive()) {
            int bits = precision + Sizes.GUARD;
            return direct(s.withPrecision(bits), Sizes.withPrecision(z, bits));
        }
        if (Math.abs(order) > ORDER_LIMIT) {
            throw new LimitException(
                    "the order is beyond " + Limits.grouped(ORDER_LIMIT) + ", which is the limit for polylog");
        }
        BigInteger whole = s.exactInteger();
        int bits = Sizes.allowing(precision, order < 0 ? -4 * order : 0);
        if (whole != null && whole.intValue() <= 1) {
            return elementary(whole.intValue(), Sizes.withPrecision(z, bits));
        }
        if (norm.upperBound().toDouble() < 0.6) {
            return direct(s.withPrecision(bits), Sizes.withPrecision(z, bits));
        }
        if (whole == null) {
            return byHurwitz(s, z, bits);
        }
        Complex fine = Sizes.withPrecision(z, bits);
        return norm.lowerBound().toDouble() > 1.7
                ? inverted(whole.intValue(), fine)
                : nearCircle(whole.intValue(), fine);
    }

    /** Whether about a thousand terms of the defining series are enough, even on the unit circle. */
    private static boolean isHigh(Real s, int bits) {
        return s.toDouble() > bits / 10.0;
    }

    /** Order 1 is a logarithm, and a lower whole order a polynomial in {@code z / (1 - z)}. */
    private static Complex elementary(int n, Complex z) {
        Complex rest = z.negate().add(1);
        if (n == 1) {
            Real change = z.norm().subtract(z.re().multiply(2));
            Real logNorm = z.norm().toDouble() < 0.25 ? Logarithms.log1p(change) : Logarithms.log(rest.norm());
            return new Complex(logNorm.divide(-2), ComplexFunctions.arg(rest).negate());
        }
        // The coefficients are (k-1)! S(1-n, k), with Stirling's numbers of the second kind.
        BigInteger[] coefficients = new BigInteger[2 - n];
        Arrays.fill(coefficients, BigInteger.ZERO);
        coefficients[1] = BigInteger.ONE;
        for (int degree = 2; degree <= 1 - n; degree++) {
            Budget.check();
            for (int k = degree; k > 1; k--) {
                coefficients[k] = coefficients[k]
                        .multiply(BigInteger.valueOf(k))
                        .add(coefficients[k - 1].multiply(BigInteger.valueOf(k - 1L)));
            }
        }
        Complex ratio = z.divide(rest);
        Complex sum = Complex.of(Real.of(0, z.precision()));
        for (int k = 1 - n; k > 0; k--) {
            Budget.check();
            sum = sum.add(Complex.of(Real.of(coefficients[k], z.precision()))).multiply(ratio);
        }
        return sum;
    }

    /**
     * The defining series. It stops at a negligible term, once each is under 7/8 of the one before, or where a high order
     * lets the integral of {@code k^-s} bound the rest.
     */
    private static Complex direct(Real s, Complex z) {
        int bits = s.precision();
        Ball modulus = ComplexFunctions.abs(z).ball();
        Complex step = Sizes.widen(z, Magnitude.ZERO);
        boolean geometric = modulus.upperBound().toDouble() < 0.8;
        if (!geometric
                && (!isHigh(s, bits) || z.norm().subtract(1).ball().upper().isPositive())) {
            throw new UndecidedException("polylog: too few digits of x could be found");
        }
        // From here on, (1 + 1/k)^-s is below 7/8 over 0.8.
        double falling = -12 * Math.min(0, s.toDouble() - 1);
        Complex sum = step;
        Complex power = step;
        Ball size = modulus;
        // Rectangles grow as they turn, so the powers keep their midpoints, and their error is carried as a distance.
        Magnitude drift = Sizes.radius(step);
        Magnitude error = Magnitude.ZERO;
        for (int k = 2; ; k++) {
            Budget.check();
            Complex product = Sizes.midpoint(power).multiply(step);
            drift = drift.multiply(modulus.upperBound()).add(Sizes.radius(product));
            power = Sizes.midpoint(product);
            size = size.multiply(modulus);
            Real weight = weight(k, s);
            sum = sum.add(power.multiply(weight));
            error = error.add(drift.multiply(weight.ball().upperBound()));
            Magnitude rest = size.multiply(weight.ball()).upperBound().multiply(Magnitude.of(geometric ? 7 : k, 0));
            if (k > falling && Sizes.isNegligible(rest, modulus.upperBound(), bits)) {
                return Sizes.widen(sum, error.add(rest));
            }
        }
    }

    private static Real weight(int k, Real s) {
        return s.toDouble() > 4.0 * s.precision()
                ? Real.of(Ball.of(0, s.precision()).widen(Magnitude.powerOfTwo(-3L * s.precision())))
                : Powers.pow(Real.of(Ball.of(k, s.precision())), s.negate());
    }

    /** {@code Gamma(1 - s)} times the sum of {@code (2 pi i k - log z)^(s-1)} over all integers k. */
    private static Complex byHurwitz(Real order, Complex z, int precision) {
        Real sine = Gamma.sinPi(order);
        if (sine.ball().containsZero() && order.toDouble() > -0.5) {
            throw new UndecidedException("polylog: the order cannot be told from an integer");
        }
        int bits = Sizes.allowing(precision, order.toDouble() > -0.5 ? Sizes.leadingZeros(sine, Integer.MAX_VALUE) : 0);
        Real exponent = order.withPrecision(bits).subtract(1);
        Complex logarithm = log(Sizes.withPrecision(z, bits));
        Complex turn = Complex.i(bits).multiply(Real.pi(bits).multiply(2));
        Complex shift = logarithm.divide(turn);
        Complex factor = ComplexFunctions.pow(turn, Complex.of(exponent));
        return ComplexFunctions.pow(logarithm.negate(), Complex.of(exponent))
                .add(factor.multiply(
                        Hurwitz.zeta(exponent.negate(), shift.negate().add(1))))
                .add(factor.conjugate().multiply(Hurwitz.zeta(exponent.negate(), shift.add(1))))
                .multiply(Gamma.gamma(exponent.negate()));
    }

    /** Any branch will do for the formulas here, so on the left the cut is moved out of the way. */
    private static Complex log(Complex z) {
        if (z.add(-1).norm().ball().containsZero()) {
            throw new UndecidedException("polylog: x cannot be told from 1");
        }
        return z.re().ball().isNegative() && z.im().ball().containsZero()
                ? ComplexFunctions.log(z.negate()).add(Complex.i(z.precision()).multiply(Real.pi(z.precision())))
                : ComplexFunctions.log(z);
    }

    /**
     * The series in {@code m = log z}, with the coefficients {@code zeta(n - k) / k!}. Beyond k = n a term is below {@code
     * |m|^n (|m|/6)^(k-n) / n!}; it stops when that is negligible.
     */
    private static Complex nearCircle(int n, Complex z) {
        int bits = z.precision() + z.precision() / 2;
        BernoulliTerms.start(z.precision());
        Complex m = log(Sizes.withPrecision(z, bits));
        Magnitude modulus = ComplexFunctions.abs(m).ball().upperBound();
        Magnitude ratio = modulus.divide(Magnitude.of(6, 0));
        if (ratio.toDouble() > 0.6) {
            throw new UndecidedException("polylog: too few digits of x could be found");
        }
        Complex sum = Complex.of(Real.of(0, bits));
        Complex power = sum.add(1);
        Real harmonic = Real.of(0, bits);
        // At the modulus 3.6, |m|^n / n! stays below 8, and the geometric series below 2.5.
        Magnitude rest = Magnitude.of(20, 0);
        for (int k = 0; rest.top() > -z.precision(); k++) {
            Budget.check();
            if (k == n - 1) {
                sum = sum.add(power.multiply(Complex.of(harmonic).subtract(ComplexFunctions.log(m.negate()))));
            } else {
                sum = sum.add(power.multiply(zetaOfInteger(n - k, z.precision())));
            }
            power = power.multiply(m).divide(k + 1L);
            harmonic = k < n ? harmonic.add(Real.of(k + 1L, bits).reciprocal()) : harmonic;
            rest = k < n ? rest : rest.multiply(ratio);
        }
        return Sizes.widen(sum, rest);
    }

    private static Real zetaOfInteger(int n, int bits) {
        return n < 0 && n % 2 != 0
                ? Real.of(BernoulliTerms.even((1 - n) / 2, bits).divide(n - 1L))
                : Zeta.enclose(Real.of(n, bits));
    }

    /** The inversion formula, a polynomial in {@code log(-z)} whose coefficients are the values at -1. */
    private static Complex inverted(int n, Complex z) {
        int bits = z.precision();
        Complex logarithm = ComplexFunctions.log(z.negate());
        Complex minusOne = Complex.of(Real.of(-1, bits));
        Complex mirror = direct(Real.of(n, bits), z.reciprocal());
        Complex sum = minusOne;
        for (int k = 1; k <= n; k++) {
            Budget.check();
            sum = sum.multiply(logarithm).divide(n - k + 1L);
            if (k % 2 == 0) {
                sum = sum.add(at(Real.of(k, bits), minusOne).multiply(Real.of(2, bits)));
            }
        }
        return n % 2 == 0 ? sum.subtract(mirror) : sum.add(mirror);
    }
}
