package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the designs to SciPy on seeded parameters, and to what defines each of them to 100 digits. */
class SignalDesignsTest {
    private static final BigDecimal HUNDRED_DIGITS = new BigDecimal("1e-100");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "signal-designs.tsv", delimiter = '\t', maxCharsPerColumn = 10_000)
    void agreesWithItsSource(String expression, String kind, BigDecimal tolerance, String numbers) {
        List<BigDecimal> expected =
                Stream.of(numbers.split(" ")).map(BigDecimal::new).toList();
        List<BigDecimal> actual = new ArrayList<>(Evaluations.decimals(expression, tolerance.scale() > 20 ? 110 : 20));
        assertThat(actual).hasSize(expected.size());
        BigDecimal allowed =
                tolerance.multiply(expected.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max));
        int width = kind.equals("roots") ? 2 : 1;
        for (int k = 0; k < expected.size(); k += width) {
            List<BigDecimal> wanted = expected.subList(k, k + width);
            int found = IntStream.range(0, width == 1 ? 1 : actual.size() / 2)
                    .filter(at -> IntStream.range(0, width)
                            .allMatch(j -> actual.get(at * width + j)
                                            .subtract(wanted.get(j))
                                            .abs()
                                            .compareTo(allowed)
                                    <= 0))
                    .findFirst()
                    .orElse(-1);
            assertWithMessage("number %s, %s, among %s", k, wanted, actual)
                    .that(found)
                    .isAtLeast(0);
            actual.subList(found * width, (found + 1) * width).clear();
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            abs(freqz(iirdesign(0.2, 0.3, 1, 85, ftype='butter'), worN=[0.2], fs=2)[1])                 | 10^(-1/20)
            abs(freqz(iirdesign(0.4, 0.3, 1, 60, ftype='cheby1'), worN=[0.4], fs=2)[1])                 | 10^(-1/20)
            abs(freqz(iirdesign([2, 5], [1, 6], 2, 50, ftype='cheby2', fs=20), worN=[2, 5], fs=20)[1])  | [1, 1]*10^(-2/20)
            abs(freqs(iirdesign([1, 9], [2, 3], 2, 50, analog=True), worN=[1, 6])[1])                   | [1, 1]*10^(-2/20)
            butter(2, 3, analog=True)                                                                   | [[9], [1, 3*sqrt(2), 9]]
            im(sosfreqz(butter(3, 0.2, 'low'), [0.2, 0.7, 1.8], fs=2)[1]) | im(sosfreqz(1*butter(3, 0.2, 'low'), [0.2, 0.7, 1.8], fs=2)[1])
            im(sosfreqz(butter(5, 0.2, 'high'), [0.2, 0.7, 1.8], fs=2)[1]) | im(sosfreqz(1*butter(5, 0.2, 'high'), [0.2, 0.7, 1.8], fs=2)[1])
            im(sosfreqz(butter(3, [0.2, 0.7], 'band'), [0.2, 0.7, 1.8], fs=2)[1]) | im(sosfreqz(1*butter(3, [0.2, 0.7], 'band'), [0.2, 0.7, 1.8], fs=2)[1])
            im(sosfreqz(butter(1, [0.2, 0.7], 'stop'), [0.2, 0.7, 1.8], fs=2)[1]) | im(sosfreqz(1*butter(1, [0.2, 0.7], 'stop'), [0.2, 0.7, 1.8], fs=2)[1])
            [1 + sign(im(freqz(butter(4, 0.25), worN=4)[1][1]))] | [1]
            1 + remez(2, [0, 0.1], [sqrt(2) - sqrt(2)]) | [1, 1]
            abs(freqs(butter(5, 7, analog=True), worN=[3])[1])^-2                                       | 1 + (3/7)^10
            abs(freqs(cheby2(5, 40, [2, 3], 'band', analog=True, output='zpk'), worN=[2, 3])[1])        | [0.01, 0.01]
            bilinear(ellip(5, 1, 40, tan(pi*[0.1, 0.3]), 'stop', analog=True), fs=0.5)  | ellip(5, 1, 40, [0.2, 0.6], 'stop', output='ba')
            zpk2sos(bilinear_zpk(cheby1(5, 1, tan(pi/9), analog=True, output='zpk'), fs=0.5))           | cheby1(5, 1, 2/9)
            tf2sos(butter(6, 0.3, output='ba')[0], butter(6, 0.3, output='ba')[1])                      | butter(6, 0.3)
            sos2tf(tf2sos([1, sqrt(2), 3, 4, 5], [1, 0.5, 1/pi, 0.1, 0.01]))  | [[1, sqrt(2), 3, 4, 5], [1, 0.5, 1/pi, 0.1, 0.01]]
            zpk2tf(sos2zpk(ellip(4, 1, 40, 0.3)))                                                       | ellip(4, 1, 40, 0.3, output='ba')
            sos2tf(tf2sos([0, 0, 0, 2, 1], [1, 0.5]))                                                   | [[0, 0, 0, 2, 1], [1, 0.5, 0, 0, 0]]
            abs(freqz(iirnotch(0.5, 10), worN=[0, 0.475, 0.525, 1], fs=2)[1])^2                         | [1, 0.5, 0.5, 1]
            abs(freqz(iirpeak(0.3, 4), worN=[0.3], fs=2)[1])^2 + abs(freqz(iirnotch(0.3, 4), worN=[0.1], fs=2)[1])^2 | 2 - abs(freqz(iirpeak(0.3, 4), worN=[0.1], fs=2)[1])^2
            abs(freqz(iircomb(50, 10, fs=400), worN=[25, 52.5], fs=400)[1])^2                           | [1, 0.5]
            abs(freqz(biquad('peaking', 0.3, gain=7, bandwidth=1), worN=[0, 0.3], fs=2)[1])             | [1, 10^(7/20)]
            abs(freqz(biquad('lowshelf', 0.3, gain=8), worN=[0, 0.3, 1], fs=2)[1])                      | 10^([8, 4, 0]/20)
            biquad('highshelf', 0.3, gain=8, slope=1)                                                   | biquad('highshelf', 0.3, gain=8)
            biquad('highpass', 0.3)                                                                     | butter(2, 0.3, 'high')
            abs(freqz(linkwitz_riley(4, 0.2), worN=[1, 2])[1] + freqz(linkwitz_riley(4, 0.2, 'high'), worN=[1, 2])[1]) | [1, 1]
            abs(freqz(linkwitz_riley(6, 0.2), worN=[1, 2])[1] - freqz(linkwitz_riley(6, 0.2, 'high'), worN=[1, 2])[1]) | [1, 1]
            abs(freqz(c_weighting(44100), worN=[1000], fs=44100)[1])                                    | 1
            freqz(k_weighting(44100), worN=[22050], fs=44100)[1][0] + i | freqz(k_weighting(48000), worN=[24000], fs=48000)[1][0] + i
            group_delay(([1], [1, -1/pi]), w=[1])[1]                                                    | (pi*cos(1) - 1)/(pi^2 - 2*pi*cos(1) + 1)
            group_delay(([1, -1.5, 0.5], 1), w=[0])[1]                                                  | -0.5
            group_delay(firwin(20, 0.3), 2)[1]                                                          | [9.5, 9.5]
            abs(freqz(firwin2(8, [0, 1], [1, 0], nfreqs=9, window='boxcar'), worN=[0])[1]) | sum([(1/2 + sum([(1 - k/8)*cos(pi*k*(n - 3.5)/8) for k in 1..7]))/8 for n in 0..7])
            abs(freqz(chebwin(10, 60), worN=[2*acos(cos(pi/9)/cosh(acosh(1000)/9))])[1])*1000           | sum(chebwin(10, 60))
            tukey(7, 1)                                                                                 | hann(7)
            gaussian(4, 2)[0]                                                                           | exp(-9/32)
            sum(rcosdesign(0.25, 6, 4)^2)                                                               | 1
            freqz(cascade(firwin(9, 0.3), butter(3, 0.2), 2), worN=[1])[1] | 2*freqz(firwin(9, 0.3), worN=[1])[1]*freqz(butter(3, 0.2), worN=[1])[1]
            """)
    void identityHolds(String left, String right) {
        List<BigDecimal> actual = Evaluations.decimals(left, 110);
        List<BigDecimal> expected = Evaluations.decimals(right, 110);
        assertThat(actual).hasSize(expected.size());
        for (int k = 0; k < actual.size(); k++) {
            assertWithMessage("%s", actual)
                    .that(actual.get(k).subtract(expected.get(k)).abs())
                    .isAtMost(HUNDRED_DIGITS);
        }
    }

    /** Sections that have forgotten their design must still be that filter. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "iircomb(50, 10, 'peak', fs=400)",
                "iircomb(50, 10, fs=350, pass_zero=True)",
                "linkwitz_riley(6, 0.2)",
                "a_weighting(48000, 'zpk')",
                "cascade(firwin(9, 0.3, window='hann'), iirnotch(0.2, 5))",
                "spread_gain(butter(6, [0.01, 0.02], 'band'))"
            })
    void rowsAreTheFilter(String design) {
        identityHolds("sosfreqz(cascade(" + design + ") + 0, [1, 2])[1]", "freqz(" + design + ", worN=[1, 2])[1]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iirdesign([0.4, 0.6], [0.3, 0.7], 1, 40, ftype='butter')",
                "ellip(3, 1, 40, [2, 3], 'band', analog=True, output='zpk')",
                "bilinear(ellip(3, 1, 40, [2, 3], 'band', analog=True))",
                "cascade(iircomb(50, 10, fs=400))",
                "freqz(firwin(32, 0.3), worN=8, include_nyquist=True, whole=True)",
                "sosfreqz(butter(3, 0.3, 'high'), 4)",
                "firwin2(17, [0, 0.5, 0.5, 1], [1, 1, 0, 0])",
                "rcosdesign(0.25, 6, 4, 'normal')",
                "dpss(9, 2, 4)"
            })
    void zerosNeedNoGuess(String design) {
        Outcome outcome = Evaluations.decide(design, 20, Precision.BIG);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.proven()).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            buttord(0.2, 0.2, 1, 40)                          | without a transition
            buttord([0.2, 0.5], [0.3, 0.6], 1, 40)            | strictly inside
            cheb1ord(0.2, [0.3, 0.6], 1, 40)                  | both be one frequency
            ellipord(0.2, 0.3, 40, 1)                         | gstop > gpass
            buttord(200, 300, 1, 40)                          | give fs=
            iirdesign(0.2, 0.2001, 1, 90, ftype='butter')     | needs the order
            iirdesign(0.2, 0.3, 1, 40, ftype='bessel')        | no rule gives the order
            iirfilter(4, 0.2, ftype='ellip', btype='low')     | needs rp
            iirfilter(4, 0.2)                                 | takes two frequencies
            butter(4, 20, analog=True, fs=100)                | no sample rate
            butter(4, -20, analog=True)                       | must be positive
            kaiserord(5, 0.1)                                 | >= 8
            kaiserord(60, 24)                                 | divide a width in hertz
            iirnotch(70, 10, fs=125)                          | strictly between
            iirpeak(0.5, 0.4)                                 | raise Q
            iircomb(60, 30, fs=1000)                          | must divide fs
            biquad('peaking', 0.3)                            | needs a gain
            biquad('notch', 0.3, 2, bandwidth=1)              | only one of
            biquad('lowshelf', 0.3, gain=20, slope=9)         | too steep
            linkwitz_riley(3, 0.2)                            | must be even
            a_weighting(1500)                                 | fs > 2000
            k_weighting(3000)                                 | the shelf lies at 1682 Hz
            bilinear(butter(2, 0.3))                          | the filter is digital
            bilinear(butter(2, 3, analog=True), 100)          | by name
            bilinear([1], [1, -2])                            | a pole at s = 2*fs
            bilinear_zpk([1, 2], [-1], 1, 10)                 | more zeros than poles
            freqz(butter(2, 3, analog=True))                  | the filter is analog
            freqz(butter(4, 0.2)[0], butter(4, 0.2)[1])       | output="ba"
            freqz([1], [1, -1])                               | has a pole at
            zpk2tf([i], [0.5], 1)                             | lacks its conjugate
            tf2zpk([1], [0, 0])                               | denominator of the filter is zero
            cascade([1, 0, 0, 0, 1, 0])                       | samples from the future
            cascade([[1, 2, 1, 1, 0, 0], [1, 2, 1, 1, 0]])    | row 1 is not six numbers
            firwin2(8, [0, 1], [1, 1])                        | no gain at the Nyquist frequency
            firwin2(9, [0, 0.5], [1, 1])                      | must start with 0 and end with
            firwin2(9, [0, 0, 1], [1, 0, 1])                  | repeats 0
            minimum_phase([1, 1])                             | at least 3 taps
            minimum_phase([5, 9, 5], 'hilbert', 16)           | passband of gain 1
            root_raised_cosine(0, 1.5)                        | 0 <= beta <= 1
            rcosdesign(0.25, 3, 3)                            | must be even
            dpss(8, 4)                                        | half of the length
            get_window('gaussian', 8)                         | needs its std
            """)
    void impossibleRequestNamesItsCause(String expression, String cause) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(cause);
    }
}
