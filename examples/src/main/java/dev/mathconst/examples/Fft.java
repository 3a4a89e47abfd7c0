package dev.mathconst.examples;

import dev.mathconst.MathConstants;

/** A radix-2 fast Fourier transform whose twiddle factors are each the nearest double, with exact zeros and symmetry. */
@MathConstants({
    "int SIZE = 4096",
    "COS = [cos(2*pi*k/SIZE) for k in 0..SIZE/2 - 1]",
    "SIN = [sin(2*pi*k/SIZE) for k in 0..SIZE/2 - 1]"
})
public final class Fft {
    private Fft() {}

    /** Replaces x by the sums of {@code x[n] exp(-2 pi i k n / length)}, for a length that is a power of two up to 4096. */
    public static void transform(double[] re, double[] im) {
        int length = re.length;
        if (im.length != length || Integer.bitCount(length) != 1 || length > FftMath.SIZE) {
            throw new IllegalArgumentException("both arrays need one length, a power of two up to " + FftMath.SIZE);
        }
        for (int k = 1; k < length; k++) {
            int mirror = Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(length) + 1);
            if (k < mirror) {
                swap(re, k, mirror);
                swap(im, k, mirror);
            }
        }
        for (int half = 1; half < length; half *= 2) {
            for (int k = 0; k < half; k++) {
                double cos = FftMath.cos(k * FftMath.SIZE / (2 * half));
                double sin = FftMath.sin(k * FftMath.SIZE / (2 * half));
                for (int even = k; even < length; even += 2 * half) {
                    int odd = even + half;
                    double turnedRe = re[odd] * cos + im[odd] * sin;
                    double turnedIm = im[odd] * cos - re[odd] * sin;
                    re[odd] = re[even] - turnedRe;
                    im[odd] = im[even] - turnedIm;
                    re[even] += turnedRe;
                    im[even] += turnedIm;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
