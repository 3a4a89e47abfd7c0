package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiteralsTest {
    @Test
    void printsWhatPythonsReprDoes() {
        double[] values = {
            0.1, 100, -0.0, 1e-4, 1e-5, 1e15, 1e16, 2e22 * 10, 1e22 * 10, 0x1p-44, Double.MIN_VALUE, Double.MAX_VALUE
        };
        assertThat(Arrays.stream(values)
                        .mapToObj(value -> Literals.of(value, FloatType.DOUBLE))
                        .toList())
                .containsExactly(
                        "0.1",
                        "100.0",
                        "-0.0",
                        "0.0001",
                        "1e-5",
                        "1000000000000000.0",
                        "1e16",
                        "2e23",
                        "1e23",
                        "5.684341886080802e-14",
                        "5e-324",
                        "1.7976931348623157e308")
                .inOrder();
        assertThat(Literals.of(0.1f, FloatType.FLOAT)).isEqualTo("0.1f");
        assertThat(Literals.of(Float.MIN_VALUE, FloatType.FLOAT)).isEqualTo("1e-45f");
    }

    @Test
    void readsBackAndIsNeverLongerThanTheJdks() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double wide = Math.scalb(i % 4 == 0 ? 1 : random.nextDouble(), random.nextInt(2090) - 1066);
            String text = Literals.of(wide, FloatType.DOUBLE);
            assertThat(Double.parseDouble(text)).isEqualTo(wide);
            assertThat(digits(text)).isAtMost(digits(Double.toString(wide)));
            float narrow = Float.intBitsToFloat(random.nextInt(0x7f800000));
            assertThat(Float.parseFloat(Literals.of(narrow, FloatType.FLOAT))).isEqualTo(narrow);
            assertThat(digits(Literals.decimal(narrow, FloatType.FLOAT))).isAtMost(digits(Float.toString(narrow)));
        }
    }

    @Test
    void boundsRoundUp() {
        assertThat(Literals.roundedUp(1.2301e-16)).isEqualTo("1.24e-16");
        assertThat(Literals.roundedUp(0.5)).isEqualTo("0.5");
    }

    private static int digits(String decimal) {
        return new BigDecimal(decimal).stripTrailingZeros().precision();
    }
}
