package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.Generator;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.PowerSteps;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.RandomRoutines;
import dev.mathconst.generator.synthesis.program.Recipe;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A power or a quotient is infinite only where its true value is, by exact arithmetic. */
class EarlyOverflowTest {
    @Test
    void theKnownCasesCompileToTheRightValues() {
        String source = Generator.generate("""
                package = "sample"
                class = "Sample"
                [powers]
                p12 = "12"
                m = "-13/3"
                [polynomials.q]
                coefficients = "[0, 1e30]"
                denominator = "[1, 0, 1e-10]"
                """, "sample.toml").source().orElseThrow();
        Compiled compiled = Compiled.of(8, Map.of("Sample", source));

        assertThat(compiled.scalar(FloatType.FLOAT, "p12", 1625.4987f))
                .isWithin(11 * Math.ulp(Float.MAX_VALUE))
                .of(3.4028233e38f);
        assertThat(compiled.bulk(FloatType.FLOAT, "p12", new double[] {-1625.4987f}, 0, 0, 1, true)[0])
                .isFinite();
        assertThat(compiled.scalar(FloatType.DOUBLE, "m", 7.316382617334562e-72))
                .isEqualTo(Double.MAX_VALUE);
        assertThat(compiled.scalar(FloatType.FLOAT, "q", 1e20f))
                .isWithin(4 * Math.ulp(1e20f))
                .of(1e20f);
        assertThat(compiled.scalar(FloatType.FLOAT, "q", Float.POSITIVE_INFINITY))
                .isEqualTo(0.0);
    }

    @ParameterizedTest
    @EnumSource(FloatType.class)
    void noPowerOverflowsEarly(FloatType type) {
        Rational tie =
                Rational.ofDouble(type.greatest()).add(Rational.ONE.scaleByTwo(type.maxExponent() - type.bits()));
        for (int root = 1; root <= 3; root++) {
            for (int top = -70; top <= 70; top++) {
                Rational exponent = Rational.of(top, root);
                if (exponent.denominator().intValue() != root || Math.abs(top) <= root) {
                    continue;
                }
                Program program = new PowerSteps(exponent).in(type).whole();
                Ball edge = Ball.of(tie, 256).pow(root).root(Math.abs(top));
                double x = type.round((top < 0 ? edge.reciprocal() : edge).toDouble());
                for (int k = 0; k < 6; k++, x = top < 0 ? -type.below(-x) : type.below(x)) {
                    if (Rational.ofDouble(x).pow(top).compareTo(tie.pow(root)) < 0) {
                        assertWithMessage("%s^(%s)", x, exponent)
                                .that(program.evaluate(x))
                                .isFinite();
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(FloatType.class)
    void noQuotientOverflowsEarly(FloatType type) {
        Random random = new Random(11);
        int reach = type.maxExponent();
        int seen = 0;
        for (int round = 0; round < 150; round++) {
            Coefficients[] sides = new Coefficients[2];
            for (int side = 0; side < 2; side++) {
                boolean huge = random.nextInt(4) == 0;
                sides[side] = Coefficients.of(IntStream.range(0, 2 + random.nextInt(4))
                        .mapToDouble(k -> type.round(Math.scalb(
                                1 + 0.9 * random.nextDouble(),
                                huge
                                        ? reach - random.nextInt(3)
                                        : random.nextInt(reach) - reach / 2 + (k == 0 ? reach / 2 : 0))))
                        .toArray());
            }
            Scheme scheme = round % 3 == 0 ? Scheme.COMPENSATED : Scheme.HORNER;
            Routine routine = Routine.of(
                    type, List.of(Piece.everywhere(sides[0], sides[1])), Recipe.of(scheme), Fma.OFF, Outside.UNCHECKED);
            for (int k = 0; k < 12; k++) {
                double x = type.round(Math.scalb(1 + random.nextDouble() / 2, k < 3 ? -k : random.nextInt(reach)));
                double exact = RandomRoutines.exact(sides[0], new BigDecimal(x), false)
                        .divide(RandomRoutines.exact(sides[1], new BigDecimal(x), false), MathContext.DECIMAL128)
                        .doubleValue();
                if (exact > type.leastNormal() && exact < type.greatest() / 2) {
                    assertWithMessage("%s over %s at %s", sides[0], sides[1], x)
                            .that(routine.evaluate(x, false))
                            .isWithin(Math.scalb(exact, 5 - type.bits()))
                            .of(exact);
                    seen++;
                }
            }
        }
        assertThat(seen).isGreaterThan(600);
    }
}
