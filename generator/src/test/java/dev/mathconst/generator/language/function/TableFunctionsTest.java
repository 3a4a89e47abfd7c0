package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables, matrices, roots, machine numbers and sequences, as expressions. */
class TableFunctionsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "tables.tsv", delimiter = '\t', maxCharsPerColumn = 10_000)
    void agreesWithItsPeer(String expression, int digits, String numbers) {
        List<BigDecimal> expected =
                Stream.of(numbers.split(" ")).map(BigDecimal::new).toList();
        List<BigDecimal> actual = Evaluations.decimals(expression, digits + 3);
        assertThat(actual).hasSize(expected.size());
        for (int k = 0; k < actual.size(); k++) {
            assertWithMessage("number %s is %s", k, actual.get(k))
                    .that(actual.get(k).subtract(expected.get(k)).abs())
                    .isAtMost(expected.get(k).abs().scaleByPowerOfTen(-digits));
        }
    }

    /** Both sides must be fractions, and be known to be. The hexadecimal numbers are those of fdlibm. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            range(3, 3)                                          ; []
            range(5, 0)                                          ; []
            range(-2, 5, 3)                                      ; [-2, 1, 4]
            cumsum([])                                           ; []
            cumprod([1/2, 2/3, 3/4])                             ; [1/2, 1/3, 1/4]
            sort([1/3 + 1e-90, 1/3, 1/3 - 1e-90])                ; [1/3 - 1e-90, 1/3, 1/3 + 1e-90]
            inverse([[1/(j + k + 1) for j in 0..2] for k in 0..2]) ; [[9, -36, 30], [-36, 192, -180], [30, -180, 180]]
            det([[x^k for k in 0..4] for x in 1..5])             ; 1!*2!*3!*4!
            det([[0, 1], [1, 0]])                                ; -1
            det([[1, 2, e], [2, 4, pi], [3, 6, 1]])              ; 0
            linear_solve([[0, 2], [4, 0]], [[1, 2], [3, 4]])     ; [[3/4, 1], [1/2, 1]]
            linear_solve([[i]], [1])                             ; [-i]
            matmul([[1, 2, 3]], [4, 5, 6])                       ; [32]
            matmul([1, 2], [[1, 2, 3], [4, 5, 6]])               ; [9, 12, 15]
            roots([5])                                           ; []
            roots([0, 0, -1, 3, 0])                              ; [0, 0, 1/3]
            roots([binomial(30, k) for k in 0..30])              ; [-1 for k in 1..30]
            roots([stirling1(21, k) for k in 0..21])             ; range(21)
            roots([4, 0, 5, 0, 1])                               ; [-2*i, -i, i, 2*i]
            roots(convolve(convolve([1, 0, 1], [1, 0, 1]), [-2, 7])) ; [-i, -i, i, i, 2/7]
            roots([-1, -2*i, 1])                                 ; [i, i]
            re(roots([3, 0, 7, 0, 1]))                           ; [0, 0, 0, 0]
            im(roots([-2*i, -2, i, 1]))[0]                       ; 0
            roots([pi^2, -2*pi, 1]) / pi                         ; [1, 1]
            roots_gegenbauer(3, sqrt(2))[0][1]                   ; 0
            split(log(2), [32, 53])                              ; [0x1.62e42feep-1, 0x1.a39ef35793c76p-33]
            double(split(pi/2, [33, 33, 33]))                    ; [0x1.921fb544p0, 0x1.0b4611a6p-34, 0x1.3198a2ep-69, 0x1.b839a252049c1p-104]
            split(-7/3, [2, 1])                                  ; [-2, -1/4, -1/12]
            split([7, 9], 2, rounding='nearest')                 ; [[8, -1], [8, 1]]
            double(1024*log(2), rounding='down')                 ; 0x1.62e42fefa39efp9
            double(-1e400, rounding='up')                        ; -0x1.fffffffffffffp1023
            double(exp(-1e6), rounding='up')                     ; 2^-1074
            float(1 + 2^-24 + exp(-200))                         ; 1 + 2^-23
            ulp([0, -2, 2 - 2^-60])                              ; [2^-1074, 2^-51, 2^-51]
            ulp(65504, type='half')                              ; 32
            nextafter(0, -1, type='bfloat16')                    ; -2^-133
            nextafter(inf, 0, type='half')                       ; 65504
            nextafter(1, [inf, 1, -inf])                         ; [1 + 2^-52, 1, 1 - 2^-53]
            """)
    void isExact(String expression, String value) {
        Outcome outcome = Evaluations.decide(expression, 20, Precision.BIG);
        assertThat(outcome.proven()).isTrue();
        assertThat(fractions(outcome.value()))
                .isEqualTo(
                        fractions(Evaluations.decide(value, 20, Precision.BIG).value()));
    }

    private static Object fractions(Rounded value) {
        if (value instanceof Rounded.Listing table) {
            return table.items().stream().map(TableFunctionsTest::fractions).toList();
        }
        return value instanceof Rounded.Pair z
                ? Map.of("re", fractions(z.re()), "im", fractions(z.im()))
                : Objects.requireNonNull(((Rounded.Scalar) value).exact());
    }

    @Test
    void repeatedRootsOfEnclosedCoefficientsAreRightButNotProven() {
        String roots = "roots([2, -2*sqrt(2), 1])";
        assertThat(Evaluations.decimals("re(" + roots + ")", 100))
                .isEqualTo(Evaluations.decimals("[sqrt(2), sqrt(2)]", 100));
        assertThat(Evaluations.decide(roots, 20, Precision.DOUBLE).proven()).isFalse();
    }

    @Test
    void determinantWithoutAPivotIsStillEnclosed() {
        Outcome outcome = Evaluations.decide("pi + det([[sqrt(2), 2], [1, sqrt(2)]])", 20, Precision.DOUBLE);
        assertThat(((Rounded.Scalar) outcome.value()).nearestDouble()).isEqualTo(Math.PI);
        assertThat(outcome.proven()).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            np.roots([1, -3, 2])                  ; reverse
            np.array([1], dtype=np.float32)       ; no parameter 'dtype'
            roots([0, 0])                         ; every number is a root
            roots([1 for k in 0..1001])           ; the limit on degree
            range(0, 5, 0)                        ; step != 0
            range(10^30)                          ; the limit on table length
            cumsum([[1, 2], [3, 4]])              ; found a table of rows
            sort([1, i])                          ; expected a real number
            convolve([1], [1, 2], 'same')         ; NumPy and SciPy differ
            convolve([], [1])                     ; the table is empty
            inverse([[1, 2], [2, 4]])             ; inverse: the matrix is singular
            inverse([[sqrt(2), 2], [1, sqrt(2)]]) ; cannot be told from a singular one
            det([[1, 2, 3], [4, 5, 6]])           ; must be square, but is 2 by 3
            det([[1, 2], [3]])                    ; the rows of a differ in length
            det([1, 2])                           ; a must be a matrix
            linear_solve([[1]], [1, 2])           ; b has the length 2
            matmul([[1, 2]], [[1, 2]])            ; a row of a has the length 2
            float(1e39)                           ; outside the range of float
            double(1, rounding='half')            ; rounding must be one of
            nextafter(65504, inf, type='half')    ; outside the range of half
            split(pi, [54])                       ; from 1 to 53
            split(1e400, [20])                    ; outside the range of double
            prime(0)                              ; 1 <= n <= 2,000,000
            harmonic(-1)                          ; harmonic: n = -1 is outside
            gauss_jacobi(3, 10^6 + 1, 0)          ; -1 < alpha <= 1,000,000
            roots_gegenbauer(3, -1/2)             ; -1/2 < alpha
            """)
    void saysWhatIsWrong(String expression, String message) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(message);
    }
}
