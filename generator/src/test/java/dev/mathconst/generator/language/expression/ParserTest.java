package dev.mathconst.generator.language.expression;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            -2^2                 ; -4
            2^3^2                ; 512
            2**-1                ; 0.5
            -3!                  ; -6
            2^3!                 ; 64
            7 - 2 - 1            ; 4
            12/2/3               ; 2
            -7 % 3               ; 2
            1 + 2 << 3           ; 24
            0.1 + 0.2            ; 0.3
            .5e+1 + 1.           ; 6
            1_000                ; 1000
            0x1.8p1              ; 3
            0xFFL + 0b11 + 0o17  ; 273
            1.5f + 1.5L + 1d     ; 4
            2 × 3 − 8 ÷ 4        ; 4
            √9/3 + 2³ + 2⁻¹      ; 9.5
            π/Math.PI + M_PI/np.pi + Pi/PI ; 3
            Math.pow(2, 3)       ; 8
            True + false         ; 1
            [1, [2, 3],][1][0]   ; 2
            sum(k for k in 1..4) ; 10
            len([[k for k in 1..4]]) ; 1
            len(([k for k in 1..4])) ; 4
            len([k for k in 1..0])   ; 0
            sum([i*e for i in 1..2 for e in 1..2]) ; 9
            root(n=3, x=8)       ; 2
            """)
    void reads(String text, BigDecimal value) {
        assertThat(Evaluations.scalar(text, 20).exact()).isEqualTo(Rational.of(value));
    }

    @Test
    void noBreakSpacesAreSpaces() {
        assertThat(Evaluations.scalar("1\u00a0+\u202f2", 20).exact()).isEqualTo(Rational.of(3));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,5         | 1 | write 1.5 for a decimal point
            (1,5)*2     | 2 | write 1.5 for a decimal point
            sqrt(1,5)   | 7 | a decimal point is '.'
            2pi         | 1 | write 2*pi
            2 3         | 2 | write 2 * 3
            2(3)        | 1 | an operator is missing
            3 j         | 2 | write 3*i
            pi(2)       | 0 | to multiply, write pi*(...)
            “hann”      | 0 | curly quote
            1.000.000   | 0 | second decimal point
            017         | 0 | octal
            5!!         | 2 | double_factorial
            1 +         | 3 | the expression ends
            2*(1 + 3    | 2 | never closed
            1 + sqr(2)  | 4 | did you mean 'sqrt'?
            2*ln_twoo   | 2 | did you mean 'ln_two'?
            sin         | 0 | is a function
            atan2(1)    | 0 | lacks its argument 'x'
            root(8, m=3)| 8 | has no parameter 'm'
            np.sinc(1)  | 0 | write sinc(pi*x)
            1 + 4/0     | 6 | division by zero
            """)
    void namesThePlaceAndTheMend(String text, int column, String message) {
        ComputationException error = Evaluations.failure(text);
        assertThat(error).hasMessageThat().contains(message);
        assertThat(error.place().start()).isEqualTo(column);
    }

    @Test
    void aLongSumIsNotDeep() {
        assertThat(Evaluations.scalar("1" + "+1".repeat(49_999), 20).exact()).isEqualTo(Rational.of(50_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "-", "sin(", "2^", "√", "1<<", "[1 for k in "})
    void deepNestingIsRefused(String opening) {
        assertThat(Evaluations.failure(opening.repeat(100_000) + "1"))
                .hasMessageThat()
                .contains("limit on nesting");
    }
}
