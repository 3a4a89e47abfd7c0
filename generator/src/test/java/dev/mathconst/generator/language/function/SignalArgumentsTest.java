package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Precision;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the designs say of bad arguments, and that their symmetries are exact. */
class SignalArgumentsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            daubechies(101)                                  | 1 <= p <= 100
            symlet(1)                                        | 2 <= p <= 20
            coiflet(2, convention='pywavelet')               | pywavelets
            biorthogonal_spline(2, 3)                        | both odd or both even
            firwin(31, 1000)                                 | give fs=
            firwin(31, [0.3, 0.3])                           | is empty
            firwin(32, 0.3, pass_zero=False)                 | no gain at the Nyquist frequency
            firwin(31, 0.3, pass_zero='bandpass')            | at least two cutoffs
            firwin(31, 0.3, window='kaiser')                 | needs its beta
            firwin(31, 0.3, window='turkey')                 | window must be one of
            firwin(2, 0.3, window='hann')                    | the gain to scale to 1 is zero
            firwin(31, 0.3, nyq=1, fs=2)                     | not both
            firls(30, [0, 1], [1, 1])                        | must be odd
            firls(31, [0, 0.2, 0.3, 1], [1, 0])              | one number for each band edge
            remez(31, [0, 0.2, 0.3, 0.3], [1, 0])            | the band from 0.3 to 0.3 is empty
            remez(31, [0, 0.2, 0.3, 0.6], [1, 0])            | 0.6 is not between 0 and the Nyquist frequency, 0.5
            remez(31, [0, 0.3, 0.2, 0.5], [1, 0])            | not overlap
            remez(31, [0, 0.2, 0.2, 0.5], [1, 0])            | leave a transition
            remez(32, [0, 0.2, 0.3, 0.5], [0, 1])            | no gain at the Nyquist frequency
            remez(31, [0, 0.4], [1], type='hilbert')         | no gain at frequency 0
            remez(31, [0, 0.2, 0.3, 0.5], [1, 0], [1, 0])    | must be positive
            savgol_coeffs(5, 5)                              | polyorder <= 4
            butter(4, [0.2, 0.3])                            | btype=
            butter(4, 24000, fs=48000)                       | strictly between
            butter(4, 0.2, output='zp')                      | output must be one of
            cheby1(4, -1, 0.2)                               | 0 < rp
            ellip(4, 3, 2, 0.2)                              | rs > rp
            gauss_jacobi(4, -1, 0)                           | -1 < alpha
            gauss_lobatto(1)                                 | 2 <= n
            finite_difference(2, [0, 1])                     | needs from 3
            finite_difference(1, [0, 1, 1])                  | given twice
            """)
    void badArgumentsAreNamed(String expression, String message) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(message);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            firwin(31, 0.5)                                       | 14
            firwin(31, [0.2, 0.8], pass_zero=False)               | 18
            blackman(9)                                           | 2
            firls(31, [0, 0.4, 0.6, 1], [1, 1, 0, 0])             | 14
            firls(31, [0, 0.25, 0.25, 1], [1, 1, 0, 0])           | 6
            remez(33, [0, 0.2, 0.3, 0.5], [1, 0])                 | 16
            remez(33, [0, 0.1, 0.15, 0.35, 0.4, 0.5], [0, 1, 0])  | 24
            remez(31, [0.05, 0.45], [1], type='hilbert')          | 15
            remez(9, [0, 0.1, 0.2, 0.4], [2, 2])                  | 8
            butter(8, 0.5)                                        | 4
            butter(3, [0.4, 0.6], 'band', output='ba')            | 6
            cheby2(3, 40, [0.2, 0.5], 'band', output='ba')        | 1
            gauss_kronrod(8)                                      | 1
            gauss_jacobi(2, 4, 1)                                 | 1
            """)
    void zerosAreExact(String expression, long zeros) {
        assertThat(Evaluations.decide(expression, 30, Precision.BIG).warnings()).isEmpty();
        assertThat(Evaluations.decimals(expression, 30).stream()
                        .filter(x -> x.signum() == 0)
                        .count())
                .isEqualTo(zeros);
    }

    @Test
    void aConstantCanBeTheBestEquirippleFilter() {
        assertThat(
                        Evaluations.decimals("remez(3, [0, 0.1, 0.2, 0.3, 0.35, 0.5], [1, 0, 1], [3, 1, 3]) * 4", 20)
                                .stream()
                                .map(BigDecimal::doubleValue)
                                .toList())
                .containsExactly(0.0, 3.0, 0.0)
                .inOrder();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "remez(41, [0, 1/(2*pi), 0.2, 0.5], [sqrt(2), 0], [1, e])",
                "firls(41, [0, 1/pi, 0.7, 1], [sqrt(2), 1, 0, 0], [1, e])",
                "firls(101, [0, 0.1, 0.8, 1], [1, 1, 0, 0])",
                "ellip(7, 0.01, 120, [1/pi, 0.4], 'stop')",
                "bessel(12, 1e-9, norm='mag')"
            })
    void moreDigitsConfirmFewer(String design) {
        List<BigDecimal> fewer = Evaluations.decimals(design, 40);
        List<BigDecimal> more = Evaluations.decimals(design, 200);
        for (int k = 0; k < fewer.size(); k++) {
            assertThat(fewer.get(k))
                    .isEquivalentAccordingToCompareTo(more.get(k).round(new MathContext(40)));
        }
    }
}
