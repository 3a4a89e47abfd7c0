package dev.mathconst.generator.math.calculus;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaylorTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            taylor(1/x - cot(x), x, 0, 3)                    ; [0, 1/3, 0, 1/45]
            taylor(x*csc(x), x, 0, 2)                        ; [1, 0, 1/6]
            taylor(x^-2*(1 - cos(x)), x, 0, 2)               ; [1/2, 0, -1/24]
            taylor((x - pi/2)*tan(x), x, pi/2, 2)            ; [-1, 0, 1/3]
            taylor(abs(x^2) + sqrt(x^4) + cbrt(x^3), x, 0, 2); [0, 1, 2]
            taylor(sin(x)/x if x != 0 else 1, x, 0, 2)       ; [1, 0, -1/6]
            """)
    void looksThroughARemovableSingularity(String expression, String coefficients) {
        Verdicts.assertProven(expression, coefficients, 30);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            taylor((sin(0.75*pi*t) + t*cos(1.25*pi*t))/(pi*t*(1 - t^2)), t, 1, 0) ; [-0.064237155776998622406]
            taylor((x^2 - 2)/(x - sqrt(2)), x, sqrt(2), 1)                        ; [2*sqrt(2), 1]
            taylor((exp(x) - e)/(x - 1), x, 1, 1)                                 ; [e, e/2]
            taylor((x - 1)/(exp(x) - e), x, 1, 0)                                 ; [1/e]
            """)
    void warnsWhereTheZeroIsNotExact(String expression, String coefficients) {
        Verdicts.assertEstimated(expression, coefficients, 20, "cannot be told from zero");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            taylor(abs(x) + j0(x), x, 0, 1)                    ; no derivative
            taylor(abs(x) + re(exp(i*x)), x, 0, 1)             ; no derivative
            taylor(1e-20*abs(x - 1) + re(exp(i*x)), x, 1, 1)   ; no derivative
            taylor(x*abs(x) + re(exp(i*x)), x, 0, 2)           ; no derivative
            taylor(abs(x^2 - 2) + re(exp(i*x)), x, sqrt(2), 1) ; no derivative
            taylor(sign(x) + re(exp(i*x)), x, 0, 0)            ; no derivative
            taylor(sqrt(x^2), x, 0, 1)                         ; no derivative
            taylor(max(x, 0), x, 0, 1)                         ; no derivative
            taylor(x if x != 0 else 1, x, 0, 1)                ; border of a condition
            taylor((exp(x) - e + 1e-600)/(x - 1), x, 1, 0)     ; division by zero
            taylor(1/x - 1/x^2, x, 0, 0)                       ; division by zero
            """)
    void refusesAKinkOrAPole(String expression, String message) {
        Verdicts.assertRefused(expression, message);
    }

    @Test
    void samplesLeaveOutAKinkThatIsOnlyNear() {
        Verdicts.agreeing("taylor(abs(x - 1e-9) + re(exp(i*x)), x, 0, 1)", "[1 + 1e-9, -1]", 20);
    }
}
