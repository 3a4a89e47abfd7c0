package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.math.number.FloatType;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles streaming filters, and runs them beside the difference equations. */
class FilterEmitterTest {
    private static final int LENGTH = 4500;
    private static final List<String> DESIGNS = List.of(
            "taps = firwin(63, 0.237)",
            "taps = firwin(64, 0.237)",
            "taps = firwin(41, 0.5, window='hann')",
            "taps = remez(31, [0.03, 0.45], [1], type='hilbert')",
            "taps = [sin(k^2)/20 for k in 1..150]",
            "taps = firwin(601, 0.1234)",
            "taps = [-1]",
            "taps = [0, 0]",
            "taps = [0, 1, -1, 0, 0]",
            "sections = butter(5, 0.2)",
            "sections = ellip(9, 0.5, 50, [0.3, 0.6], 'band')",
            "sections = [0, 1, 0, 1, 0, -0.5]",
            "sections = [[0.5, 0, 1, 1, 0, 0.5] for k in 1..140]");
    private static final List<String> FMA = List.of("off", "on", "auto");

    private static Compiled compiled;

    @BeforeAll
    static void compile() {
        StringBuilder spec = new StringBuilder();
        for (int k = 0; k < DESIGNS.size(); k++) {
            spec.append("[filters.f" + k + "]\n" + DESIGNS.get(k).replaceFirst("= ", "= \"") + "\"\n")
                    .append("fma = \"" + FMA.get(k % FMA.size()) + "\"\n");
        }
        compiled = Compiled.of(
                9, Map.of("Sample", generate(spec.toString()).source().orElseThrow()));
    }

    static Stream<Arguments> filters() {
        return IntStream.range(0, DESIGNS.size())
                .boxed()
                .flatMap(k -> Stream.of(FloatType.values()).map(type -> Arguments.of(DESIGNS.get(k), k, type)));
    }

    @ParameterizedTest(name = "{0} in {2}")
    @MethodSource("filters")
    void givesTheSameBitsHoweverTheSignalIsCut(String design, int index, FloatType type)
            throws ReflectiveOperationException {
        Random random = new Random(index);
        double[] signal = random.doubles(LENGTH, -1, 1).map(x -> (float) x).toArray();
        Running filter = new Running(index, type);
        double[] whole = filter.process(signal, 0, LENGTH, 0);
        assertThat(whole)
                .usingTolerance(type == FloatType.FLOAT ? 2e-4 : 1e-12)
                .containsExactly(expected(design, signal))
                .inOrder();

        filter.reset();
        double[] cut = new double[LENGTH];
        for (int from = 0; from < LENGTH; ) {
            int length = Math.min(LENGTH - from, random.nextInt(1 << random.nextInt(12)));
            if (random.nextInt(3) == 0) {
                for (int i = from; i < from + length; i++) {
                    cut[i] = filter.step(signal[i]);
                }
            } else {
                System.arraycopy(filter.process(signal, from, length, random.nextInt(3) - 1), 0, cut, from, length);
            }
            from += length;
        }
        assertThat(cut).isEqualTo(whole);
    }

    private static double[] expected(String design, double[] signal) {
        double[] c = Evaluations.decimals(design.substring(design.indexOf('=') + 1), 20).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        if (design.startsWith("taps")) {
            return differenceEquation(c, new double[] {1}, signal);
        }
        double[] output = signal;
        for (int at = 0; at < c.length; at += 6) {
            output = differenceEquation(
                    Arrays.copyOfRange(c, at, at + 3), Arrays.copyOfRange(c, at + 3, at + 6), output);
        }
        return output;
    }

    private static double[] differenceEquation(double[] b, double[] a, double[] x) {
        double[] y = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            for (int k = 0; k < b.length && k <= n; k++) {
                y[n] += b[k] * x[n - k] - (k > 0 && k < a.length ? a[k] * y[n - k] : 0);
            }
        }
        return y;
    }

    @Test
    void aFilterThatOnlyFloatsMakeUnstableIsLeftOutOfFloats() {
        Generation generation = generate("[filters.slow]\nsections = \"[1, 0, 0, 1, 0, 1 - 1e-9]\"");
        assertThat(generation.diagnostics().get(0).message()).contains("slow is unstable in float");
        assertThat(generation.source().orElseThrow()).contains("class Slow");
        assertThat(generation.source().orElseThrow()).doesNotContain("class Floats");
    }

    @Test
    void aResponseThatRoundingSpoilsIsAWarning() {
        assertThat(generate("[filters.f]\nsections = \"butter(2, 1e-4)\"")
                        .diagnostics()
                        .get(0)
                        .message())
                .contains("rounding to float may change its response");
        assertThat(generate("[filters.f]\nsections = \"butter(4, 20, fs=48000)\"")
                        .diagnostics())
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sections = "butter(2, 1e-20)"                 | unstable in double
            sections = "[1, 0, 0, 1, -1, 0]"              | unstable in double
            sections = "[[1, 0, 0, 0, 0, 0]]"             | denominator of the filter is zero
            sections = "firwin(6, 0.2)"                   | as taps
            sections = "[[1, 0, 0, 1, 0]]"                | row 0 is not six
            taps = "butter(2, 0.2)"                       | as sections
            taps = "[1, i]"                               | real numbers
            taps = "[1 for k in 0..16384]"                | 16,384 taps
            """)
    void isRefused(String key, String message) {
        Generation generation = generate("[filters.f]\n" + key);
        assertThat(generation.succeeded()).isFalse();
        assertThat(generation.diagnostics().get(0).message()).contains(message);
    }

    private static Generation generate(String entries) {
        return Generator.generate("package = \"sample\"\nclass = \"Sample\"\n" + entries, "sample.toml");
    }

    /** An instance of a generated filter, behind doubles. */
    private static final class Running {
        private final Class<?> number;
        private final Object filter;

        Running(int index, FloatType type) throws ReflectiveOperationException {
            number = type == FloatType.FLOAT ? float.class : double.class;
            filter = compiled.loadClass("sample.Sample$" + (type == FloatType.FLOAT ? "Floats$F" : "F") + index)
                    .getConstructor()
                    .newInstance();
        }

        double step(double x) throws ReflectiveOperationException {
            return ((Number) filter.getClass().getMethod("step", number).invoke(filter, (float) x)).doubleValue();
        }

        /** Filters within one array, with the output {@code shift} places after the input. */
        double[] process(double[] signal, int from, int length, int shift) throws ReflectiveOperationException {
            Object array = Array.newInstance(number, length + 2);
            for (int i = 0; i < length; i++) {
                Array.setFloat(array, i + 1, (float) signal[from + i]);
            }
            filter.getClass()
                    .getMethod("process", array.getClass(), int.class, array.getClass(), int.class, int.class)
                    .invoke(filter, array, 1, array, 1 + shift, length);
            return IntStream.range(0, length)
                    .mapToDouble(i -> Array.getDouble(array, i + 1 + shift))
                    .toArray();
        }

        void reset() throws ReflectiveOperationException {
            filter.getClass().getMethod("reset").invoke(filter);
        }
    }
}
