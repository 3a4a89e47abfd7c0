package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.Verdicts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChebyshevSeriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chebyshev_series(x^3, x, 0, 1, 3)                        | [10, 15, 6, 1]/32
            chebyshev_series(exp(x), x, -1, 1, 9)[9]                 | 2*cyl_bessel_i(9, 1)
            chebyshev_series(1/(5/4 - x), x, -1, 1, 3)               | [4/3, 4/3, 2/3, 1/3]
            chebyshev_series(sqrt(x), x, 0, 1, 2)                    | [2, 4/3, -4/15]/pi
            chebyshev_series(abs(x), x, -1, 1, 2)[2]                 | 4/(3*pi)
            chebyshev_series(2 if x > 0.99 else 1, x, -1, 1, 1)      | [1 + acos(0.99)/pi, 2*sqrt(1 - 0.99^2)/pi]
            chebyshev_series(1 + exp(-1e8*x^2), x, -1, 1, 0)[0]      | 1 + (1 + 1/4e8 + 9/32e16)/sqrt(1e8*pi)
            """)
    void aFormulaIsProvenWhateverSamplesShow(String expression, String closedForm) {
        Verdicts.assertProven(expression, closedForm, 20);
    }

    @Test
    void samplesDrawAWarning() {
        Verdicts.assertEstimated("chebyshev_series(re(exp(i*x)), x, -1, 1, 0)[0]", "j0(1)", 20, "narrow peak");
    }

    @Test
    void aPoleIsNamed() {
        Verdicts.assertRefused("chebyshev_series(1/x, x, -1, 2, 2)", "chebyshev_series: the function has a pole at 0");
    }
}
