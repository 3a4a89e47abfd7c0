package dev.mathconst.generator.math.wavelet;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The filters that factor Daubechies' polynomial {@code P(y) = sum C(p-1+k, k) y^k} (Ten Lectures on Wavelets, 6.1). Each
 * root y gives two zeros, {@code z + 1/z = 2 - 4y}, and the families differ in which they take. Every filter sums to 1.
 */
public final class Daubechies {
    public static final int MOST_MOMENTS = 100;
    public static final int MOST_SYMLET_MOMENTS = 20;

    /**
     * The convention of the published symlets, from 2 moments on, as PyWavelets has them: for each root of P by rising
     * real part, whether the zero inside or outside the unit circle is taken.
     */
    private static final String SYMLET_ZEROS = "i i io oi oio oii ioio iooi oioio iooii oioioi iioooi iiooioi iioooii"
            + " oiiooioi ioooiiio oiooiioio iioioooii oioiiooioi";

    private Daubechies() {}

    /** The filter of least phase, with all zeros inside the unit circle. */
    public static List<Real> extremalPhase(int moments, int precision) {
        return factor(moments, "i".repeat(moments / 2), precision);
    }

    public static List<Real> symlet(int moments, int precision) {
        return factor(moments, SYMLET_ZEROS.split(" ", -1)[moments - 2], precision);
    }

    static List<BigInteger> polynomial(int moments) {
        List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
        for (int k = 1; k < moments; k++) {
            coefficients.add(coefficients
                    .get(k - 1)
                    .multiply(BigInteger.valueOf(moments - 1L + k))
                    .divide(BigInteger.valueOf(k)));
        }
        return coefficients;
    }

    private static List<Real> factor(int moments, String sides, int precision) {
        int bits = precision + 32 + 3 * moments;
        Real one = Real.of(1, bits);
        List<Complex> roots = PolynomialRoots.upperHalf(polynomial(moments), bits);
        List<Real> filter = List.of(one);
        for (int k = 0; k < roots.size(); k++) {
            Complex zero = outerZero(roots.get(k));
            if (sides.charAt(k) == 'i') {
                zero = zero.reciprocal();
            }
            filter = Convolution.of(
                    filter,
                    zero.im().isZero()
                            ? List.of(one, zero.re().negate())
                            : List.of(one, zero.re().multiply(-2), zero.norm()));
        }
        return withZerosAtNyquist(filter, moments);
    }

    /** The principal square root lies in the right half-plane, which gives the zero of greater size. */
    private static Complex outerZero(Complex y) {
        Complex mean = y.add(y).negate().add(1);
        return mean.multiply(
                ComplexFunctions.sqrt(mean.multiply(mean).reciprocal().negate().add(1))
                        .add(1));
    }

    /** The filter times {@code (1 + z)^count}, scaled to sum to 1. */
    static List<Real> withZerosAtNyquist(List<Real> filter, int count) {
        Real sum = Convolution.sum(filter);
        return Convolution.scale(
                Convolution.of(filter, Convolution.power(count, sum.precision(), 1, 1)),
                sum.multiply(Rational.ONE.scaleByTwo(count)).reciprocal());
    }

    /** A polynomial in {@code y = sin^2(w/2) = (2 - z - 1/z) / 4} as a symmetric filter. */
    static List<Real> symmetricFilter(List<Real> polynomial) {
        int degree = polynomial.size() - 1;
        Real quarter = Real.of(Rational.of(-1, 4), polynomial.get(0).precision());
        List<Real> y = List.of(quarter, quarter.multiply(-2), quarter);
        List<Real> filter = List.of(polynomial.get(degree));
        for (int k = 1; k <= degree; k++) {
            filter = new ArrayList<>(Convolution.of(filter, y));
            filter.set(k, filter.get(k).add(polynomial.get(degree - k)));
        }
        return filter;
    }

    /** All of P, with {@code count} zeros at the Nyquist frequency. */
    static List<Real> unfactored(int moments, int count, int precision) {
        List<Real> polynomial =
                polynomial(moments).stream().map(c -> Real.of(c, precision)).toList();
        return withZerosAtNyquist(symmetricFilter(polynomial), count);
    }
}
