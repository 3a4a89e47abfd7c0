package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are Python's, and C's for the signs that Python lacks. */
class ConditionsTest {
    private static String numbers(String expression) {
        return Evaluations.decimals(expression, 20).stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [1 < 2, 2 <= 2, 3 > 4, 4 >= 5, 1 == 1, 1 != 1] ; 1 1 0 0 1 0
            [2 ≤ 3, 2 ≥ 3, 2 ≠ 3]                          ; 1 0 1
            [1 < 2 < 3, 3 > 2 > 2, 2 < 1 < 1/0]            ; 1 0 0
            [3!==6, 3!=6, 3! != 6, 6 & 3 == 2]             ; 1 1 0 1
            [0.1 + 0.2 == 0.3, sin(pi) == 0, pi < 22/7]    ; 1 1 1
            [1 + 1e-300*sqrt(2) > 1, exp(-1e5) > 0]        ; 1 1
            [2 < inf, -inf < 2, inf == inf]                ; 1 1 1
            [i*i == -1, i != 1, exp(i) == 2, 2j == 2*i]    ; 1 1 0 1
            ["Hann" == 'hann', "a" != "b"]                 ; 1 1
            [1, 2, 3] >= 2                                 ; 0 1 1
            [0 and 1/0, 1 or 1/0, 2 and 3, 0 or 5]         ; 0 1 3 5
            [2 && 3, 0 || 5, !3, !0 + 1]                   ; 1 1 0 2
            [not 1 == 2, not not 7, 1 or 0 and 0, not(0)]  ; 1 1 1 1
            [1 if 2 > 1 else 1/0, 1/0 if 0 else 2]         ; 1 2
            [1 + 1 if 0 else 2 + 2, 1 if 0 else 2 if 0 else 3] ; 4 3
            [1 ? 2 : 1/0, 0 ? 1 : 0 ? 2 : 3, 1 ? 0 ? 4 : 5 : 6] ; 2 3 5
            [7 // 2, -7 // 2, 7.5 // 2]                    ; 3 -4 3
            [k for k in 0..12 if k % 2 == 0 if k % 3 == 0] ; 0 6 12
            [10*j + k for j in 0..2 if j != 1 for k in 0..2 if k < j] ; 20 21
            [1/k if k else 9 for k in 0..2]                ; 9 1 0.5
            [and + or for and in [1] for or in [2] if and and or] ; 3
            [not - 1 if not not else not + 1 for not in [0, 5]]   ; -1 6
            [not for not in [4]]                           ; 4
            [if if if else else for if in 0..1 for else in [7]] ; 7 1
            """)
    void evaluates(String expression, String expected) {
        assertThat(numbers(expression)).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            [-1]           ; 4
            [-5]           ; 0
            [1:3]          ; 1 2
            [:-3]          ; 0 1
            [-2:]          ; 3 4
            [::2]          ; 0 2 4
            [::-1]         ; 4 3 2 1 0
            [3:0:-2]       ; 3 1
            [10:-10:-3]    ; 4 1
            [-100:2^70]    ; 0 1 2 3 4
            [3:1]          ; ''
            [-9::-1]       ; ''
            [::2^70]       ; 0
            [::-2^70]      ; 4
            [1 ? 2 : 3:]   ; 2 3 4
            """)
    void slices(String subscript, String expected) {
        assertThat(numbers("[0, 1, 2, 3, 4]" + subscript)).isEqualTo(expected);
    }

    @Test
    void aTableOfRowsTakesASubscriptForEachLevel() {
        assertThat(numbers("[[[1, 2], [3, 4]][:, -1], [[1, 2], [3, 4]][1, 0]]")).isEqualTo("2 4 3");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 if 2               | 6  | expected 'else'
            1 ? 2                | 5  | expected ':'
            1 if 2 = 2 else 3    | 7  | to compare, write ==
            if 1 then 2 else 3   | 3  | a if condition else b
            1 if [1] else 2      | 5  | neither true nor false
            i < 1                | 0  | expected a real number
            not -1               | 0  | not (...)
            1 >>> 2              | 2  | no fixed width
            [k for k in 0..1 if k else 2] | 22 | only picks items
            [1, 2][-3]           | 7  | outside a table of 2
            [1, 2][::0]          | 0  | cannot be 0
            [1, 2][0..1]         | 8  | v[start:stop]
            [1, 2][0.5:]         | 7  | expected an integer
            [k for k in 1..inf]  | 15 | cannot be infinite
            """)
    void namesThePlaceAndTheMend(String text, int column, String message) {
        ComputationException error = Evaluations.failure(text);
        assertThat(error).hasMessageThat().contains(message);
        assertThat(error.place().start()).isEqualTo(column);
    }

    @ParameterizedTest
    @ValueSource(strings = {"not ", "!", "1 if 1 else ", "1 ? ", "[0][:"})
    void deepNestingIsRefused(String opening) {
        assertThat(Evaluations.failure(opening.repeat(100_000) + "1"))
                .hasMessageThat()
                .contains("limit on nesting");
    }

    @Test
    void sidesThatCannotBeToldApartAreEqualWithAWarning() {
        Outcome outcome = Evaluations.decide("7 if sqrt(2)^2 < 2 else 8", 20, Precision.BIG);
        assertThat(((Rounded.Scalar) outcome.value()).exact()).isEqualTo(Rational.of(8));
        assertThat(outcome.proven()).isFalse();
        assertThat(outcome.warnings().get(0)).contains("precision cap (5000 extra digits)");
    }

    /** A formula must agree with plain evaluation everywhere, on the borders too. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x/2 if x <= 1/2 else x^2",
                "1/x if x != 0 else 5",
                "3 if -1 < x <= 1 and not x == 0 or x >= 3/2 else x",
                "(x > 0)*x + (x and 4) + (x^2 - 1 or 9) + (x < 1 && x)",
                "sum([x, 1] if 2*x > 1 else [2, -x])",
                "(1 if x < 1 else 2) if x < 0 else (3 if -x > 0 else 4 if x >= 0 else 5)",
                "(1 if x == 1 else 2) if 1 <= x else (3 if 2 - x <= 1 else 4)",
                "7 if (x - 1 if x > 0 else 0) else x // 1"
            })
    void aConditionInTheVariableIsAFormula(String text) {
        RealFunction function = Scope.empty().function(Parser.parse(text, ""), "x");
        Formula formula = function.formula(192).orElseThrow();
        for (int k = -8; k <= 8; k++) {
            Real x = Real.of(Rational.of(k, 4), 192);
            assertThat(formula.expand(x, 1).get(0).exact())
                    .isEqualTo(function.at(x).exact());
        }
    }

    @Test
    void aTableWhoseLengthDependsOnTheVariableHasValuesButNoFormula() {
        for (String text : List.of("sum(k for k in 1..3 if k < x)", "sum([1, 2] if x < 3 else [1])")) {
            RealFunction function = Scope.empty().function(Parser.parse(text, ""), "x");
            assertThat(function.formula(192)).isEmpty();
            assertThat(function.at(Real.of(Rational.of(5, 2), 192)).exact()).isEqualTo(Rational.of(3));
        }
    }
}
