package dev.mathconst.examples;

import dev.mathconst.MathConstants;
import java.util.Arrays;

/** Exact convolution by a number-theoretic transform. Change the modulus, and the build finds the other constants. */
@MathConstants({
    "long MODULUS = 119*2^23 + 1",
    "int LEVELS = ilog2((MODULUS - 1) & -(MODULUS - 1))",
    "long ROOTS = [powmod(primitive_root(MODULUS), (MODULUS - 1) >> k, MODULUS) for k in 0..LEVELS]",
    "long INVERSE_ROOTS = mod_inverse(ROOTS, MODULUS)",
    "long INVERSE_SIZES = [mod_inverse(2^k, MODULUS) for k in 0..LEVELS]"
})
public final class Ntt {
    private static final long P = NttMath.MODULUS;

    private Ntt() {}

    /** The coefficients of the product of two polynomials, modulo 998,244,353. */
    public static long[] convolve(long[] a, long[] b) {
        if (a.length == 0 || b.length == 0) {
            return new long[0];
        }
        int length = a.length + b.length - 1;
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
        if (levels > NttMath.LEVELS) {
            throw new IllegalArgumentException("the product may have at most 2^" + NttMath.LEVELS + " coefficients");
        }
        long[] product = forward(a, levels);
        long[] other = forward(b, levels);
        Arrays.setAll(product, k -> product[k] * other[k] % P * NttMath.inverseSizes(levels) % P);
        inverse(product, levels);
        return Arrays.copyOf(product, length);
    }

    /** Decimation in frequency. The result is in bit-reversed order, which the inverse takes as it is. */
    private static long[] forward(long[] coefficients, int levels) {
        long[] x = new long[1 << levels];
        Arrays.setAll(x, k -> k < coefficients.length ? Math.floorMod(coefficients[k], P) : 0);
        for (int level = levels; level > 0; level--) {
            int half = 1 << (level - 1);
            long twiddle = 1;
            for (int k = 0; k < half; k++, twiddle = twiddle * NttMath.roots(level) % P) {
                for (int i = k; i < x.length; i += 2 * half) {
                    long difference = x[i] - x[i + half] + P;
                    x[i] = (x[i] + x[i + half]) % P;
                    x[i + half] = difference * twiddle % P;
                }
            }
        }
        return x;
    }

    private static void inverse(long[] x, int levels) {
        for (int level = 1; level <= levels; level++) {
            int half = 1 << (level - 1);
            long twiddle = 1;
            for (int k = 0; k < half; k++, twiddle = twiddle * NttMath.inverseRoots(level) % P) {
                for (int i = k; i < x.length; i += 2 * half) {
                    long turned = x[i + half] * twiddle % P;
                    x[i + half] = (x[i] - turned + P) % P;
                    x[i] = (x[i] + turned) % P;
                }
            }
        }
    }
}
