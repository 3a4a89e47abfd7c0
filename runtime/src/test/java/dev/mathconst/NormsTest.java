package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** The oracle is decimal arithmetic of 40 digits. */
class NormsTest {
    private static final MathContext DIGITS = new MathContext(40);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static BigDecimal powerSum(IntFunction<BigDecimal> element, int length, int p) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < length; i++) {
            sum = sum.add(element.apply(i).abs().round(DIGITS).pow(p), DIGITS);
        }
        return sum;
    }

    private static void assertWithinTwoUlps(double actual, BigDecimal exact) {
        assertThat(TrueValue.ulps(actual, exact)).isAtMost(2);
    }

    @Test
    void doublesAreWithinTwoUlpsAtEveryScale() {
        Random random = new Random(1);
        for (int exponent = -1074; exponent <= 1023; exponent += 9) {
            int n = random.nextInt(1, 20);
            double size = Math.scalb(1.0, exponent);
            double[] a = random.doubles(n, -1, 1).map(x -> x * size).toArray();
            double[] b = random.doubles(n, -1, 1).map(x -> x * x * x * size).toArray();
            IntFunction<BigDecimal> element = i -> new BigDecimal(a[i]);
            IntFunction<BigDecimal> difference = i -> element.apply(i).subtract(new BigDecimal(b[i]));
            assertWithinTwoUlps(Norms.l1(a), powerSum(element, n, 1));
            assertWithinTwoUlps(Norms.l2(a), powerSum(element, n, 2).sqrt(DIGITS));
            assertWithinTwoUlps(Norms.l1Distance(a, b), powerSum(difference, n, 1));
            assertWithinTwoUlps(
                    Norms.l2Distance(a, b), powerSum(difference, n, 2).sqrt(DIGITS));
            assertWithinTwoUlps(
                    Norms.totalVariation(a), powerSum(i -> element.apply(i + 1).subtract(element.apply(i)), n - 1, 1));
            BigDecimal fourth = powerSum(difference, n, 4).sqrt(DIGITS).sqrt(DIGITS);
            assertThat(TrueValue.ulps(Norms.lpDistance(a, b, 4), fourth)).isAtMost(4);
        }
    }

    @Test
    void floatsNeitherOverflowNorUnderflow() {
        for (int exponent = -149; exponent <= 125; exponent++) {
            float unit = Math.scalb(1f, exponent);
            float[] v = {3 * unit, 0, -4 * unit};
            float[] w = {0, 0, -unit};
            assertThat(List.of(Norms.l1(v), Norms.l2(v), Norms.sup(v), Norms.totalVariation(v), Norms.lp(v, 1)))
                    .isEqualTo(List.of(7 * unit, 5 * unit, 4 * unit, 7 * unit, 7 * unit));
            assertThat(List.of(Norms.l1Distance(v, w), Norms.supDistance(v, w), Norms.l2Distance(v, w)))
                    .isEqualTo(List.of(6 * unit, 3 * unit, (float) (Math.sqrt(18) * unit)));
        }
    }

    @Test
    void lengthAddsNoError() {
        double[] doubles = new double[1 << 20];
        float[] floats = new float[1 << 20];
        Arrays.fill(doubles, 0.1);
        Arrays.fill(floats, 0.1f);
        assertThat(Norms.l1(doubles)).isEqualTo(0.1 * (1 << 20));
        assertWithinTwoUlps(Norms.l2(doubles), new BigDecimal(doubles[0] * (1 << 10)));
        assertThat(Norms.l1(floats)).isEqualTo(0.1f * (1 << 20));
        assertThat(Norms.l2(floats)).isEqualTo(0.1f * (1 << 10));
    }

    @Test
    void infinityWinsOverNaNAsInHypot() {
        double[] values = {0, -1, INFINITY, -INFINITY, Double.NaN, Double.MAX_VALUE};
        for (double x : values) {
            for (double y : values) {
                double[] v = {x, y};
                double expected = Math.hypot(x, y);
                assertThat(Norms.l2(v)).isEqualTo(expected);
                if (!Double.isFinite(x) || !Double.isFinite(y)) {
                    assertThat(List.of(Norms.l1(v), Norms.sup(v), Norms.lp(v, 3), Norms.l1Distance(v, new double[2])))
                            .isEqualTo(List.of(expected, expected, expected, expected));
                }
            }
        }
        assertThat(Norms.l2(new float[] {Float.NaN, Float.NEGATIVE_INFINITY})).isPositiveInfinity();
        assertThat(Norms.l1(new double[] {Double.MAX_VALUE, Double.MAX_VALUE})).isPositiveInfinity();
    }

    @Test
    void extremePowersKeepTheirRange() {
        assertThat(Norms.lp(new double[] {3, -4}, INFINITY)).isEqualTo(4.0);
        assertThat(Norms.lp(new double[] {3, -4}, 1e6)).isEqualTo(4.0);
        assertThat(Norms.lp(new double[] {0x1p-1000, 0x1p-1000}, 0x1p-10)).isEqualTo(0x1p24);
        // The powers are 1/2 and 1, though the ratio of the elements underflows.
        assertThat(Norms.lp(new double[] {0x1p-1024, 1}, 0x1p-10) / Math.pow(1.5, 1024))
                .isWithin(1e-12)
                .of(1);
    }

    @Test
    void countsFollowTheEqualityOfNumbers() {
        assertThat(Norms.l0(new double[] {0, -0.0, Double.MIN_VALUE, Double.NaN}))
                .isEqualTo(2);
        assertThat(Norms.hammingDistance(new float[] {0, 1, Float.NaN, 2}, new float[] {-0f, 1, Float.NaN, 3}))
                .isEqualTo(2);
    }

    @Test
    void rangesAreHonouredAndChecked() {
        double[] v = {Double.NaN, 3, -4, 0, Double.NaN};
        assertThat(Norms.l2(v, 1, 3)).isEqualTo(5.0);
        assertThat(Norms.supDistance(v, 1, v, 2, 2)).isEqualTo(7.0);
        assertThat(Norms.totalVariation(v, 1, 3)).isEqualTo(11.0);
        assertThat(List.of(Norms.l2(v, 5, 0), Norms.totalVariation(v, 5, 0), Norms.lp(v, 0, 0, 3)))
                .containsExactly(0.0, 0.0, 0.0);
        assertThrows(IndexOutOfBoundsException.class, () -> Norms.l1(v, 3, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> Norms.totalVariation(v, 0, -1));
        assertThrows(IllegalArgumentException.class, () -> Norms.lp(v, 0));
        assertThat(assertThrows(IllegalArgumentException.class, () -> Norms.l2Distance(v, new double[2])))
                .hasMessageThat()
                .contains("5 and 2");
    }
}
