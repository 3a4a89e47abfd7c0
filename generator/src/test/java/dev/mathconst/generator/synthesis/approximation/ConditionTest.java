package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions with conditions, against the same conditions decided exactly in Java. */
class ConditionTest {
    private static final BigDecimal SRGB_BORDER = new BigDecimal("0.04045");
    private static final BigDecimal TENTH = new BigDecimal("0.1");

    @Test
    void srgbBreaksAtItsBorder() {
        Approximation found =
                Specs.of("x/12.92 if x <= 0.04045 else ((x + 0.055)/1.055)^2.4", "0", "1", "max_error=3ulp type=float");
        float border = SRGB_BORDER.floatValue();
        assertThat(starts(found).get(1))
                .isEqualTo((double) (above(border, SRGB_BORDER) ? border : Math.nextUp(border)));
        check(found, x -> above(x, SRGB_BORDER) ? StrictMath.pow((x + 0.055) / 1.055, 2.4) : x / 12.92);
    }

    @Test
    void eluBreaksAtZeroItself() {
        Approximation found = Specs.of("x if x > 0 else expm1(x)", "-1", "4", "degree=8");
        assertThat(starts(found)).containsExactly(-1.0, 0.0).inOrder();
        check(found, x -> x > 0 ? x : StrictMath.expm1(x));
    }

    @ParameterizedTest
    @CsvSource({
        "<, 0.5, 0.5",
        "<=, 0.5, 0.5000000000000001",
        "<, 0.3, 0.30000000000000004",
        "<=, 0.1, 0.1",
        "<=, 0, 4.9e-324"
    })
    void aJumpTakesTheRightBranchAtItsBorder(String comparison, String border, double firstAbove) {
        Approximation found =
                Specs.of("exp(x) if x " + comparison + " " + border + " else -cos(x)", "-1", "1", "degree=6");
        assertThat(starts(found)).containsExactly(-1.0, firstAbove).inOrder();
        check(found, x -> x < firstAbove ? StrictMath.exp(x) : -StrictMath.cos(x));
    }

    @Test
    void anIrrationalBorderIsFound() {
        Approximation found = Specs.of("1 if x^2 < 2 else x", "1", "2", "degree=1");
        // The double nearest to the root of 2 lies above it.
        assertThat(starts(found)).containsExactly(1.0, Math.sqrt(2)).inOrder();
    }

    @Test
    void aLonePointGetsAPieceAndAZeroBranchKeepsTheErrorRelative() {
        Approximation found = Specs.of("5 if x == 0.5 or x == 1 else (exp(x) if x > 0.1 else 0)", "0", "1", "degree=5");
        assertThat(found.accuracy().kind().name()).isEqualTo("RELATIVE");
        check(found, x -> x == 0.5 || x == 1 ? 5 : above(x, TENTH) ? StrictMath.exp(x) : 0);
    }

    @Test
    void aZeroOnTheBorderKeepsItsRelativeError() {
        Approximation found = Specs.of("x - 0.1 if x > 0.1 else 1", "0", "1", "max_error=2ulp");
        check(found, x -> above(x, TENTH) ? new BigDecimal(x).subtract(TENTH).doubleValue() : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)/x if x != 0 else 1      | -1 | 1
            x*log(x) if x > 0 else 0       | 0  | 1
            exp(x) if x > -5 else 0        | 0  | 1
            """)
    void aConditionThatOnlyFillsAGapCostsNoPiece(String function, String from, String to) {
        Approximation found = Specs.of(function, from, to, "degree=4 error=absolute");
        assertThat(found.routine().pieces()).hasSize(1);
        assertThat(found.accuracy().proven()).isTrue();
    }

    @Test
    void givenBreakPointsJoinTheBorders() {
        assertThat(starts(Specs.of("exp(x) if x < 0.375 else 1", "0", "1", "degree=3 pieces=2")))
                .containsExactly(0.0, 0.375, 0.5)
                .inOrder();
    }

    private static boolean above(double x, BigDecimal border) {
        return new BigDecimal(x).compareTo(border) > 0;
    }

    private static List<Double> starts(Approximation found) {
        return found.routine().pieces().stream().map(Piece::from).toList();
    }

    /** On both sides of every border, and at random. The reference is a double, so it is allowed 2^-50 of its own. */
    private static void check(Approximation found, DoubleUnaryOperator truth) {
        Routine routine = found.routine();
        FloatType type = routine.type();
        List<Double> points = new ArrayList<>(List.of(routine.to()));
        for (double start : starts(found)) {
            for (int k = -2; k <= 2; k++) {
                points.add(MachineNumbers.at(type, MachineNumbers.place(type, start) + k));
            }
        }
        new Random(13)
                .doubles(300, routine.from(), routine.to())
                .forEach(x -> points.add(type == FloatType.FLOAT ? (float) x : x));
        points.removeIf(x -> x < routine.from() || x > routine.to());
        assertThat(found.accuracy().proven()).isTrue();
        for (double x : points) {
            double y = truth.applyAsDouble(x);
            double size = Math.max(Math.abs(y), Math.scalb(1.0, type.minExponent()));
            assertWithMessage("at %s", x)
                    .that(Math.abs(routine.evaluate(x, false) - y) / size)
                    .isAtMost(found.accuracy().total() + 0x1p-50);
        }
    }
}
