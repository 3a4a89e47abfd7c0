package dev.mathconst;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

final class SequencesTest {
    @Test
    void factorialsAreTheNearestAndEndWhereTheirTypeDoes() {
        BigInteger exact = BigInteger.ONE;
        for (int n = 0; n <= 171; n++) {
            exact = exact.multiply(BigInteger.valueOf(Math.max(n, 1)));
            assertThat(n < Sequences.LONG_FACTORIAL_LENGTH).isEqualTo(exact.bitLength() < 64);
            assertThat(n < Sequences.FACTORIAL_LENGTH).isEqualTo(Double.isFinite(exact.doubleValue()));
            assertThat(n < Sequences.Floats.FACTORIAL_LENGTH).isEqualTo(Float.isFinite(exact.floatValue()));
            if (n < Sequences.LONG_FACTORIAL_LENGTH) {
                assertThat(Sequences.longFactorial(n)).isEqualTo(exact.longValueExact());
            }
            if (n < Sequences.FACTORIAL_LENGTH) {
                Reference.assertNearest(n + "!", Sequences.factorial(n), new BigDecimal(exact));
            }
            if (n < Sequences.Floats.FACTORIAL_LENGTH) {
                Reference.assertNearestFloat(n + "!", Sequences.Floats.factorial(n), new BigDecimal(exact));
            }
        }
    }

    @Test
    void bernoulliNumbersAreTheNearestAndEndWhereTheirTypeDoes() {
        // Akiyama and Tanigawa's triangle, exactly: every entry is multiplied by a common denominator.
        int count = Sequences.BERNOULLI_LENGTH + 1;
        BigInteger denominator = BigInteger.ONE;
        for (int k = 2; k <= count; k++) {
            denominator = denominator.multiply(BigInteger.valueOf(k));
        }
        BigInteger[] row = new BigInteger[count];
        for (int n = 0; n < count; n++) {
            row[n] = denominator.divide(BigInteger.valueOf(n + 1));
            for (int k = n; k > 0; k--) {
                row[k - 1] = row[k - 1].subtract(row[k]).multiply(BigInteger.valueOf(k));
            }
            BigDecimal exact = new BigDecimal(n == 1 ? row[0].negate() : row[0])
                    .divide(new BigDecimal(denominator), new MathContext(110, RoundingMode.HALF_EVEN));
            if (n < Sequences.BERNOULLI_LENGTH) {
                Reference.assertNearest("B" + n, Sequences.bernoulli(n), exact);
                assertThat(Sequences.Big.bernoulli(n)).isEqualToIgnoringScale(exact);
            } else {
                assertThat(Math.abs(exact.doubleValue())).isPositiveInfinity();
            }
            if (n < Sequences.Floats.BERNOULLI_LENGTH) {
                Reference.assertNearestFloat("B" + n, Sequences.Floats.bernoulli(n), exact);
            } else if (n == Sequences.Floats.BERNOULLI_LENGTH) {
                assertThat(Math.abs(exact.floatValue())).isPositiveInfinity();
            }
        }
    }

    @Test
    void anIndexBeyondATableThrows() {
        assertThrows(IndexOutOfBoundsException.class, () -> Sequences.longFactorial(21));
        assertThrows(IndexOutOfBoundsException.class, () -> Sequences.factorial(-1));
    }

    @Test
    void callersCannotChangeATable() {
        Sequences.factorial()[3] = 0;

        assertThat(Sequences.factorial(3)).isEqualTo(6.0);
    }
}
