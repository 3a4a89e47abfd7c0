package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;

/**
 * The error function and its complement of a complex argument: Maclaurin's series (DLMF 7.6.1), or far from 0 the
 * expansion of the exponential integral of order 1/2. Either is taken at an exact point, on an axis if z is next to one, and
 * the derivative carries it to z; so a tiny part keeps its digits.
 */
public final class ComplexErrorFunction {
    private ComplexErrorFunction() {}

    public static Complex erf(Complex z) {
        return at(z, false);
    }

    public static Complex erfc(Complex z) {
        return at(z, true);
    }

    private static Complex at(Complex z, boolean complement) {
        int precision = z.precision();
        long size = Math.max(0, Math.min(Circular.ARGUMENT_BITS, Sizes.bound(z).top()));
        Complex fine = Sizes.rounded(z, Sizes.allowing(precision, 2.0 * (double) size));
        Complex point = Sizes.midpoint(fine);
        Real zero = Real.of(0, fine.precision());
        int tiny = (int) (precision + size);
        if (NearAxis.isTiny(z.im(), tiny) || z.im().ball().containsZero()) {
            point = Complex.of(point.re());
        }
        if (NearAxis.isTiny(z.re(), tiny) || z.re().ball().containsZero()) {
            point = new Complex(zero, point.im());
        }
        Real factor =
                Real.of(ErrorFunction.rootPi(fine.precision())).reciprocal().multiply(complement ? -2 : 2);
        Complex value = NearAxis.moved(
                fine, point, atPoint(point, complement), way -> gaussian(way).multiply(factor));
        return Sizes.withPrecision(value, precision);
    }

    private static Complex gaussian(Complex z) {
        return ComplexFunctions.exp(z.multiply(z).negate());
    }

    private static Complex atPoint(Complex z, boolean complement) {
        if (z.im().isZero()) {
            return Complex.of(complement ? ErrorFunction.erfc(z.re()) : ErrorFunction.erf(z.re()));
        }
        if (z.re().signum() < 0) {
            return atPoint(z.negate(), complement).negate().add(complement ? 2 : 0);
        }
        int bits = z.precision();
        Real rootPi = Real.of(ErrorFunction.rootPi(bits));
        Complex square = z.multiply(z);
        Complex scaled = ComplexExponentialIntegral.scaledFar(Real.of(Rational.HALF, bits), square);
        Complex value;
        if (scaled != null) {
            Complex rest = scaled.multiply(z).multiply(gaussian(z)).divide(rootPi);
            value = complement ? rest : rest.negate().add(1);
        } else {
            // The terms grow to exp(|z|^2), their boxes a little more, and the complement may be as small as exp(-z^2).
            double loss = 1.42 * Sizes.modulus(square)
                    + (complement ? Math.max(0, square.re().toDouble()) : 0);
            Complex erf = series(Sizes.withPrecision(z, Sizes.allowing(bits, Sizes.LOG2_E * loss)));
            value = complement ? erf.negate().add(1) : erf;
        }
        return z.re().isZero() ? new Complex(Real.of(complement ? 1 : 0, bits), value.im()) : value;
    }

    /** It stops at a negligible term, once each is under half the one before. */
    private static Complex series(Complex z) {
        int bits = z.precision();
        Complex step = z.multiply(z).negate();
        double falling = 2 * Sizes.bound(step).toDouble();
        Complex sum = Complex.of(Real.of(0, bits));
        Complex power = z;
        Magnitude peak = Sizes.bound(z);
        for (int k = 0; k < falling || !Sizes.isNegligible(Sizes.bound(power), peak, bits); k++) {
            Budget.check();
            sum = sum.add(power.divide(2L * k + 1));
            power = power.multiply(step).divide(k + 1L);
            peak = peak.max(Sizes.bound(power));
        }
        return Sizes.widen(sum, Sizes.bound(power).scaleByTwo(1))
                .divide(Real.of(ErrorFunction.rootPi(bits).scaleByTwo(-1)));
    }
}
