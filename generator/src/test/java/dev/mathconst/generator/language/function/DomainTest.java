package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.math.number.ComputationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1/0                                 ; division by zero
            0^-1                                ; division by zero
            5 % 0                               ; division by zero
            log(0)                              ; log: x = 0 is outside the domain x > 0
            log(-1)                             ; write log(-1 + 0*i)
            sqrt(-1)                            ; write sqrt(-1 + 0*i)
            asin(2)                             ; asin: x = 2 is outside the domain -1 <= x <= 1
            acosh(1/2)                          ; acosh: x = 1/2 is outside the domain x >= 1
            atanh(1)                            ; atanh: x = 1 is outside
            log1p(-1)                           ; log1p: x = -1 is outside
            tan(pi/2)                           ; where it has poles
            coth(0)                             ; coth: x = 0 is outside
            atan(i)                             ; atan: x = 0 + 1*i is outside
            (-8)^(1/3)                          ; cbrt(x)
            agm(1, -1)                          ; agm: y = -1 is outside
            floor(i)                            ; floor: for x, expected a real number
            factorial(-1)                       ; factorial: n = -1 is outside the domain n >= 0
            (1/2)!                              ; factorial: for n, expected an integer, but found 1/2
            gcd(4, pi)                          ; gcd: for values, expected an integer
            mod_inverse(6, 9)                   ; mod_inverse: a = 6 is outside the domain gcd(a, m) = 1
            primitive_root(15)                  ; primitive_root: n = 15 is outside
            ilog2(0)                            ; ilog2: n = 0 is outside
            [1, 2] + [1, 2, 3]                  ; differ in length: 2 and 3
            [1, 2][2]                           ; the index 2 is outside a table of 2
            lp_norm([1], 0)                     ; lp_norm: p = 0 is outside
            max([])                             ; the table is empty
            inf + 1                             ; but found infinity
            'hann'                              ; but found the text
            solve(x^2 + 1, x, 0, 1)             ; must change sign
            solve(1/(x^2 - 2), x, 1, 2)         ; by a pole or a step
            solve(floor(x^2) - 3/2, x, 0, 1.6)  ; by a pole or a step
            integrate(1/x, x, 0, 1)             ; diverges
            integrate(sin(x), x, 0, inf)        ; diverges
            integrate(sqrt(x), x, -1, 2)        ; the function is undefined at
            taylor(sqrt(x), x, 0, 2)            ; no Taylor series at 0
            taylor(agm(1, abs(x) + 1), x, 0, 2) ; no derivative
            pade(cos(x), x, 0, 1, 1)            ; no approximant of type (1, 1)
            """)
    void saysWhatIsWrong(String expression, String message) {
        ComputationException error = Evaluations.failure(expression);
        assertThat(error).hasMessageThat().contains(message);
        assertThat(error.place()).isNotNull();
    }
}
