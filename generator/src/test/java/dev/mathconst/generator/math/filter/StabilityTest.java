package dev.mathconst.generator.math.filter;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityTest {
    @Test
    void theEdgeOfTheTriangleIsDecidedToTheLastBit() {
        assertThat(isStable(1, 0, 1)).isFalse();
        assertThat(isStable(1, 0, Math.nextDown(1.0))).isTrue();
        assertThat(isStable(1, -1.5, 0.5)).isFalse();
        assertThat(isStable(1, -1.5, Math.nextUp(0.5))).isTrue();
        assertThat(isStable(1, 1, Double.MIN_VALUE)).isTrue();
        assertThat(isStable(1, Double.NaN)).isFalse();
    }

    @Test
    void aPolynomialIsStableJustWhenItsRootsAreInside() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            double[] a = new double[9];
            a[0] = 2;
            boolean inside = true;
            for (int degree = 1; degree < a.length; degree++) {
                // Eighths keep every product exact.
                double root = (random.nextInt(19) - 9) / 8.0;
                inside &= Math.abs(root) < 1;
                for (int k = degree; k > 0; k--) {
                    a[k] -= root * a[k - 1];
                }
            }
            assertThat(isStable(a)).isEqualTo(inside);
        }
    }

    @ParameterizedTest
    @CsvSource({"-1.5, 0.9", "1.9, 0.91", "0.3, -0.5", "0, 0", "0, 0.5"})
    void theMarginIsTheLeastSizeOnTheCircle(double a1, double a2) {
        double least = IntStream.rangeClosed(0, 100_000)
                .mapToDouble(k -> Math.PI * k / 100_000)
                .map(w -> Math.hypot((1 + a2) * Math.cos(w) + a1, (1 - a2) * Math.sin(w)))
                .min()
                .orElseThrow();
        assertThat(Stability.margin(a1, a2)).isWithin(1e-7).of(least);
    }

    private static boolean isStable(double... denominator) {
        return Stability.isStable(List.of(denominator));
    }
}
