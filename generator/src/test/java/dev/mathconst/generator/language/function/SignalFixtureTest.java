package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Compares with PyWavelets, SciPy and mpmath, each to its own accuracy. */
class SignalFixtureTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "signal-tables.tsv", delimiter = '\t')
    void tableAgrees(String expression, BigDecimal tolerance, String numbers) {
        List<BigDecimal> actual = Evaluations.decimals(expression, 110);
        String[] expected = numbers.split(" ", -1);
        assertThat(actual).hasSize(expected.length);
        for (int k = 0; k < expected.length; k++) {
            assertWithMessage("number %s", k)
                    .that(actual.get(k).subtract(new BigDecimal(expected[k])).abs())
                    .isAtMost(tolerance);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "signal-responses.tsv", delimiter = '\t')
    void recursiveFilterHasSciPysResponse(String design, String numbers) {
        List<BigDecimal> sections = Evaluations.decimals(design, 20);
        double[] expected = parse(numbers);
        for (int k = 0; k < expected.length / 2; k++) {
            Complex delay = ComplexFunctions.polar(Real.of(1, 128), Real.pi(128).multiply(Rational.of(-k, 7)));
            Complex response = Complex.of(Real.of(1, 128));
            for (int at = 0; at < sections.size(); at += 6) {
                response = response.multiply(quadratic(sections, at, delay)).divide(quadratic(sections, at + 3, delay));
            }
            assertThat(response.re().toDouble()).isWithin(1e-11).of(expected[2 * k]);
            assertThat(response.im().toDouble()).isWithin(1e-11).of(expected[2 * k + 1]);
        }
    }

    private static Complex quadratic(List<BigDecimal> numbers, int first, Complex z) {
        Complex sum = Complex.of(Real.of(0, 128));
        for (int k = first + 2; k >= first; k--) {
            sum = sum.multiply(z).add(Complex.of(Real.of(Rational.of(numbers.get(k)), 128)));
        }
        return sum;
    }

    @ParameterizedTest(name = "{0} {1} {4}")
    @CsvFileSource(resources = "signal-remez.tsv", delimiter = '\t')
    void remezRipplesNoMoreThanSciPys(
            int length, String bands, String desired, String weight, String type, String taps) {
        String design = "remez(" + length + ", " + bands + ", " + desired + ", " + weight + ", type='" + type + "')";
        double[] ours = Evaluations.decimals(design, 20).stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        assertThat(ours).usingTolerance(1e-3).containsExactly(parse(taps)).inOrder();
        assertThat(ripple(ours, parse(bands), parse(desired), parse(weight), type))
                .isAtMost(ripple(parse(taps), parse(bands), parse(desired), parse(weight), type));
    }

    private static double ripple(double[] taps, double[] edges, double[] desired, double[] weight, String type) {
        double worst = 0;
        for (int band = 0; band < desired.length; band++) {
            for (int step = 1; step <= 2000; step++) {
                double f = edges[2 * band] + (edges[2 * band + 1] - edges[2 * band]) * step / 2000;
                double amplitude = 0;
                for (int k = 0; k < taps.length; k++) {
                    double angle = Math.PI * f * (taps.length - 1 - 2 * k);
                    amplitude += taps[k] * (type.equals("bandpass") ? Math.cos(angle) : Math.sin(angle));
                }
                double scale = type.equals("differentiator") && desired[band] != 0 ? f : 1;
                worst = Math.max(worst, weight[band] * Math.abs(amplitude / scale - desired[band]));
            }
        }
        return worst;
    }

    private static double[] parse(String numbers) {
        return Arrays.stream(numbers.replaceAll("[\\[\\],]", "").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
