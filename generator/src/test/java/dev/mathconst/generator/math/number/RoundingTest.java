package dev.mathconst.generator.math.number;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The JDK's parsers and BigDecimal round correctly, and share no code with ours. */
class RoundingTest {
    private final Random random = new Random(2);

    @Test
    void fractionsRoundAsTheJdkParsesThem() {
        for (int round = 0; round < 5000; round++) {
            int span = round % 2 == 0 ? 350 : 70;
            BigDecimal value = new BigDecimal(
                    new BigInteger(1 + random.nextInt(90), random).add(BigInteger.ONE),
                    random.nextInt(2 * span) - span);
            assertRounds(round % 3 == 0 ? value.negate() : value);
        }
    }

    @Test
    void tiesGoToEvenAndTheirNeighboursDoNot() {
        List<Double> points =
                new ArrayList<>(List.of(0.0, Double.MIN_VALUE, Math.nextDown(Double.MIN_NORMAL), Double.MAX_VALUE));
        random.longs(300, 0, 0x7ff0000000000000L).forEach(bits -> points.add(Double.longBitsToDouble(bits)));
        for (double point : points) {
            assertAroundTie(point, Math.ulp(point));
        }
        for (float point : new float[] {0, Float.MIN_VALUE, Float.MIN_NORMAL, 1, Math.nextUp(1f), Float.MAX_VALUE}) {
            assertAroundTie(point, Math.ulp(point));
        }
    }

    private static void assertAroundTie(double point, double ulp) {
        BigDecimal tie = new BigDecimal(point).add(new BigDecimal(ulp).multiply(new BigDecimal("0.5")));
        BigDecimal nudge = new BigDecimal(ulp).movePointLeft(40);
        List.of(tie, tie.add(nudge), tie.subtract(nudge)).forEach(RoundingTest::assertRounds);
    }

    private static void assertRounds(BigDecimal value) {
        Rational exact = Rational.of(value);
        assertWithMessage("%s", value)
                .that(FloatType.DOUBLE.round(exact))
                .isEqualTo(Double.parseDouble(value.toString()));
        assertWithMessage("%s", value).that(FloatType.FLOAT.round(exact)).isEqualTo((double)
                Float.parseFloat(value.toString()));
    }

    @Test
    void decimalEndsBracketTheTrueRounding() {
        for (int round = 0; round < 2000; round++) {
            int digits = 1 + random.nextInt(40);
            BigDecimal value = round % 4 == 0
                    ? BigDecimal.ONE.subtract(BigDecimal.valueOf(random.nextInt(21) - 10L, digits + 1))
                    : new BigDecimal(new BigInteger(150, random).add(BigInteger.ONE), random.nextInt(800) - 400);
            BigDecimal expected = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            Decimals.Ends ends = Decimals.round(Ball.of(Rational.of(value), 30 + random.nextInt(300)), digits);
            assertThat(ends.low()).isAtMost(expected);
            assertThat(ends.high()).isAtLeast(expected);
            assertThat(Decimals.round(Rational.of(value), digits)).isEqualToIgnoringScale(expected);
        }
    }
}
