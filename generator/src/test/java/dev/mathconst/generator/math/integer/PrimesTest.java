package dev.mathconst.generator.math.integer;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Precision;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimesTest {
    private final Primes primes = new Primes(() -> {});

    @Test
    void smallNumbersAgreeWithTrialDivision() {
        for (int n = -2; n < 3000; n++) {
            int value = n;
            boolean prime = n > 1 && IntStream.range(2, n).noneMatch(d -> value % d == 0);
            assertWithMessage("%s", n)
                    .that(primes.isPrime(BigInteger.valueOf(n)))
                    .isEqualTo(prime);
        }
    }

    @ParameterizedTest
    @CsvSource({"151, 21291601", "399165290221, 798330580441", "1287836182261, 2575672364521"})
    void strongPseudoprimesAreComposite(BigInteger p, BigInteger q) {
        assertThat(primes.isPrime(p.multiply(q))).isFalse();
    }

    @Test
    void aProbablePrimeIsNotProven() {
        assertThat(Evaluations.decide("is_prime(2^61 - 1)", 5, Precision.BIG).proven())
                .isTrue();
        assertThat(Evaluations.decide("is_prime(2^127 - 1)", 5, Precision.BIG).proven())
                .isFalse();
    }

    @Test
    void primitiveRootsAgreeWithASearch() {
        for (int n = 2; n < 260; n++) {
            int modulus = n;
            long units =
                    IntStream.range(1, n).filter(a -> order(a, modulus) > 0).count();
            Optional<BigInteger> least = IntStream.range(1, n)
                    .filter(a -> order(a, modulus) == units)
                    .mapToObj(BigInteger::valueOf)
                    .findFirst();
            assertWithMessage("%s", n)
                    .that(primes.primitiveRoot(BigInteger.valueOf(n)))
                    .isEqualTo(least);
        }
    }

    private static int order(int a, int modulus) {
        for (int k = 1, power = a; k < modulus; k++, power = power * a % modulus) {
            if (power == 1) {
                return k;
            }
        }
        return 0;
    }

    @Test
    void bezoutsIdentityHoldsForEverySign() {
        for (int m = -12; m <= 12; m++) {
            for (int n = -12; n <= 12; n++) {
                Modular.Bezout found = Modular.extendedEuclid(BigInteger.valueOf(m), BigInteger.valueOf(n));
                assertThat(found.gcd()).isEqualTo(BigInteger.valueOf(m).gcd(BigInteger.valueOf(n)));
                assertThat(m * found.x().intValue() + n * found.y().intValue())
                        .isEqualTo(found.gcd().intValue());
            }
        }
    }
}
