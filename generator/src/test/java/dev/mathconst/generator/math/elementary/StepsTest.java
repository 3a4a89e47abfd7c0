package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.calculus.Verdicts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
    @ParameterizedTest(name = "{0} and {1}")
    @CsvSource({"1/2, +, 0", "3/2, -, 2", "5/2, +, 2", "-1/2, -, 0", "-3/2, +, -2"})
    void aBallThatEndsOnATieIsTakenAsTheTie(String tie, String side, String even) {
        Verdicts.assertEstimated(
                "round(" + tie + side + "abs(1e30*sqrt(2) - 1e30*sqrt(2)))", even, 30, "cannot be told from");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ceil(exp(-1e16))",
                "floor(-exp(-1e16))",
                "sign(2^-1e16)",
                "ceil(1e300*sqrt(exp(-1e16)))",
                "ceil(erfc(1e9))",
                "exp(-1e16) > 0",
                "-exp(-1e16) % 1"
            })
    void aValueThatUnderflowedIsNotTakenAsZero(String expression) {
        Verdicts.assertRefused(expression, "limit");
    }

    @Test
    void aValueThatUnderflowedStillServesWhereItsSignDoesNotMatter() {
        Verdicts.assertProven("round(exp(-1e16)) + trunc(exp(-1e16)) + floor(1/2 + exp(-1e16))", "0", 30);
    }
}
