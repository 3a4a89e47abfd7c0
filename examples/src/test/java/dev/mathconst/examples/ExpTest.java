package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpTest {
    private static double[] arguments() {
        Random random = new Random(1);
        double step = Math.log(2) / 128;
        return Stream.of(
                        random.doubles(3000, -745.1, 709.78),
                        random.doubles(1000, -1, 1),
                        random.doubles(500, -745.1, -707),
                        random.ints(1000, -130_000, 130_000).mapToDouble(k -> (k + 0.5) * step),
                        random.ints(200, -1074, 0).mapToDouble(k -> Math.scalb(k % 2 == 0 ? 1.3 : -1.3, k)),
                        DoubleStream.of(708, -708, Math.nextUp(708.0), 709.782712893384, -745.1332191019411))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    @Test
    void isWithinOneUlpOverTheWholeRange() {
        for (double x : arguments()) {
            assertWithMessage("exp(%s)", x)
                    .that(Oracle.ulps(Exp.exp(x), Oracle.exp(x)))
                    .isLessThan(1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1",
        "-0.0, 1",
        "709.7827128933841, Infinity",
        "1e300, Infinity",
        "Infinity, Infinity",
        "-745.14, 0",
        "-1e300, 0",
        "-Infinity, 0",
        "NaN, NaN"
    })
    void hasTheLimitsOfTheFunction(double x, double expected) {
        assertThat(Exp.exp(x)).isEqualTo(expected);
    }

    @Test
    void bulkGivesTheSameBitsInPlace() {
        double[] values = DoubleStream.concat(Arrays.stream(arguments()), DoubleStream.of(Double.NaN, 800, -800))
                .toArray();
        double[] expected = Arrays.stream(values).map(Exp::exp).toArray();
        Exp.exp(values, values);
        assertThat(values).isEqualTo(expected);
    }
}
