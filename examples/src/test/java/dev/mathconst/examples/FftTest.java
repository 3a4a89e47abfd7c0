package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 64, 4096})
    void agreesWithTheDefinition(int length) {
        Random random = new Random(length);
        double[] signalRe = random.doubles(length, -1, 1).toArray();
        double[] signalIm = random.doubles(length, -1, 1).toArray();
        double[] re = signalRe.clone();
        double[] im = signalIm.clone();
        Fft.transform(re, im);
        for (int k = 0; k < length; k += 1 + length / 50) {
            double sumRe = 0;
            double sumIm = 0;
            for (int n = 0; n < length; n++) {
                double angle = -2 * Math.PI * (k * n % length) / length;
                sumRe += signalRe[n] * Math.cos(angle) - signalIm[n] * Math.sin(angle);
                sumIm += signalRe[n] * Math.sin(angle) + signalIm[n] * Math.cos(angle);
            }
            assertThat(Math.hypot(re[k] - sumRe, im[k] - sumIm)).isAtMost(length * Math.ulp(1.0));
        }
    }

    @Test
    void aQuarterTurnIsExact() {
        double[] re = {0, 1, 0, 0};
        double[] im = new double[4];
        Fft.transform(re, im);
        assertThat(re).usingTolerance(0).containsExactly(1, 0, -1, 0).inOrder();
        assertThat(im).usingTolerance(0).containsExactly(0, -1, 0, 1).inOrder();
    }
}
