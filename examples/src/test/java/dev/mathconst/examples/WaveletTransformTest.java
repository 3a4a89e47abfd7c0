package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveletTransformTest {
    @Test
    void aRoundTripGivesTheSignalBack() {
        double[] signal = new Random(5).doubles(1024, -1, 1).toArray();
        double[] coefficients = WaveletTransform.forward(signal, 10);
        assertThat(energy(coefficients)).isWithin(1e-11).of(energy(signal));
        assertThat(WaveletTransform.inverse(coefficients, 10))
                .usingTolerance(1e-14)
                .containsExactly(signal)
                .inOrder();
    }

    @Test
    void aCubicHasNoDetailsAwayFromTheEnds() {
        double[] cubic = IntStream.range(0, 64)
                .mapToDouble(k -> Math.pow(k / 32.0 - 1, 3))
                .toArray();
        assertThat(energy(Arrays.copyOfRange(WaveletTransform.forward(cubic, 1), 32, 61)))
                .isLessThan(1e-30);
    }

    private static double energy(double[] values) {
        return Arrays.stream(values).map(x -> x * x).sum();
    }
}
