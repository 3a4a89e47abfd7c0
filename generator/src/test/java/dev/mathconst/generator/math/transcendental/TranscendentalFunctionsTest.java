package dev.mathconst.generator.math.transcendental;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscendentalFunctionsTest {
    private static final int DIGITS = 100;

    @ParameterizedTest
    @ValueSource(strings = {"elementary", "gamma", "beta", "hypergeometric", "integral", "zeta", "bessel", "jacobi"})
    void agreesWithMpmathInEveryDigitAndIsProven(String subject) throws IOException {
        List<String> rows;
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(subject + ".tsv"))) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            String[] parts = row.split("\t", -1);
            Outcome outcome = Evaluations.decide(parts[0], DIGITS, Precision.BIG);
            assertWithMessage(parts[0]).that(outcome.proven()).isTrue();
            assertWithMessage(parts[0])
                    .that(((Rounded.Scalar) outcome.value()).decimal())
                    .isEqualToIgnoringScale(new BigDecimal(parts[1], Decimals.nearest(DIGITS)));
        }
    }

    private static List<BigDecimal> decimals(String expression, int digits) {
        return Evaluations.decimals(expression, digits).stream()
                .map(BigDecimal::stripTrailingZeros)
                .toList();
    }

    /** Where mpmath is too slow or gives up. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            gamma_p(1e5, gamma_p_inv(1e5, 1e-5000))               ; 1e-5000
            gamma_p(2, gamma_p_inv(2, exp(-1e6)))                 ; exp(-1e6)
            ibeta(1e20, 1e30, ibeta_inv(1e20, 1e30, 1e-100))      ; 1e-100
            ibeta(1e20, 1e-5, ibetac_inv(1e20, 1e-5, 1 - 1e-100)) ; 1e-100
            gamma_p(1e300, 1e300 + 1e150)                         ; normal_cdf(1)
            gamma_q(1e-300, 1)                                    ; 1e-300*expint(1, 1)
            hyp2f1(1/2, 1, 3/2, -exp(2e6))                        ; atan(exp(1e6))/exp(1e6)
            hyp2f1(1, 1e4, 2, -0.4)                               ; (1 - 1.4^-9999)/(9999*0.4)
            hyp2f1(1, 2.5, 1e6, -1000)*1001 - 1                   ; (1e6 - 2.5)/1000*hyp2f1(1, 2.5, 1e6 + 1, -1000)
            jacobi_sn(0.9, ellint_1(0.9, 7))                      ; sin(7)
            jacobi_sn([0, 1], [2, 3])                             ; [sin(2), tanh(3)]
            fresnel([1, 2])                                       ; [fresnel_s([1, 2]), fresnel_c([1, 2])]
            HYPERGEOMETRIC_1f1(1, 2, 3)                           ; expm1(3)/3
            """)
    void meetsAnIdentity(String left, String right) {
        assertThat(decimals(left, DIGITS)).isEqualTo(decimals(right, DIGITS));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            students_t_quantile(0.975, 1e300)                     ; normal_quantile(0.975)
            hurwitz_zeta(-10000.5, 0.3) - hurwitz_zeta(-10000.5, 700.3) ; sum([(k + 0.3)^10000.5 for k in 0..699])
            sign(jv(3000, cyl_bessel_j_zero(3000, 2) + [-1e-90, 1e-90])) ; [-1, 1]
            hyp2f1(1/2, 1/2, 1, 1 - 1e-5000)                      ; ellipk(1 - 1e-5000)*2/pi
            gamma_q(1e12, gamma_q_inv(1e12, 1e-300))              ; 1e-300
            """)
    void meetsACostlyIdentity(String left, String right) {
        meetsAnIdentity(left, right);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sin_pi(1e100 + 1/2)            ; 1
            cos_pi(-1/3)                   ; 1/2
            sigmoid(0)                     ; 1/2
            logit(1/2)                     ; 0
            gamma_p(3, 0)                  ; 0
            gamma_q(3, 0)                  ; 1
            gamma_p_inv(2, 0)              ; 0
            gamma_q_inv(2, 1)              ; 0
            ibeta(2, 3, 1/2)               ; 11/16
            ibeta(2.5, 3.5, 1)             ; 1
            ibetac(1, 1/2, 3/4)            ; 1/2
            ibeta_inv(2, 3, 11/16)         ; 1/2
            ibeta_inv(7.5, 7.5, 1/2)       ; 1/2
            ibetac_inv(2.5, 3.5, 0)        ; 1
            students_t_cdf(0, 3)           ; 1/2
            students_t_cdf(1, 1)           ; 3/4
            students_t_quantile(1/4, 1)    ; -1
            students_t_quantile(1/2, pi)   ; 0
            fisher_f_quantile(1/2, 5, 5)   ; 1
            hyp1f1(-1, 1, 1)               ; 0
            hyp1f1(-2, -2, 1)              ; 5/2
            hyp2f1(1, 2, 5, 1)             ; 2
            hyp2f1(1/2, 3, 3, 3/4)         ; 2
            hyp2f1(1, 2, 2, 3)             ; -1/2
            hyp2f1(-2, 3, -2, 5)           ; 166
            dawson(0)                      ; 0
            erfi(0)                        ; 0
            fresnel_c(0)                   ; 0
            hurwitz_zeta(-3, 1/4)          ; -7/15360
            hurwitz_zeta(0, -5)            ; 11/2
            hurwitz_zeta(2, 1/2)/pi^2      ; 1/2
            cyl_bessel_j_zero(1/2, 3)/pi   ; 3
            cyl_bessel_j_zero(-1/2, 1)/pi  ; 1/2
            sph_bessel(0, 0)               ; 1
            sph_bessel(3, 0)               ; 0
            sph_bessel(0, pi)              ; 0
            jacobi_sn(0, pi/6)             ; 1/2
            jacobi_dn(1/2, 0)              ; 1
            ellipk(0)/pi                   ; 1/2
            ellipe(1)                      ; 1
            """)
    void isExactWhereItCanBe(String expression, String fraction) {
        assertThat(Evaluations.decide(expression, 30, Precision.BIG).warnings()).isEmpty();
        assertThat(String.valueOf(Evaluations.scalar(expression, 30).exact())).isEqualTo(fraction);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            logit(1)                       ; logit: p = 1 is outside the domain 0 < p < 1
            sin_pi(i)                      ; sin_pi: for x, expected a real number
            gammainc(0, 1)                 ; gamma_p: a = 0 is outside the domain a > 0
            gamma_q(3, -1)                 ; gamma_q: x = -1 is outside the domain x >= 0
            gamma_p_inv(2, 1)              ; gamma_p_inv: p = 1 is outside the domain 0 <= p < 1
            gamma_q_inv(2, 0)              ; gamma_q_inv: q = 0 is outside the domain 0 < q <= 1
            gamma_p(1e1001, 1)             ; outside 1e-1000 to 1e1000, which is the limit
            ibeta(1, -1, 1/2)              ; ibeta: b = -1 is outside the domain b > 0
            ibeta(2, 3, 3/2)               ; ibeta: x = 3/2 is outside the domain 0 <= x <= 1
            students_t_quantile(0, 3)      ; p = 0 is outside the domain 0 < p < 1
            fisher_f_cdf(1, 2, 0)          ; df2 = 0 is outside the domain df2 > 0
            hyp1f1(1, 0, 1)                ; hypergeometric_1F1: b = 0 is outside
            hyp1f1(-3, -2, 1)              ; hypergeometric_1F1: b = -2 is outside
            hyp1f1(1.5, 2.5, 1e100)        ; the limit on magnitude
            hyp2f1(1, 1, 2, 1)             ; x = 1 is outside the domain x < 1, unless c > a + b
            hyp2f1(1, 1, 2, 2)             ; x = 2 is outside the domain x <= 1
            hyp2f1(1/2, 1/2, -1, 1/2)      ; c = -1 is outside
            hyp2f1(1, 2, 1e6, -1e9)        ; the limit for an x near 1 or far below 0
            cos_integral(0)                ; cos_integral: x = 0 is outside the domain x > 0
            hurwitz_zeta(1, 2)             ; hurwitz_zeta: s = 1 is outside the domain s != 1
            hurwitz_zeta(2.5, -1.5)        ; hurwitz_zeta: a = -3/2 is outside
            hurwitz_zeta(2, -1)            ; hurwitz_zeta: a = -1 is outside
            cyl_bessel_j_zero(0, 0)        ; m = 0 is outside the domain 1 <= m
            cyl_neumann_zero(-3000, 1)     ; -2,000 <= v <= 1,000,000
            airy_ai_zero(1/2)              ; for m, expected an integer
            sph_neumann(0, 0)              ; sph_neumann: x = 0 is outside the domain x != 0
            spherical_kn(1, -1)            ; spherical_kn: x = -1 is outside the domain x > 0
            sph_bessel(-1, 1)              ; sph_bessel: n = -1 is outside
            ellipk(1)                      ; ellipk: m = 1 is outside the domain m < 1
            ellipe(2)                      ; ellipe: m = 2 is outside the domain m <= 1
            lanczos_coefficients(-1, 5)    ; g = -1 is outside the domain g > -1/2
            lanczos_coefficients(5, 501)   ; n = 501 is outside
            """)
    void refusesWithTheCause(String expression, String message) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma_p(2, sqrt(2)^2 - 2)", "ibeta_inv(2, 3, sqrt(2)^2/2)", "ellipe(sqrt(2)^2/2)"})
    void provesNothingOfABallThatLeavesTheDomain(String expression) {
        assertThat(Evaluations.decide(expression, 20, Precision.BIG).proven()).isFalse();
    }

    /** Each right side is the derivative of the left, written with other functions. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sin_pi(x)                    ; pi*cos_pi(x)
            sigmoid(x)                   ; 1/(2 + 2*cosh(x))
            logit(x)                     ; 1/(x - x^2)
            gamma_q(2.5, x)              ; -x^1.5*exp(-x)/tgamma(2.5)
            ibeta(2.5, 1/3, x)           ; x^1.5*(1 - x)^(-2/3)/beta(2.5, 1/3)
            gamma_p(30.5, 100*x)         ; 100*(100*x)^29.5*exp(-100*x)/tgamma(30.5)
            ibeta(25, 60.5, x)           ; x^24*(1 - x)^59.5/beta(25, 60.5)
            fisher_f_cdf(x, 2, 60)       ; (1 + x/30)^-31
            gamma_p_inv(1, x)            ; 1/(1 - x)
            ibetac_inv(1/2, 1/2, x)      ; -pi/2*sin(pi*x)
            students_t_cdf(x, 2)         ; (2 + x^2)^-1.5
            students_t_quantile(x, 1)    ; pi/sin(pi*x)^2
            chi_squared_cdf(x, 4)        ; x*exp(-x/2)/4
            fisher_f_cdf(x, 2, 6)        ; (1 + x/3)^-4
            fisher_f_quantile(x, 2, 6)   ; (1 - x)^(-4/3)
            x*hyp1f1(1, 2, -9*x)         ; exp(-9*x)
            hyp1f1(-2, 1, x)*x^5         ; 5*x^4 - 12*x^5 + 3.5*x^6
            x*hyp2f1(1, 1, 2, 3.3*x)     ; 1/(1 - 3.3*x)
            x*hyp2f1(1, 1, 2, -999*x)    ; 1/(1 + 999*x)
            erfi(x)                      ; 2*exp(x^2)/sqrt(pi)
            dawson(x)*exp(x^2)           ; exp(x^2)
            fresnel_s(x) + fresnel_c(x)  ; sin(pi*x^2/2) + cos(pi*x^2/2)
            si(x) + ci(x)                ; (sin(x) + cos(x))/x
            hurwitz_zeta(2.5, x) - hurwitz_zeta(2.5, x + 1) ; -2.5*x^-3.5
            hurwitz_zeta(x, 1/3) - hurwitz_zeta(x, 4/3)     ; log(3)*3^x
            hurwitz_zeta(-9*x, 1)        ; sum([(k + 1)*taylor(zeta(-9*t), t, 0.3, 6)[k + 1]*(x - 0.3)^k for k in 0..5])
            sph_bessel(0, x)             ; cos(x)/x - sin(x)/x^2
            x*sph_neumann(0, -20*x)      ; -sin(20*x)
            airy_ai_prime(x)             ; x*airy_ai(x)
            jacobi_sn(0.7, x)^2 + 2*jacobi_cn(0.7, x)^2 ; 2*jacobi_cn(0.7, x)*jacobi_dn(0.7, x)*-jacobi_sn(0.7, x)
            ellint_1(0.7, ellipj(x, 0.49)[3]) + exp(x)  ; 1 + exp(x)
            ellipe(x)                    ; (ellint_2(sqrt(x)) - ellint_1(sqrt(x)))/(2*x)
            ellipk(x)                    ; (ellipe(x)/(1 - x) - ellint_1(sqrt(x)))/(2*x)
            """)
    void hasAFormulaWithTheRightDerivatives(String function, String derivative) {
        String left = "taylor(" + function + ", x, 0.3, 6)[1:]*[1, 2, 3, 4, 5, 6]";
        assertThat(Evaluations.decide(left, 20, Precision.BIG).proven()).isTrue();
        assertThat(decimals(left, 40)).isEqualTo(decimals("taylor(" + derivative + ", x, 0.3, 5)", 40));
    }

    /** Godfrey's table for these parameters, which Commons Numbers has, starts and ends so. */
    @Test
    void lanczosCoefficientsAreInGodfreysForm() {
        List<BigDecimal> coefficients = decimals("lanczos_coefficients(607/128, 15)", 20);
        assertThat(coefficients.get(0)).isEqualToIgnoringScale("0.99999999999999709182");
        assertThat(coefficients.get(14)).isEqualToIgnoringScale("0.36899182659531622704e-5");
    }
}
