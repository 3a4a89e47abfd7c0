package dev.mathconst.generator.math.number;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideProductsTest {
    @Test
    void holdsTheSumAtEveryCornerThatIsTried() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            int length = 1 + random.nextInt(40);
            int spread = 1 + random.nextInt(trial % 2 == 0 ? 4 : 600);
            Real[] a = new Real[length];
            Real[] b = new Real[length];
            Arrays.setAll(a, k -> wide(random, spread));
            Arrays.setAll(b, k -> wide(random, spread));
            Ball sum = Objects.requireNonNull(WideProducts.convolve(a, b, 0, length - 1));
            for (int direction : new int[] {-1, 1}) {
                Rational extreme = Rational.ZERO;
                for (int j = 0; j < length; j++) {
                    List<Rational> others = ends(b[length - 1 - j]);
                    extreme = extreme.add(ends(a[j]).stream()
                            .flatMap(x -> others.stream().map(x::multiply))
                            .max((x, y) -> direction * x.compareTo(y))
                            .orElseThrow());
                }
                assertThat(extreme).isAtLeast(sum.lower().toRational());
                assertThat(extreme).isAtMost(sum.upper().toRational());
            }
        }
    }

    @Test
    void leavesNarrowBallsToExactArithmetic() {
        Real[] narrow = {Real.pi(128)};
        assertThat(WideProducts.convolve(narrow, narrow, 0, 0)).isNull();
    }

    private static Real wide(Random random, int spread) {
        BigInteger mantissa = new BigInteger(100, random).subtract(BigInteger.ONE.shiftLeft(99));
        int exponent = random.nextInt(spread) - 100;
        return Real.of(Ball.of(mantissa, exponent, Magnitude.powerOfTwo(exponent + 104 - random.nextInt(24)), 128));
    }

    private static List<Rational> ends(Real x) {
        return List.of(x.ball().lower().toRational(), x.ball().upper().toRational());
    }
}
