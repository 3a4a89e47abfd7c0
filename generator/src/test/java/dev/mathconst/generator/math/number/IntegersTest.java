package dev.mathconst.generator.math.number;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegersTest {
    private final Random random = new Random(3);

    @Test
    void gcdAgreesWithTheJdk() {
        for (int round = 0; round < 2000; round++) {
            BigInteger common = new BigInteger(random.nextInt(200), random);
            BigInteger a = new BigInteger(random.nextInt(600), random).multiply(common);
            BigInteger b =
                    new BigInteger(random.nextInt(600), random).multiply(common).negate();
            assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
        }
    }

    @Test
    void rootsAreFloorsOnBothSidesOfAPower() {
        for (int round = 0; round < 1000; round++) {
            int n = 2 + random.nextInt(round % 10 == 0 ? 60 : 4);
            BigInteger root = new BigInteger(random.nextInt(300), random).add(BigInteger.ONE);
            assertThat(Integers.root(root.pow(n), n)).isEqualTo(root);
            assertThat(Integers.root(root.pow(n).subtract(BigInteger.ONE), n)).isEqualTo(root.subtract(BigInteger.ONE));
        }
    }
}
