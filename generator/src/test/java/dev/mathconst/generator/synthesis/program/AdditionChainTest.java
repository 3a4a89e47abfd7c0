package dev.mathconst.generator.synthesis.program;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AdditionChainTest {
    @Test
    void lengthsAreKnuths() {
        // TAOCP 4.6.3: c(r), the least exponent that needs r steps, and d(r), the number of exponents that do.
        int[] least = new int[15];
        int[] count = new int[15];
        for (int exponent = 1087; exponent >= 1; exponent--) {
            int length = checkedLength(exponent);
            least[length] = exponent;
            count[length]++;
        }
        assertThat(least).isEqualTo(new int[] {1, 2, 3, 5, 7, 11, 19, 29, 47, 71, 127, 191, 379, 607, 1087});
        assertThat(Arrays.copyOf(count, 11)).isEqualTo(new int[] {1, 1, 2, 3, 5, 9, 15, 26, 44, 78, 136});
    }

    @Test
    void longChainsAreNoWorseThanTheBinaryMethod() {
        for (int exponent : new int[] {2049, 4095, 10_000, 12_509, 65_521, 65_535, 65_536}) {
            int binary = 30 - Integer.numberOfLeadingZeros(exponent) + Integer.bitCount(exponent);
            assertThat(checkedLength(exponent)).isAtMost(binary);
        }
    }

    @Test
    @Tag("slow")
    void aPlainSearchFindsNoShorterChain() {
        for (int exponent = 2; exponent <= AdditionChain.OPTIMAL_LIMIT; exponent++) {
            int[] shorter = new int[checkedLength(exponent)];
            shorter[0] = 1;
            assertWithMessage("%s", exponent)
                    .that(reaches(shorter, 0, exponent))
                    .isFalse();
        }
    }

    private static boolean reaches(int[] chain, int last, int target) {
        int left = chain.length - 1 - last;
        for (int i = last; i >= 0 && left > 0 && chain[last] < target && chain[last] << left >= target; i--) {
            chain[last + 1] = chain[last] + chain[i];
            if (reaches(chain, last + 1, target)) {
                return true;
            }
        }
        return chain[last] == target;
    }

    private static int checkedLength(int exponent) {
        List<Integer> made = new ArrayList<>(List.of(1));
        for (AdditionChain.Link link : AdditionChain.of(exponent)) {
            assertThat(made.contains(link.left()) && made.contains(link.right()))
                    .isTrue();
            made.add(link.sum());
        }
        assertThat(made.get(made.size() - 1)).isEqualTo(exponent);
        return made.size() - 1;
    }
}
