package dev.mathconst.generator.math.integration;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.calculus.Verdicts;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrals against their closed forms. */
class IntegralTest {
    private static final String PROVEN = """
            1 + 1e6*exp(-1e12*(x - 0.3)^2)          ; 0, 1          ; 1 + sqrt(pi)
            exp(-x^2)                               ; -1000, 1000   ; sqrt(pi)
            normal_pdf(x) + normal_pdf(x, 1e8, 2e6) ; -inf, inf     ; 2
            max(0, 1 - abs(x - 50))                 ; 0, 1000       ; 1
            abs(x^2 - 2)                            ; 0, 2          ; (8*sqrt(2) - 4)/3
            abs(exp(x) - e)                         ; 0, 2          ; 1 + e^2 - 2*e
            max(sin(x), cos(x))                     ; 0, 3          ; sqrt(2) - cos(3)
            floor(x^2)                              ; 0, 2          ; 5 - sqrt(2) - sqrt(3)
            round(-x) + trunc(x - 1) + ceil(x)      ; 0, 2.25       ; 3/2
            sign(x - pi)                            ; 10, 0         ; 2*pi - 10
            x if x^2 < 2 else exp(x)                ; 0, 2          ; 1 + exp(2) - exp(sqrt(2))
            1 if x == 1/2 else x                    ; 0, 1          ; 1/2
            1/sqrt(abs(x - 1/3))                    ; 0, 1          ; 2*sqrt(1/3) + 2*sqrt(2/3)
            x^-0.999                                ; 0, 1          ; 1000
            x^(-1.01)                               ; 1, inf        ; 100
            min(1, 1e100/x^2)                       ; 0, inf        ; 2e50
            """;

    private static final String ESTIMATED = """
            sin(x)/x            ; 0, inf     ; pi/2       ; oscillates
            1/sqrt(2 - x^2)     ; 0, sqrt(2) ; pi/2       ; cannot be told from zero
            max(sin(x)^2, 1 - cos(x)^2) ; 0, pi ; pi/2    ; too many pieces
            re(exp(i*x))        ; 0, 1       ; sin(1)     ; can only be sampled
            """;

    private static String integral(String integrand, String ends) {
        return "integrate(" + integrand + ", x, " + ends + ")";
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = PROVEN)
    void proves(String integrand, String ends, String value) {
        Verdicts.assertProven(integral(integrand, ends), value, 20);
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = PROVEN + """
            x^3/expm1(x)                            ; 0, inf        ; pi^4/15
            exp(-x)*cos(x)                          ; 0, inf        ; 1/2
            log(sin(x))                             ; 0, pi         ; -pi*log(2)
            1/(x*log(x)^2)                          ; 2, inf        ; 1/log(2)
            exp(-1e60*(x - 1/3)^2)                  ; 0, 1          ; sqrt(pi)*1e-30
            exp(-x^2)                               ; 100, inf      ; sqrt(pi)/2*erfc(100)
            1/((x - 0.3)^2 + 1e-12)                 ; 0, 1          ; 1e6*(atan(0.7e6) + atan(0.3e6))
            abs(x^3)                                ; -1, 2         ; 17/4
            sqrt(max(0, 1 - x^2))                   ; -3, 3         ; pi/2
            log(x)*log(1 - x)                       ; 0, 1          ; 2 - pi^2/6
            sqrt(tan(x))                            ; 0, pi/2       ; pi/sqrt(2)
            asin(x)                                 ; 0, 1          ; pi/2 - 1
            lgamma(x)                               ; 0, 1          ; log(2*pi)/2
            1/(1 + x^pi)                            ; 0, inf        ; 1/sin(1)
            atan(x)/(x*(1 + x^2))                   ; 0, inf        ; pi/2*log(2)
            1 - tanh(x)                             ; 0, inf        ; log(2)
            erfc(x)                                 ; 0, inf        ; 1/sqrt(pi)
            exp(-x - exp(-x))                       ; -inf, inf     ; 1
            1/cosh(x)                               ; -inf, 0       ; pi/2
            1/sqrt(1 - x^2)                         ; -1, 1         ; pi
            """)
    void provesToManyDigits(String integrand, String ends, String value) {
        Verdicts.assertProven(integral(integrand, ends), value, 110);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = ESTIMATED)
    void warnsOfAnEstimate(String integrand, String ends, String value, String warning) {
        Verdicts.assertEstimated(integral(integrand, ends), value, 20, warning);
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = ESTIMATED + """
            re((x + 0*i)^-1.01) ; 1, inf     ; 100        ; can only be sampled
            floor(1/x)*x        ; 0, 1       ; pi^2/12    ; oscillates
            im(exp(i*x))/x      ; 0, inf     ; pi/2       ; can only be sampled
            ellint_1(x)         ; 0, 1       ; 2*catalan  ; no enclosure towards 1
            sin(x^2)            ; 0, inf     ; sqrt(pi/8) ; oscillates
            (x % 1)/x^2         ; 1, inf     ; 1 - euler  ; oscillates
            sin(x)^2/x^2                ; 0, inf    ; pi/2 ; oscillates
            cos(x)/(1 + x^2)            ; -inf, inf ; pi/e ; oscillates
            sin(x)*sin(sqrt(2)*x)/x^2   ; 0, inf    ; pi/2 ; oscillates
            sinc(x)*sinc(x/3)           ; 0, inf    ; pi/2 ; oscillates
            airy_ai(x)                  ; -inf, 0   ; 2/3  ; oscillates
            j0(x)                       ; 0, inf    ; 1    ; oscillates
            """)
    void estimatesToManyDigits(String integrand, String ends, String value, String warning) {
        Verdicts.assertEstimated(integral(integrand, ends), value, 60, warning);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            tan(x)                 ; -2, 2  ; a pole at -1.570796326794896
            1/x                    ; -1, 1  ; a pole at 0
            1/(x - 0.123456789012) ; 0, 1   ; a pole at 0.123456789012
            tgamma(x)              ; -0.5, 1; a pole at 0
            1/(x*log(x))           ; 2, inf ; diverges towards inf
            1e-50/x + exp(-x)      ; 1, inf ; diverges towards inf
            exp(-x)                ; -inf, 0; diverges towards -inf
            x*sin(x)               ; 0, inf ; diverges towards inf
            sin(x)^2/x             ; 1, inf ; diverges towards inf
            log(x^2 - 1e-6)        ; -1, 2  ; the function is undefined at
            """)
    void refuses(String integrand, String ends, String message) {
        Verdicts.assertRefused(integral(integrand, ends), message);
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            1/(x^2 - 2)            ; 0, 2   ; a pole at 1.41421356237309
            re(1/sqrt(x + 0*i))    ; 1, inf ; diverges
            sin(x)*(1 + 1/sqrt(x)) ; 1, inf ; diverges towards inf
            cos(x)/(x - 1e5)^2     ; 0, inf ; a pole at 100000
            """)
    void refusesAfterALongSearch(String integrand, String ends, String message) {
        Verdicts.assertRefused(integral(integrand, ends), message);
    }

