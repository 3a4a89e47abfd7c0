package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.Verdicts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Infinite sums against their closed forms. */
class InfiniteSumTest {
    private static final String PROVEN = """
            1/factorial(k)                ; 0    ; e
            (-30)^k/factorial(k)          ; 0    ; exp(-30)
            200^k/factorial(k)            ; 0    ; exp(200)
            (-1)^k/(2*k + 1)              ; 0    ; pi/4
            (-1)^k/sqrt(k)                ; 1    ; (sqrt(2) - 1)*zeta(1/2)
            (-1)^k*log(k)/k               ; 1    ; euler*log(2) - log(2)^2/2
            1/k^2                         ; 1    ; pi^2/6
            1/k^1.01                      ; 1    ; zeta(1.01)
            1/k^pi                        ; 1    ; zeta(pi)
            1/(k*(k + 1))                 ; 1000000 ; 1e-6
            1/(k^2 + 1)                   ; -2   ; (1 + pi*coth(pi))/2 + 7/10
            1/k - log1p(1/k)              ; 1    ; euler
            k/2^k                         ; 1    ; 2
            1/(k^2*binomial(2*k, k))      ; 1    ; pi^2/18
            sin(k)/2^k                    ; 1    ; 2*sin(1)/(5 - 4*cos(1))
            2^-k + (1 if k == 500 else 0) ; 0    ; 3
            """;

    private static String sum(String term, String first) {
        return "sum(" + term + " for k in " + first + "..inf)";
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = PROVEN)
    void proves(String term, String first, String value) {
        Verdicts.assertProven(sum(term, first), value, 20);
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = PROVEN)
    void provesToManyDigits(String term, String first, String value) {
        Verdicts.assertProven(sum(term, first), value, 110);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            1/fibonacci(k)           ; 1 ; reciprocal_fibonacci
            sin(pi*k/2)/k            ; 1 ; pi/4
            cos(pi*k)/k              ; 1 ; -log(2)
            gcd(k, 1)/k^2            ; 1 ; pi^2/6
            1/10^factorial(k)        ; 1 ; 0.110001000000000000000001
            """)
    void warnsOfAnEstimate(String term, String first, String value) {
        Verdicts.assertEstimated(sum(term, first), value, 20, "not proven");
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "1/k",
                "1/((k + 1)*log(k + 1))",
                "(-1)^k",
                "(-1)^k*(1 + 1/k)",
                "1.001^k",
                "factorial(k)/100^k",
                "2^-k + 1e-90/k"
            })
    void refusesADivergentSeries(String term) {
        Verdicts.assertRefused(sum(term, "1"), "diverges");
    }

    /** Its quotient of gamma functions tends to twice the coefficient. */
    @Test
    void aFarTermIsItsValueAndNotItsLimit() {
        String term = "binomial(-k, k)/50^k";
        Verdicts.assertEstimated(sum(term, "260"), "sum(" + term + " for k in 260..300)", 20, "not proven");
        Verdicts.assertRefused(sum("sin(k - 300)/(k - 300)/2^k", "290"), "division by zero");
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            sin(k)/k                 ; 1 ; (pi - 1)/2
            gcd(k, 2)/k^2            ; 1 ; 5*pi^2/24
            0.9999^k                 ; 0 ; 10000
            """)
    void estimatesFromManyTerms(String term, String first, String value) {
        Verdicts.assertEstimated(sum(term, first), value, 60, "not proven");
    }

    /** Extrapolation would give each of these a value. */
    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "gcd(k, 1)/sqrt(k)",
                "gcd(k, 1)/sqrt(k + 1000)",
                "gcd(k, 1)*(-2)^k",
                "gcd(k, 1)*(-1)^k*(1 + 1/k)",
                "sin(k)"
            })
    void refusesADivergentSeriesAfterItsLastTerm(String term) {
        Verdicts.assertRefused(sum(term, "1"), "diverges");
    }
}
