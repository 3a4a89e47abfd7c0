package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PowersTest {
    record Case(String name, int numerator, int denominator) {}

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>(List.of(
                new Case("powThreeHalves", 3, 2),
                new Case("powFiveHalves", 5, 2),
                new Case("powMinusHalf", -1, 2),
                new Case("powMinusThreeHalves", -3, 2),
                new Case("powTwoThirds", 2, 3),
                new Case("powFourThirds", 4, 3),
                new Case("powMinusThird", -1, 3)));
        for (int n = -16; n <= 32; n++) {
            if (n < 0 || n > 1) {
                cases.add(new Case(n < 0 ? "powMinus" + -n : "pow" + n, n, 1));
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isWithinARoundingForEachFactor(Case power) throws ReflectiveOperationException {
        Method doubles = Powers.class.getMethod(power.name, double.class);
        Method floats = Powers.Floats.class.getMethod(power.name, float.class);
        Random random = new Random(power.numerator);
        for (int trial = 0; trial < 20; trial++) {
            float x = random.nextFloat(0.2f, 5);
            assertClose(power, x, (double) doubles.invoke(null, (double) x), 0x1p-53);
            assertClose(power, x, (float) floats.invoke(null, x), 0x1p-24);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void treatsSpecialValuesAsMathPowDoes(Case power) throws ReflectiveOperationException {
        Method method = Powers.class.getMethod(power.name, double.class);
        for (double x :
                new double[] {0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertWithMessage("at %s", x)
                    .that(method.invoke(null, x))
                    .isEqualTo(StrictMath.pow(x, (double) power.numerator / power.denominator));
        }
    }

    @Test
    void longFormsAreExactOrThrow() {
        assertThat(Powers.pow18(10L)).isEqualTo(1_000_000_000_000_000_000L);
        assertThat(Powers.pow21(-8L)).isEqualTo(Long.MIN_VALUE);
        assertThrows(ArithmeticException.class, () -> Powers.pow21(8L));
    }

    /** Compares actual^denominator with x^numerator, which takes no root. */
    private static void assertClose(Case power, double x, double actual, double unit) {
        BigDecimal exact = new BigDecimal(x).pow(power.numerator, MathContext.DECIMAL128);
        BigDecimal ratio = new BigDecimal(actual).pow(power.denominator).divide(exact, MathContext.DECIMAL128);
        int roundings = 2 * Math.abs(power.numerator) + 2;
        assertWithMessage("at %s", x)
                .that(ratio.subtract(BigDecimal.ONE).abs().doubleValue())
                .isAtMost(roundings * power.denominator * unit);
    }
}
