package dev.mathconst.examples;

import dev.mathconst.MathConstants;
import java.util.Arrays;

/** The periodic discrete wavelet transform with four vanishing moments, and its inverse. */
@MathConstants({"SCALING = daubechies(4)", "WAVELET = wavelet_filter(SCALING)"})
public final class WaveletTransform {
    private WaveletTransform() {}

    /** The coarsest averages, then the details from coarse to fine. The length must divide by {@code 2^levels}. */
    public static double[] forward(double[] signal, int levels) {
        double[] result = copy(signal, levels);
        for (int level = 0; level < levels; level++) {
            int n = signal.length >> level;
            double[] finer = Arrays.copyOf(result, n);
            Arrays.fill(result, 0, n, 0);
            for (int i = 0; i < n / 2; i++) {
                for (int k = 0; k < WaveletTransformMath.SCALING_LENGTH; k++) {
                    double x = finer[(2 * i + k) % n];
                    result[i] += WaveletTransformMath.scaling(k) * x;
                    result[n / 2 + i] += WaveletTransformMath.wavelet(k) * x;
                }
            }
        }
        return result;
    }

    /** The transform is orthogonal, so its inverse is its transpose. */
    public static double[] inverse(double[] coefficients, int levels) {
        double[] result = copy(coefficients, levels);
        for (int level = levels - 1; level >= 0; level--) {
            int n = coefficients.length >> level;
            double[] coarser = Arrays.copyOf(result, n);
            Arrays.fill(result, 0, n, 0);
            for (int i = 0; i < n / 2; i++) {
                for (int k = 0; k < WaveletTransformMath.SCALING_LENGTH; k++) {
                    result[(2 * i + k) % n] += WaveletTransformMath.scaling(k) * coarser[i]
                            + WaveletTransformMath.wavelet(k) * coarser[n / 2 + i];
                }
            }
        }
        return result;
    }

    private static double[] copy(double[] values, int levels) {
        if (levels < 0 || levels > Integer.numberOfTrailingZeros(values.length)) {
            throw new IllegalArgumentException(values.length + " samples cannot be halved " + levels + " times");
        }
        return values.clone();
    }
}
