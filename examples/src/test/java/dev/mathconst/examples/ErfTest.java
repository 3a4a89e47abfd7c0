package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErfTest {
    private static double[] arguments() {
        Random random = new Random(2);
        return Stream.of(
                        random.doubles(1000, -6.5, 6.5),
                        random.doubles(2000, -1, 1),
                        random.ints(300, -1074, 0).mapToDouble(k -> Math.scalb(1 + random.nextDouble(), k)),
                        IntStream.rangeClosed(1, 48).mapToDouble(k -> k / 8.0),
                        IntStream.rangeClosed(1, 48).mapToDouble(k -> Math.nextDown(k / 8.0)))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    @Test
    void isWithinOneUlp() {
        for (double x : arguments()) {
            assertWithMessage("erf(%s)", x)
                    .that(Oracle.ulps(Erf.erf(x), Oracle.erf(x)))
                    .isLessThan(1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-0.0, -0.0", "6, 1", "1e300, 1", "Infinity, 1", "-Infinity, -1", "NaN, NaN"})
    void hasTheLimitsOfTheFunction(double x, double expected) {
        assertThat(Erf.erf(x)).isEqualTo(expected);
    }

    @Test
    void bulkGivesTheSameBitsInPlace() {
        double[] values = arguments();
        double[] expected = Arrays.stream(values).map(Erf::erf).toArray();
        Erf.erf(values, values);
        assertThat(values).isEqualTo(expected);
    }
}
