package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.codegen.model.Power;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.RandomRoutines;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PowerEmitterTest {
    private static final List<Power> POWERS = Stream.of(
                    "0/1", "1/1", "2/1", "7/1", "15/1", "63/1", "191/1", "-1/1", "-2/1", "-3/1", "-15/1", "-200/1",
                    "1/2", "3/2", "7/2", "-1/2", "-3/2", "-5/2", "1/3", "2/3", "4/3", "8/3", "-1/3", "-2/3", "-4/3",
                    "-8/3")
            .map(text -> text.split("/", -1))
            .map(terms -> new Power(
                    "p" + terms[0].replace('-', 'm') + "over" + terms[1],
                    "",
                    Rational.of(Long.parseLong(terms[0]), Long.parseLong(terms[1])),
                    true))
            .toList();
    private static final Compiled COMPILED = Compiled.of(8, POWERS);

    @ParameterizedTest
    @EnumSource(FloatType.class)
    void specialValuesAreThoseOfMathPow(FloatType type) {
        double[] special = {0.0, -0.0, 1, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -2};
        for (Power power : POWERS) {
            for (double x : special) {
                assertWithMessage("%s(%s)", power.name(), x)
                        .that(COMPILED.scalar(type, power.name(), x))
                        .isEqualTo(RandomRoutines.round(
                                type, Math.pow(x, power.exponent().toDouble())));
            }
        }
    }

    /** With y for x^(n/d), y^d / x^n - 1 is d times the relative error; all of it in 60 digits. */
    @ParameterizedTest
    @EnumSource(FloatType.class)
    void theStatedBoundHoldsToTheEndsOfTheRange(FloatType type) {
        Random random = new Random(1);
        MathContext wide = new MathContext(60);
        for (Power power : POWERS.subList(1, POWERS.size())) {
            int n = power.exponent().numerator().intValueExact();
            int d = power.exponent().denominator().intValueExact();
            double[] in = new double[300];
            for (int i = 0; i < in.length; i++) {
                double edge = i % 3 == 0 ? type.maxExponent() - 1 : type.minExponent() - type.bits() + 3;
                double size = i < 150
                        ? random.nextDouble() * 4 - 2
                        : edge + random.nextDouble() * (i % 3 == 0 ? 1.9 : type.bits());
                in[i] = RandomRoutines.round(
                        type,
                        Math.pow(2, Math.max(type.minExponent() - 9, Math.min(type.maxExponent(), size * d / n))));
                double y = COMPILED.scalar(type, power.name(), in[i]);
                assertWithMessage("%s(%s)", power.name(), in[i])
                        .that(y > 0 && Double.isFinite(y))
                        .isTrue();
                BigDecimal ratio = new BigDecimal(y)
                        .pow(d, wide)
                        .divide(new BigDecimal(in[i]).round(wide).pow(n, wide), wide);
                double ulps = Math.abs(ratio.subtract(BigDecimal.ONE).doubleValue())
                        / d
                        * Math.scalb(y, (int) -type.ulpExponent(Math.getExponent(y)));
                if (Math.getExponent(y) >= type.minExponent()) {
                    assertWithMessage("%s(%s)", power.name(), in[i]).that(ulps).isAtMost(power.ulps(type) + 1e-30);
                }
            }
            for (int length : new int[] {150, 300}) {
                double[] expected = in.clone();
                Arrays.setAll(expected, i -> i < length ? COMPILED.scalar(type, power.name(), in[i]) : in[i]);
                assertThat(COMPILED.bulk(type, power.name(), in, 0, 0, length, true))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void longFormsAreExactOrThrow() {
        assertThat(COMPILED.call("p0over1", 0L)).isEqualTo(1L);
        assertThat(COMPILED.call("p63over1", -2L)).isEqualTo(Long.MIN_VALUE);
        assertThat(COMPILED.call("p15over1", 18L))
                .isEqualTo(BigInteger.valueOf(18).pow(15).longValueExact());
        assertThrows(ArithmeticException.class, () -> COMPILED.call("p15over1", 19L));
        assertThrows(ArithmeticException.class, () -> COMPILED.call("p63over1", 2L));
    }
}
