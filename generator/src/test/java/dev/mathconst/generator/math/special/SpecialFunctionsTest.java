package dev.mathconst.generator.math.special;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Decimals;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialFunctionsTest {
    private static final int DIGITS = 100;

    @ParameterizedTest
    @ValueSource(strings = {"error", "distribution", "gamma", "zeta", "bessel", "elliptic", "complex"})
    void agreesWithMpmathInEveryDigit(String subject) {
        List<List<String>> rows = Fixtures.read(subject);
        assertThat(rows).isNotEmpty();
        for (List<String> row : rows) {
            List<BigDecimal> expected = row.stream()
                    .skip(1)
                    .map(part -> new BigDecimal(part, Decimals.nearest(DIGITS)).stripTrailingZeros())
                    .toList();
            assertWithMessage(row.get(0)).that(decimals(row.get(0))).isEqualTo(expected);
        }
    }

    private static List<BigDecimal> decimals(String expression) {
        return Evaluations.decimals(expression, DIGITS).stream()
                .map(BigDecimal::stripTrailingZeros)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            erf(0)                              ; 0
            erfc(0)                             ; 1
            erfcx(0)                            ; 1
            erf_inv(0)                          ; 0
            erfc_inv(1)                         ; 0
            sinc(0)                             ; 1
            sinc(3*pi)                          ; 0
            normal_cdf(2, 2, 3)                 ; 1/2
            normal_quantile(1/2, 7)             ; 7
            owens_t(0, 1)                       ; 1/8
            owens_t(3, 0)                       ; 0
            skew_normal_cdf(0, shape=1)         ; 1/4
            skew_normal_quantile(1/4, shape=1)  ; 0
            skew_normal_skewness()              ; 0
            skew_normal_mode(5)                 ; 5
            gamma(21)                           ; 2432902008176640000
            lgamma(1)                           ; 0
            lgamma(2)                           ; 0
            beta(3, 4)                          ; 1/60
            beta(1/2, -1/2)                     ; 0
            zeta(0)                             ; -1/2
            zeta(-11)                           ; 691/32760
            zeta(-1e100)                        ; 0
            zeta(4)/pi^4                        ; 1/90
            polylog(2, -1)/pi^2                 ; -1/12
            polylog(-2, 1/2)                    ; 6
            polylog(pi, 0)                      ; 0
            expint(5, 0)                        ; 1/4
            lambert_w0(0)                       ; 0
            j0(0)                               ; 1
            jn(3, 0)                            ; 0
            iv(1/3, 0)                          ; 0
            jv(1/2, 2*pi)                       ; 0
            re(sph_hankel_1(0, pi))             ; 0
            re(erf(i))                          ; 0
            ellint_1(0)/pi                      ; 1/2
            ellint_2(1)                         ; 1
            ellint_2(1, 7*pi/6)                 ; 5/2
            ellint_3(1/2, 1/2, 0)               ; 0
            jacobi_zeta(1/2, 3*pi/2)            ; 0
            heuman_lambda(1/2, pi/2)            ; 1
            ellint_rf(4, 4, 4)                  ; 1/2
            ellint_rg(0, 0, 4)                  ; 1
            """)
    void isExactWhereItCanBe(String expression, String fraction) {
        assertThat(Evaluations.decide(expression, 30, Precision.BIG).warnings()).isEmpty();
        assertThat(String.valueOf(Evaluations.scalar(expression, 30).exact())).isEqualTo(fraction);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            erf_inv(1)                   ; erf_inv: x = 1 is outside the domain -1 < x < 1
            erfc_inv(-1)                 ; erfc_inv: x = -1 is outside the domain 0 < x < 2
            erfcx(i)                     ; erfcx: for x, expected a real number
            normal_quantile(0)           ; normal_quantile: p = 0 is outside the domain 0 < p < 1
            normal_pdf(1, sd=0)          ; normal_pdf: sd = 0 is outside the domain sd > 0
            skew_normal_quantile(2)      ; skew_normal_quantile: p = 2 is outside the domain 0 < p < 1
            skew_normal_skewness(0, -1)  ; skew_normal_skewness: scale = -1 is outside the domain scale > 0
            gamma(-3)                    ; tgamma: x = -3 is outside the domain x != 0, -1, -2
            gamma(-3 + 0*i)              ; tgamma: x = -3 is outside
            gamma(sqrt(2)^2 - 3)         ; tgamma: x = -1 is outside
            lgamma(0)                    ; lgamma: x = 0 is outside
            digamma(-1)                  ; digamma: x = -1 is outside
            trigamma(0)                  ; trigamma: x = 0 is outside
            polygamma(-1, 2)             ; polygamma: n = -1 is outside
            beta(1, -2)                  ; beta: b = -2 is outside the domain b != 0, -1, -2
            zeta(1)                      ; zeta: s = 1 is outside the domain s != 1
            polylog(2, 2)                ; write polylog(2, 2 + 0*i)
            polylog(1, 1)                ; polylog: x = 1 is outside
            expint(0)                    ; expint: x = 0 is outside the domain x != 0
            expint(1, -1)                ; expint: x = -1 is outside the domain x > 0
            expint(1/2, 1)               ; expint: for n, expected an integer
            lambert_w0(-1)               ; lambert_w0: x = -1 is outside the domain x >= -1/e
            lambert_w0(-1/e - 1e-900)    ; is outside the domain x >= -1/e
            lambert_wm1(0)               ; lambert_wm1: x = 0 is outside the domain -1/e <= x < 0
            y0(0)                        ; y0: x = 0 is outside the domain x > 0
            cyl_bessel_k(1, -1)          ; cyl_bessel_k: x = -1 is outside the domain x > 0
            cyl_bessel_j(1/2, -1)        ; write -1 + 0*i
            cyl_bessel_i(-1/2, 0)        ; cyl_bessel_i: x = 0 is outside
            cyl_hankel_1(0, 0)           ; cyl_hankel_1: x = 0 is outside
            ellint_1(1)                  ; ellint_1: k = 1 is outside the domain |k| < 1
            ellint_1(1, pi/2)            ; |phi| < pi/2 of k = 1
            ellint_2(2)                  ; ellint_2: k = 2 is outside the domain |k| <= 1
            ellint_2(2, 3)               ; ellint_2: phi = 3 is outside the domain |phi| <= asin(1/|k|)
            ellint_3(1/2, 1)             ; ellint_3: n = 1 is outside the domain n < 1
            ellint_3(1/2, 2, 3)          ; ellint_3: n = 2 is outside
            heuman_lambda(2, 1)          ; heuman_lambda: k = 2 is outside
            ellint_rf(0, 0, 1)           ; at most one of x, y and z is 0
            ellint_rd(1, 1, 0)           ; ellint_rd: z = 0 is outside the domain z > 0
            ellint_rj(1, 1, 1, 0)        ; ellint_rj: p = 0 is outside
            ellint_rc(-1, 1)             ; ellint_rc: x = -1 is outside the domain x >= 0
            cyl_bessel_j(1e7, 1)         ; |v| <= 1,000,000
            zeta(1/2 + 1e7*i)            ; the limit for complex values
            polylog(1e9, -5)             ; the limit for polylog
            airy_ai(-10^20000)           ; the limit for Airy functions
            gamma(1e20)                  ; the limit on magnitude
            beta(1e100000, 1/2)          ; 15,000 digits, which is its limit
            """)
    void refusesWithTheCause(String expression, String message) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            erfc(2)         ; true
            gamma(1/3)      ; true
            y0(2)           ; true
            ellint_3(0.5, 0.5) ; true
            zeta(2)         ; true
            zeta(3)         ; true
            lambert_w0(1)   ; true
            gamma(1 + i)    ; true
            first_feigenbaum ; false
            """)
    void isProvenOnlyWithARigorousRadius(String expression, boolean proven) {
        assertThat(Evaluations.decide(expression, 20, Precision.BIG).proven()).isEqualTo(proven);
    }

    @Test
    void takesAnArgumentAtTheEdgeWithAWarning() {
        for (String expression : List.of("lambert_w0(-1/e)", "ellint_1(3, asin(1/3))")) {
            Outcome outcome = Evaluations.decide(expression, DIGITS, Precision.BIG);
            assertThat(outcome.proven()).isFalse();
            assertThat(outcome.warnings().get(0)).contains("edge of the domain");
        }
        assertThat(decimals("lambert_wm1(-1/e)")).isEqualTo(decimals("-1"));
        assertThat(decimals("ellint_1(3, asin(1/3))")).isEqualTo(decimals("ellint_1(1/3)/3"));
    }

    @Test
    void worksOnTablesElementByElement() {
        assertThat(decimals("jn([0, 1], [2, 3])")).isEqualTo(decimals("[j0(2), j1(3)]"));
        assertThat(decimals("normal_cdf([1, 2], sd=2)")).isEqualTo(decimals("(1 + erf([1, 2]/sqrt(8)))/2"));
    }

    /** Each right side is the derivative of the left, written with other functions. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            erf(x)                      ; 2/sqrt(pi)*exp(-x^2)
            erfcx(40*x)                 ; 80*(40*x*exp(1600*x^2)*erfc(40*x) - 1/sqrt(pi))
            erf_inv(x)                  ; sqrt(pi)/2*exp(erf_inv(x)^2)
            normal_quantile(x, 1, 2)    ; 2/normal_pdf(normal_quantile(x))
            normal_cdf(x, 1, 2)         ; normal_pdf(x, 1, 2)
            sinc(x)                     ; cos(x)/x - sin(x)/x^2
            skew_normal_pdf(x, shape=2) ; 4*normal_pdf(x)*normal_pdf(2*x) - 2*x*normal_pdf(x)*normal_cdf(2*x)
            """)
    void hasAFormulaWithTheRightDerivatives(String function, String derivative) {
        String left = "[(k + 1)*taylor(" + function + ", x, 0.3, 6)[k + 1] for k in 0..5]";
        assertThat(Evaluations.decide(left, 20, Precision.BIG).proven()).isTrue();
        assertThat(decimals(left)).isEqualTo(decimals("taylor(" + derivative + ", x, 0.3, 5)"));
    }
}
