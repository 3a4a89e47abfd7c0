package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaussianTest {
    @Test
    void densityIntegratesToOne() {
        // The trapezoidal rule converges faster than any power of the step on a Gaussian.
        double sum = IntStream.rangeClosed(-200, 200)
                .mapToDouble(k -> Gaussian.density(3 + k / 8.0, 3, 2))
                .sum();
        assertThat(sum / 8).isWithin(1e-15).of(1);
    }

    @Test
    void logDensityIsTheLogarithmOfTheDensity() {
        assertThat(Gaussian.logDensity(1, 3, 2)).isWithin(1e-15).of(Math.log(Gaussian.density(1, 3, 2)));
    }
}
