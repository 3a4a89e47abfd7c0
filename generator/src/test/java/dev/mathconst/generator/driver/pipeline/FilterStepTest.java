package dev.mathconst.generator.driver.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Progress;
import dev.mathconst.generator.spec.TomlReader;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterStepTest {
    private static final String LOW_PASS = "sections = 'butter(4, 1000, fs=48000)'\nfs = 48000\n";

    private static SpecResult run(String entries) {
        return new Pipeline(1, null, Progress.NONE)
                .run(List.of(new Pipeline.Input(TomlReader.read("class = 'M'\n" + entries, "m.toml"), "m.toml")))
                .get(0);
    }

    private static String said(SpecResult result) {
        return result.diagnostics().stream()
                .map(diagnostic -> diagnostic.toString().lines().findFirst().orElseThrow())
                .collect(Collectors.joining("\n"));
    }

    private static Filter filter(String keys) {
        SpecResult result = run("[filters.f]\n" + keys);
        assertThat(said(result)).isEmpty();
        return (Filter) result.model().members().get(0);
    }

    private static List<Double> doubles(String sections) {
        return filter("sections = \"" + sections + "\"").forms().get(0).coefficients();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "butter(5, 0.2, output='ba')",
                "butter(5, 0.2, output='zpk')",
                "[butter(5, 0.2, output='ba')[k] for k in 0..1]",
                "bilinear(butter(5, tan(pi/10), analog=True), fs=0.5)",
                "[[3*c for c in row] for row in butter(5, 0.2)]",
                "[[butter(5, 0.2)[0]], [butter(5, 0.2)[k] for k in 1..2]]"
            })
    void takesEveryForm(String design) {
        assertThat(doubles(design)).isEqualTo(doubles("butter(5, 0.2)"));
    }

    @Test
    void cascadesDesignsAndGains() {
        assertThat(doubles("[([1, 1], [2, 1]), [0, 4, 0, 4, 0, 1], ([-1], [0.5], 3), 0.5]"))
                .containsExactly(
                        0.25, 0.25, 0.0, 1.0, 0.5, 0.0, 0.0, 1.0, 0.0, 1.0, 0.0, 0.25, 3.0, 3.0, 0.0, 1.0, -0.5, 0.0)
                .inOrder();
        assertThat(filter("taps = '[firwin(2, 0.5), firwin(2, 0.5), 4]'")
                        .forms()
                        .get(0)
                        .coefficients())
                .containsExactly(1.0, 2.0, 1.0)
                .inOrder();
    }

    @Test
    void spreadsTheGainOnlyWhereATypeNeedsIt() {
        Filter filter = filter("sections = \"butter(20, [180, 226], 'bandpass', fs=44100)\"\nfs = 44100\n"
                + "passband = [183, 223]\nripple = 1\nstopband = [[0, 150], [260, 22050]]\nattenuation = 100");
        List<List<Double>> wide = filter.forms().get(0).sections();
        List<List<Double>> narrow = filter.forms().get(1).sections();
        assertThat(wide.get(0).get(0)).isLessThan(1e-49);
        assertThat(narrow.stream().mapToDouble(row -> row.get(0)).min().orElseThrow())
                .isGreaterThan(1e-7);
        assertThat(narrow.stream().mapToDouble(row -> row.get(0)).reduce(1, (a, b) -> a * b)
                        / wide.get(0).get(0))
                .isWithin(0x1p-24)
                .of(1);
        assertThat(filter.forms().get(0).remarks()).hasSize(1);
        assertThat(filter.forms().get(1).remarks().get(0)).contains("spread");
    }

    @Test
    void provesEachTypeOnItsOwnCoefficients() {
        String keys = "sections = 'ellip(6, 0.01, 80, 20, fs=48000)'\nfs = 48000\npassband = [0, 20]\nripple = 0.011\n";
        assertThat(said(run("[filters.f]\n" + keys))).containsMatch("error: f breaks its mask in float: .*precisions");
        assertThat(filter(keys + "precisions = ['double']").forms()).hasSize(1);
    }

    @Test
    void namesTheFrequencyAndTheFigure() {
        double ratio = Math.tan(Math.PI / 24) / Math.tan(Math.PI / 48);
        String gain = String.format(Locale.ROOT, "%.3f", -10 * Math.log10(1 + Math.pow(ratio, 8)));
        assertThat(said(run("[filters.f]\n" + LOW_PASS + "stopband = [2000, 24000]\nattenuation = 30")))
                .contains(
                        "the gain is " + gain + " dB at frequency 2000, but must be at most -30 dB from 2000 to 24000");
    }

    @Test
    void showsNoDigitOfTheGainThatComesFromTheLimit() {
        String gain = String.format(Locale.ROOT, "%.2f", -10 * Math.log10(1 + Math.pow(Math.tan(Math.PI / 8), -8)));
        assertThat(said(run("[filters.f]\nsections = 'butter(4, 0.25)'\npassband = [0, 0.5]\nripple = 0.001")))
                .contains("the gain is " + gain + " dB at frequency 0.5,");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            taps = 'firwin(9, 0.3)'; passband = [0, 0.1]                             | missing the key 'ripple'
            taps = 'firwin(9, 0.3)'; attenuation = 40                                | missing the key 'stopband'
            taps = 'firwin(9, 0.3)'; fs = 8000                                       | has no passband or stopband
            taps = 'firwin(9, 0.3)'; stopband = [500, 900]; attenuation = 40         | give the key fs
            taps = 'firwin(9, 0.3)'; stopband = [0.9, 0.5]; attenuation = 40         | is empty
            taps = 'firwin(9, 0.3)'; stopband = [0.5, 0.6, 1]; attenuation = 40      | a band is [from, to]
            taps = 'firwin(9, 0.3)'; stopband = [0.9, 1]; attenuation = -40          | positive number of decibels
            taps = 'firwin(9, 0.3)'; passband = [0, 0.1]; ripple = [1, 2]            | one for each band
            taps = '[0.5, 0.5]'; passband = [0, 1]; ripple = 1                       | next to zero at frequency 1
            taps = '[0, 0, 1]'; passband = [0, 1]; gain = -0.5; ripple = 0.5         | cannot be told from the limit of 0 dB
            taps = 'butter(2, 0.3)'                                                  | give a recursive filter as sections
            sections = 'firwin(6, 0.3)'                                              | give an FIR filter as taps
            sections = 'butter(2, 3, analog=True)'                                   | the filter is analog
            sections = '[1, 2, 3]'                                                   | not six numbers
            sections = 'butter(2, 0.3)*0.5'                                          | warning: a factor on a whole section cancels
            sections = '[[1, 5, 10, 10, 5, 1], [1, -3, 3.8, -2.5, 0.9, -0.1]]'       | warning: two rows of six
            sections = 'butter(2, 1e-6)'; precisions = ['float']                     | error: f is unstable in float
            """)
    void saysWhatIsWrong(String keys, String message) {
        assertThat(said(run("[filters.f]\n" + keys.replace("; ", "\n")))).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "butter(4, 100, fs=10000)",
                "butter(4, 0.9)",
                "butter(6, [0.1, 0.14], 'band')",
                "ellip(5, 1, 60, 0.1, 'high')"
            })
    void sectionsInFixedPointAreStillTheFilter(String design) {
        SpecResult result = run("[constants]\nF = { value = \"" + design + "\", type = 'short', fraction_bits = 14 }");
        assertThat(result.diagnostics().stream().filter(Diagnostic::isError).toList())
                .isEmpty();
        Rounded.Listing rows =
                (Rounded.Listing) ((IntegerConstant) result.model().members().get(0)).value();
        String codes = rows.items().stream()
                .map(row -> row.scalars().map(Rounded.Scalar::exact).toList())
                .toList()
                .toString();
        String gap = "max(abs(sosfreqz(" + codes + ", 50)[1] - sosfreqz(" + design + ", 50)[1]))";
        assertThat(Evaluations.decimals(gap, 5).get(0).doubleValue()).isLessThan(0.05);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value = "butter(4, 100, fs=10000)", fraction_bits = 15              | error: the filter overflows its type: a1 of section
            value = "butter(4, 100, fs=10000)", fraction_bits = 15, saturate = true | or fraction_bits = 14
            value = "butter(4, 100, fs=10000)", fraction_bits = 7               | has a dead numerator
            value = "butter(4, 100, fs=10000, output='ba')", fraction_bits = 12 | has a dead numerator
            value = "butter(2, 0.001, 'high')", fraction_bits = 12              | is unstable once rounded
            value = "butter(4, 100, fs=10000)", fraction_bits = 11              | warning: F, with 11 fraction bits, has so few bits
            value = "round(butter(4, 100, fs=10000)*2^13)"                      | warning: round: the filter has a dead numerator
            value = "round(2^8*iirnotch(0.3, 3000))" | warning: round: the filter is unstable
            value = "butter(2, 0.5)", fraction_bits = 15, saturate = true       | error: the filter overflows its type: a0 of section
            value = "butter(2, 0.1)", fraction_bits = 14, saturate = true, unsigned = true | error: F[0][4] is about -1.56
            value = "butter(4, 0.3, output='ba')", fraction_bits = 15, saturate = true | a recursive filter is never clipped
            value = "cascade([1, 1, 0, 1, -1.5, 0])", fraction_bits = 14        | error: the filter is unstable even before rounding
            value = "iirnotch(50, 30, fs=8000)", fraction_bits = 14             | warning: F, with 14 fraction bits, has so few bits
            value = "butter(4, 100, fs=10000)[0]", fraction_bits = 14           | warning: F, with 14 fraction bits, has a dead numerator
            value = "butter(4, 100, fs=10000)/4", fraction_bits = 15            | warning: F, with 15 fraction bits, has a dead numerator
            value = "butter(4, 100, fs=10000, output='ba')[0]", fraction_bits = 12 | warning: F, with 12 fraction bits, has a dead numerator
            value = "iirnotch(50, 30, fs=48000)[1]", fraction_bits = 14         | warning: F, with 14 fraction bits, is unstable
            value = "iirnotch(50, 30, fs=48000)/2", fraction_bits = 15          | warning: F, with 15 fraction bits, is unstable
            """)
    void saysWhatRoundingToIntegersBreaks(String keys, String message) {
        assertThat(said(run("[constants]\nF = { type = 'short', " + keys + " }")))
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "value = 'butter(4, 100, fs=10000)', type = 'big_integer', fraction_bits = 2000",
                "value = 'butter(2, 1e-9)', type = 'big_integer', fraction_bits = 200",
                "value = 'iirnotch(0.3, 2)', type = 'short', fraction_bits = 14",
                "value = 'butter(2, 0.3)[0]', type = 'short', fraction_bits = 15, saturate = true",
                "value = '[row for row in bilinear([1], [1, 0])]', type = 'short', fraction_bits = 14"
            })
    void saysNothingOfIntegersThatServe(String keys) {
        assertThat(said(run("[constants]\nF = { " + keys + " }"))).isEmpty();
    }
}
