package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipticTest {
    @Test
    void bothKindsAreWithinOneUlp() {
        Random random = new Random(3);
        double change = Math.sqrt(0.5);
        double[] moduli = Stream.of(
                        random.doubles(1000, -1, 1),
                        random.doubles(300, 0, 53).map(bits -> 1 - Math.pow(2, -bits)),
                        DoubleStream.of(
                                0, 1e-200, Math.nextDown(change), change, Math.nextUp(change), Math.nextDown(1.0)))
                .flatMapToDouble(part -> part)
                .toArray();
        for (double k : moduli) {
            List<BigDecimal> truth = Oracle.elliptic(k);
            assertWithMessage("K(%s)", k)
                    .that(Oracle.ulps(Elliptic.first(k), truth.get(0)))
                    .isLessThan(1.0);
            assertWithMessage("E(%s)", k)
                    .that(Oracle.ulps(Elliptic.second(k), truth.get(1)))
                    .isLessThan(1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, Infinity, 1", "-1, Infinity, 1", "1.0000001, NaN, NaN", "NaN, NaN, NaN"})
    void endsAtModulusOne(double k, double first, double second) {
        assertThat(Elliptic.first(k)).isEqualTo(first);
        assertThat(Elliptic.second(k)).isEqualTo(second);
    }
}
