package dev.mathconst.examples;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NttTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "300, 725"})
    void agreesWithLongMultiplication(int first, int second) {
        long modulus = 998_244_353;
        Random random = new Random(first);
        long[] a = random.longs(first, -modulus, modulus).toArray();
        long[] b = random.longs(second, -modulus, modulus).toArray();
        long[] expected = new long[first + second - 1];
        for (int i = 0; i < first; i++) {
            for (int j = 0; j < second; j++) {
                expected[i + j] = Math.floorMod(expected[i + j] + a[i] * b[j], modulus);
            }
        }
        assertThat(Ntt.convolve(a, b)).isEqualTo(expected);
    }
}
