package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's double functions have 29 bits to spare as an oracle for floats. */
class FastFloatsTest {
    /** A prime, so that the sample meets all patterns of low bits. */
    private static final int STRIDE = 1021;

    private static double ulps(float computed, double truth) {
        int exponent = Math.max(Math.getExponent(truth), Float.MIN_EXPONENT);
        return Math.scalb(Math.abs(computed - truth), 23 - exponent);
    }

    private static double worst(DoubleUnaryOperator function, DoubleUnaryOperator oracle) {
        return IntStream.range(0, Float.floatToIntBits(Float.MAX_VALUE) / STRIDE)
                .mapToDouble(k -> Float.intBitsToFloat(k * STRIDE) * (k % 2 == 0 ? 1 : -1))
                .map(x -> ulps((float) function.applyAsDouble(x), oracle.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    @Test
    void sineIsWithinThreeUlps() {
        assertThat(worst(x -> FastFloats.sin((float) x), Math::sin)).isLessThan(3.0);
    }

    @Test
    void sineKeepsItsAccuracyBesideItsZeros() {
        double worst = IntStream.range(1, 340_000)
                .mapToDouble(k -> (float) (k * Math.PI))
                .map(x -> ulps(FastFloats.sin((float) x), Math.sin(x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(3.0);
    }

    @Test
    void tanhIsWithinThreeUlps() {
        assertThat(worst(x -> FastFloats.tanh((float) x), Math::tanh)).isLessThan(3.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "-0.0, -0.0, -0.0", "Infinity, NaN, 1", "-Infinity, NaN, -1", "NaN, NaN, NaN"})
    void keepSignedZerosAndLimits(float x, float sine, float tanh) {
        assertThat(FastFloats.sin(x)).isEqualTo(sine);
        assertThat(FastFloats.tanh(x)).isEqualTo(tanh);
    }
}
