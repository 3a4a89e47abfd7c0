package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PolynomialsTest {
    private static final double DOUBLE_UNIT = 0x1p-53;
    private static final double FLOAT_UNIT = 0x1p-24;

    static IntStream lengths() {
        return IntStream.rangeClosed(0, 30);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void staysWithinHornersBoundOfTheExactValue(int length) {
        Random random = new Random(length);
        for (int trial = 0; trial < 10; trial++) {
            float[] f = narrow(random.doubles(length, -1, 1).toArray());
            double[] c = IntStream.range(0, length).mapToDouble(k -> f[k]).toArray();
            float x = (float) random.nextDouble(-1.5, 1.5);

            assertClose(Polynomials.evaluate(c, x), c, x, 0, 1, DOUBLE_UNIT);
            assertClose(Polynomials.even(c, x), c, x, 0, 2, DOUBLE_UNIT);
            assertClose(Polynomials.odd(c, x), c, x, 1, 2, DOUBLE_UNIT);
            assertClose(Polynomials.Floats.evaluate(f, x), c, x, 0, 1, FLOAT_UNIT);
            assertClose(Polynomials.Floats.even(f, x), c, x, 0, 2, FLOAT_UNIT);
            assertClose(Polynomials.Floats.odd(f, x), c, x, 1, 2, FLOAT_UNIT);
        }
    }

    @Test
    void dividesOnePolynomialByAnother() {
        assertThat(Polynomials.rational(new double[] {1, 2, 3}, new double[] {4, 2}, 2))
                .isEqualTo(17.0 / 8);
        assertThat(Polynomials.Floats.rational(new float[] {1, 2, 3}, new float[] {4, 2}, -3))
                .isEqualTo(-11f);
    }

    @Test
    void rationalFunctionsDoNotOverflowOnTheWay() {
        double[] cubic = {1, 1, 1, 6};
        double[] square = {1, 1, 2};
        double[] padded = {1, 1, 2, 0, 0, 0};

        assertThat(Polynomials.rational(cubic, square, -0x1p600)).isEqualTo(-0x3p600);
        assertThat(Polynomials.rational(square, new double[] {1, 1, 1, 4}, 0x1p400))
                .isEqualTo(0x1p-401);
        assertThat(Polynomials.rational(padded, padded, 1e300)).isEqualTo(1.0);
        assertThat(Polynomials.rational(padded, square, Double.NEGATIVE_INFINITY))
                .isEqualTo(1.0);
        assertThat(Polynomials.rational(cubic, square, Double.NEGATIVE_INFINITY))
                .isNegativeInfinity();
        assertThat(Polynomials.rational(new double[] {0, 0, 0x1p-600}, new double[] {0x1p600}, 0x1p1000))
                .isEqualTo(0x1p800);
        assertThat(Polynomials.rational(square, cubic, Double.POSITIVE_INFINITY))
                .isZero();
        assertThat(Polynomials.rational(new double[0], square, 1e300)).isZero();
        assertThat(Polynomials.rational(cubic, square, Double.NaN)).isNaN();
        assertThat(Polynomials.Floats.rational(narrow(cubic), narrow(square), 0x1p100f))
                .isEqualTo(0x3p100f);
    }

    /** Against the exact sum of c[k] x^(first + step k), within gamma(3 length) of the sum of the terms' sizes. */
    private static void assertClose(double actual, double[] c, double x, int first, int step, double unit) {
        BigDecimal sum = BigDecimal.ZERO;
        double size = 0;
        for (int k = 0; k < c.length; k++) {
            BigDecimal term = new BigDecimal(x).pow(first + step * k).multiply(new BigDecimal(c[k]));
            sum = sum.add(term);
            size += Math.abs(c[k] * Math.pow(x, first + step * k));
        }
        double roundings = 3 * c.length * unit;
        assertWithMessage("%s at %s", Arrays.toString(c), x)
                .that(new BigDecimal(actual).subtract(sum).abs())
                .isAtMost(new BigDecimal(roundings / (1 - roundings) * size));
    }

    private static float[] narrow(double[] values) {
        float[] floats = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            floats[k] = (float) values[k];
        }
        return floats;
    }
}