    @Test
    void aPolynomialInPiecesIsExact() {
        assertThat(Evaluations.scalar("integrate(max(0, 1 - abs(x - 50))^2, x, 0, 1000)", 20)
                        .exact())
                .isEqualTo(Rational.of(2, 3));
    }

    /** The enclosure itself is checked, not its rounding, so a radius that is too small shows. */
    @Test
    void anEnclosureHoldsTheDifferenceOfAPrimitive() {
        List<List<String>> primitives = List.of(
                List.of("s/(1 + (s*(x - c))^2)", "atan(s*(x - c))"),
                List.of("s/cosh(s*(x - c))^2", "tanh(s*(x - c))"),
                List.of("s*exp(-(s*(x - c))^2)", "sqrt(pi)/2*erf(s*(x - c))"),
                List.of("s*exp(-s*abs(x - c))", "sign(c - x)*expm1(-s*abs(x - c))"),
                List.of("log(s*abs(x - c))", "(x - c)*(log(s*abs(x - c)) - 1)"),
                List.of("s/(1 + exp(s*(x - c)))", "-log1p(exp(s*(c - x)))"));
        Random random = new Random(11);
        for (int trial = 0; trial < 2 * primitives.size(); trial++) {
            String scale = (1 + random.nextInt(9)) + "e" + random.nextInt(7);
            String center = "(" + random.nextInt(1000) + "/997)";
            List<RealFunction> pair = primitives.get(trial % primitives.size()).stream()
                    .map(text -> text.replaceAll("\\bs\\b", scale).replaceAll("\\bc\\b", center))
                    .map(text -> Scope.empty().function(Parser.parse(text, ""), "x"))
                    .toList();
            int bits = 24 + random.nextInt(40);
            Answer answer = Integral.of(pair.get(0), Real.of(-1, bits), Real.of(2, bits), bits);
            Real truth = pair.get(1).at(Real.of(2, 256)).subtract(pair.get(1).at(Real.of(-1, 256)));
            assertThat(answer.doubt()).isNull();
            assertThat(answer.value().ball().overlaps(truth.ball())).isTrue();
            assertThat(answer.value().ball().accurateBits()).isAtLeast(bits - 12);
        }
    }
}
