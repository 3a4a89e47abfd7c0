package dev.mathconst.generator.synthesis.program;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.FloatType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoutineTest {
    private static Routine everywhere(
            FloatType type, Scheme scheme, Fma fma, Coefficients p, @Nullable Coefficients q) {
        List<Piece> pieces = List.of(Piece.everywhere(p, q));
        return Routine.of(type, pieces, Recipes.preferred(scheme, type, pieces), fma, Outside.UNCHECKED);
    }

    private static Program program(Scheme scheme, double... coefficients) {
        return everywhere(FloatType.DOUBLE, scheme, Fma.OFF, Coefficients.of(coefficients), null)
                .programs(0)
                .get(0);
    }

    @Test
    void everyProgramIsWithinTheClassicalBoundOfTheExactValue() {
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            Routine routine = RandomRoutines.next(random, 40);
            int index = random.nextInt(routine.pieces().size());
            Piece piece = routine.pieces().get(index);
            double x = RandomRoutines.inside(random, routine.type(), piece);
            BigDecimal t = new BigDecimal(x).subtract(new BigDecimal(piece.center()));
            BigDecimal q =
                    piece.denominator() == null ? BigDecimal.ONE : RandomRoutines.exact(piece.denominator(), t, false);
            BigDecimal exact = RandomRoutines.exact(piece.numerator(), t, false).divide(q, MathContext.DECIMAL128);
            double unit = Math.scalb(1.0, -routine.type().bits());
            double size = RandomRoutines.exact(piece.numerator(), t, true).doubleValue() / q.doubleValue();
            double roundings = 3 * piece.numerator().degree() + 12;
            boolean compensated = routine.recipe().scheme() == Scheme.COMPENSATED && piece.denominator() == null;
            double bound = compensated
                    ? unit * Math.abs(exact.doubleValue()) + roundings * roundings * unit * unit * size
                    : roundings * unit * size;
            double underflow = Math.scalb(1.0, routine.type().minExponent());
            for (Program program : routine.programs(index)) {
                double error = new BigDecimal(program.evaluate(x))
                        .subtract(exact)
                        .abs()
                        .doubleValue();
                assertWithMessage("round %s", round).that(error).isAtMost(bound + underflow);
            }
        }
    }

    @Test
    void residualsAreExactlyTheRoundingErrors() {
        Random random = new Random(2);
        int seen = 0;
        for (int round = 0; round < 600; round++) {
            Routine routine = RandomRoutines.next(random, 6);
            int index = random.nextInt(routine.pieces().size());
            double x = RandomRoutines.inside(
                    random, routine.type(), routine.pieces().get(index));
            for (Program program : routine.programs(index)) {
                for (Step residual : program.steps().stream()
                        .filter(step -> step.operation().isResidual())
                        .toList()) {
                    Step step = residual.operand(0);
                    BigDecimal a = value(program, step.operand(0), x);
                    BigDecimal b = value(program, step.operand(1), x);
                    BigDecimal exact = step.operation() == Operation.MULTIPLY
                            ? a.multiply(b)
                            : step.operation() == Operation.ADD ? a.add(b) : a.subtract(b);
                    assertThat(value(program, residual, x))
                            .isEquivalentAccordingToCompareTo(exact.subtract(value(program, step, x)));
                    seen++;
                }
            }
        }
        assertThat(seen).isGreaterThan(500);
    }

    private static BigDecimal value(Program program, Step step, double x) {
        return new BigDecimal(new Program(program.inputs(), step).evaluate(x));
    }

    @Test
    void hornerHasTheBitsOfTheTextbookLoop() {
        Random random = new Random(3);
        double[] c = random.doubles(15, -1, 1).toArray();
        Program program = program(Scheme.HORNER, c);
        for (double x : random.doubles(100, -2, 2).toArray()) {
            double sum = 0;
            for (int k = c.length - 1; k >= 0; k--) {
                sum = sum * x + c[k];
            }
            assertThat(program.evaluate(x)).isEqualTo(sum);
        }
    }

    @Test
    void zeroTermsCostNothing() {
        assertThat(program(Scheme.HORNER, 2, 0, 3, 0, 5, 0, 7).steps()).hasSize(1 + 2 * 3);
        assertThat(program(Scheme.HORNER, 0, -1.5, 0, 2.5).steps()).hasSize(4);
        double[] sparse = new double[65];
        sparse[0] = 2;
        sparse[64] = 3;
        assertThat(program(Scheme.HORNER, sparse).steps()).hasSize(6 + 2);
    }

    @Test
    void aStepThatIsNotNeededIsLeftOut() {
        // The shift's rounding error has nothing to multiply: the one compensated step has a zero coefficient.
        List<Piece> pieces = List.of(new Piece(-1, 1, 0.1, Coefficients.of(2, 0, 3), null));
        Routine routine = Routine.of(FloatType.DOUBLE, pieces, new Recipe(Scheme.HORNER, 0, 1), Fma.OFF, Outside.NAN);
        assertThat(routine.programs(0).get(0).steps()).hasSize(4);
    }

    @Test
    void aTinyCoefficientDoesNotMeetAnOverflowedPower() {
        double[] c = new double[21];
        c[0] = 1;
        c[20] = 0x1p-1000;
        assertThat(program(Scheme.AUTO, c).evaluate(0x1p60)).isEqualTo(0x1p200);
    }

    @Test
    void anOddFunctionKeepsTheSignOfZero() {
        for (double cubic : new double[] {-0.1, 0.1}) {
            List<Piece> pieces = List.of(new Piece(-1, 1, 0, Coefficients.of(0, 1, 0, cubic, 0, 0.01), null));
            for (Recipe recipe : Recipes.candidates(Scheme.AUTO, FloatType.DOUBLE, pieces)) {
                for (Program program : Routine.of(FloatType.DOUBLE, pieces, recipe, Fma.AUTO, Outside.UNCHECKED)
                        .programs(0)) {
                    assertThat(program.evaluate(-0.0)).isEqualTo(-0.0);
                    assertThat(program.evaluate(0.0)).isEqualTo(0.0);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void quotientsDoNotOverflowBeforeTheirValue(Scheme scheme) {
        Coefficients quartic = Coefficients.of(1, 2, 3, 4, 6);
        Coefficients square = Coefficients.of(1, 0, 2);
        Routine level = everywhere(FloatType.DOUBLE, scheme, Fma.OFF, quartic, Coefficients.of(5, 1, 1, 1, 3));
        Routine rising = everywhere(FloatType.DOUBLE, scheme, Fma.OFF, quartic, square);
        Routine falling = everywhere(FloatType.FLOAT, scheme, Fma.OFF, square, quartic);
        for (int exponent = 60; exponent <= 1024; exponent++) {
            double x = -Math.scalb(1.0, exponent);
            assertThat(level.evaluate(x, false)).isEqualTo(2.0);
            assertThat(rising.evaluate(x, false)).isEqualTo(3 * x * x);
        }
        assertThat(falling.evaluate(0x1p50, false)).isEqualTo((double) (0x1p-100f / 3));
        assertThat(falling.evaluate(Double.POSITIVE_INFINITY, false)).isEqualTo(0.0);
    }

    @Test
    void compensationSurvivesHugeArguments() {
        Routine routine = everywhere(FloatType.DOUBLE, Scheme.COMPENSATED, Fma.OFF, Coefficients.of(1, 3), null);
        assertThat(routine.evaluate(0x1p1020, false)).isEqualTo(0x3p1020);
        assertThat(routine.evaluate(Double.NEGATIVE_INFINITY, false)).isNegativeInfinity();
    }
}
