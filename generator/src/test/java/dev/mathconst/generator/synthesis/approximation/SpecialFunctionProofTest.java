package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the special functions are tight enough that the error of an approximation is proven, also through zeros, poles and closed ends. */
class SpecialFunctionProofTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lambert_w0(x)    ; -0.3 ; 3
            sinc(pi*x)       ; 0    ; 1.5
            x*tgamma(x)      ; 0    ; 1
            j1(x)            ; -1   ; 3
            ellint_2(x)      ; 0    ; 1
            """)
    void isProven(String function, String from, String to) {
        check(function, from, to);
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource(delimiter = ';', textBlock = """
            lambert_wm1(x)        ; -1/e ; -0.1
            lgamma(x)             ; 0.5  ; 3
            trigamma(x)           ; -0.9 ; -0.1
            beta(x, 5/2)          ; 1    ; 3
            (x - 1)*zeta(x)       ; 0    ; 2
            polylog(2, x)         ; 0    ; 1
            expint(2, x)          ; 0    ; 2
            k0(x)                 ; 0.5  ; 2
            y0(x)                 ; 1    ; 3
            airy_ai(x)            ; -2   ; 2
            ellint_3(x, 0.3, 1)   ; 0    ; 0.9
            ellint_1(0.8, x)      ; 0    ; 1.5
            agm(1, x)             ; 0.5  ; 2
            owens_t(x, 2)         ; 0    ; 3
            """)
    void isProvenInEveryFamily(String function, String from, String to) {
        check(function, from, to);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x*lgamma(x)", "x*k1(x)", "y0(x) - 2/pi*log(x)*j0(x)", "exp1(x) + log(x)", "jv(1/3, x)/cbrt(x)"})
    void isProvenWhereASingularityCancels(String function) {
        assertThat(Specs.of(function, "0", "1", "degree=3 error=absolute")
                        .accuracy()
                        .proven())
                .isTrue();
    }

    private static void check(String function, String from, String to) {
        assertThat(Specs.of(function, from, to, "degree=4").accuracy().proven()).isTrue();
    }
}
