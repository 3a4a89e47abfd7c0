package dev.mathconst.generator.driver.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Polynomial;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Progress;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.TomlReader;
import dev.mathconst.generator.synthesis.program.Routine;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    private static final String HEAD = "class = 'M'\n[constants]\n";
    private static final String HOURS_OF_WORK = "SLOW = 'sum([sin(k * 10^30000) for k in 1..100000])'";

    private static SpecResult run(String toml, int threads) {
        return new Pipeline(threads, null, Progress.NONE)
                .run(List.of(new Pipeline.Input(TomlReader.read(toml, "m.toml"), "m.toml")))
                .get(0);
    }

    private static List<String> headlines(SpecResult result) {
        return result.diagnostics().stream()
                .map(diagnostic -> diagnostic.toString().lines().findFirst().orElseThrow())
                .toList();
    }

    @Test
    void reportsFaultsOfReadingComputingAndNamingTogetherAndOnceEach() {
        SpecResult result = run(HEAD + """
                USES_ALL = "A + B + C"
                USES_A = "2 * A"
                A = "1/0"
                B = "pii"
                C = "2 +"
                D = "log(0)"
                W = "1 + i"
                W_RE = 1
                """, 2);
        assertThat(result.source()).isNull();
        assertThat(result.diagnostics().stream().map(fault -> fault.excerpt().line()))
                .containsExactly(5, 6, 7, 8, 10)
                .inOrder();
    }

    @Test
    void givesTheSameSourceOnAnyNumberOfThreadsAndLeavesNone() {
        String toml = HEAD + "C0 = 'pi'\n"
                + IntStream.range(1, 30)
                        .mapToObj(k -> "C" + k + " = 'log(1 + C" + k / 2 + ") * " + k + "'\n")
                        .collect(Collectors.joining());
        String alone = run(toml, 1).source();
        assertThat(alone).contains("C29");
        assertThat(run(toml, 8).source()).isEqualTo(alone);
        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("mathconst")))
                .isEmpty();
    }

    @Test
    void theTimeBudgetNamesTheEntry() {
        assertThat(headlines(run("time_budget = '50ms'\n" + HEAD + HOURS_OF_WORK, 1))
                        .get(0))
                .startsWith("m.toml:4:1: error: the time budget of 0.05 s ran out while computing 'SLOW'");
    }

    @Test
    void anInterruptStopsTheWorkAndStaysSet() {
        Thread.currentThread().interrupt();
        SpecResult result = run(HEAD + HOURS_OF_WORK, 1);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(headlines(result).get(0)).contains("interrupted");
    }

    @Test
    void leavesAValueOutOfATypeThatCannotHoldIt() {
        SpecResult result = run(HEAD + "X = 1e100\n[polynomials.p]\ncoefficients = [1, 1e-60]", 1);
        Constant constant = (Constant) result.model().members().get(0);
        assertThat(Stream.of(Precision.values()).filter(form -> !constant.has(form)))
                .containsExactly(Precision.FLOAT);
        assertThat(((Polynomial) result.model().members().get(1)).forms()).hasSize(1);
        assertThat(headlines(result)).hasSize(2);
        headlines(result).forEach(line -> assertThat(line).containsMatch("warning: .* left out of Floats"));
    }

    @Test
    void leavesAFilterOutOfFloatsWhereItWouldBeUnstable() {
        SpecResult result = run(HEAD + "F = 'butter(2, 1e-6)'", 1);
        assertThat(((Constant) result.model().members().get(0)).precisions()).containsExactly(Precision.DOUBLE);
        assertThat(headlines(result).get(0)).contains("warning: the filter is unstable");
    }

    @Test
    void boundsTheRoundingOfAPolynomialOnItsInterval() {
        SpecResult result = run(HEAD + "[polynomials.p]\ncoefficients = ['1/3', 1, '1/7']\nfrom = 0.1\nto = 0.7", 1);
        for (Polynomial.Form form : ((Polynomial) result.model().members().get(0)).forms()) {
            Routine routine = form.routine();
            assertThat(new BigDecimal(routine.from())).isLessThan(new BigDecimal("0.1"));
            assertThat(new BigDecimal(routine.to())).isGreaterThan(new BigDecimal("0.7"));
            assertThat(form.accuracy().total())
                    .isLessThan(Math.scalb(4.0, -routine.type().bits()));
            for (float x = 0.1f; x < 0.7f; x += 0.001f) {
                Rational t = Rational.ofDouble(x);
                Rational exact = Rational.of(1, 3).add(t).add(t.pow(2).multiply(Rational.of(1, 7)));
                Rational error = Rational.ofDouble(routine.evaluate(x, false)).subtract(exact);
                assertThat(error.divide(exact).abs().toDouble())
                        .isAtMost(form.accuracy().total());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            N = { value = "2^31", type = "int" }      | N is 2147483648, which does not fit the type int; use long
            N = { value = "2^63", type = "long" }     | N is 9223372036854775808, which does not fit the type long
            N = { value = "10^99", type = "long" }    | N is about 1e99, which does not fit the type long
            N = { value = "[1, 7/2]", type = "int" }  | N[1] is 7/2, which is not an integer
            N = { value = "pi", type = "big_integer" } | N is about 3.14159
            N = { value = "i", type = "int" }         | N is the complex number
            X = { value = 1e400, precisions = "double" } | outside the range of every precision
            F = "butter(20, 0.01, output='ba')"       | unstable once its coefficients are rounded to double
            F = { value = "[butter(2, 1e-6)]", precisions = "float" } | rounded to float
            F = { value = "butter(2, 1e-3)", precisions = "big", digits = 2 } | rounded to 2 digits
            [polynomials]~p = { coefficients = [1], from = 1, to = 0 } | from must be below to
            [polynomials]~p = { coefficients = [1], denominator = [-1, 3], from = 0, to = 1 } | has no bound
            [powers]~p = "pi"                         | halves or thirds
            [powers]~p = "1/5"                        | halves or thirds
            [polynomials]~p = "[]"                    | at least one coefficient
            [polynomials]~p = "[1, i]"                | item 1 is complex
            [polynomials]~p = "[k for k in 0..1001]"  | limit on degree
            [polynomials]~p = { coefficients = [1], denominator = [0, 0] } | the denominator is zero
            """)
    void refusesAValueThatDoesNotSuitItsEntry(String lines, String cause) {
        SpecResult result = run(HEAD + lines.replace('~', '\n'), 1);
        assertThat(result.source()).isNull();
        assertThat(result.diagnostics().stream().filter(Diagnostic::isError).toList())
                .hasSize(1);
        assertThat(String.join("\n", headlines(result))).contains(cause);
    }

    @Test
    void turnsTheJvmsErrorsIntoDiagnostics() {
        Spec spec = TomlReader.read(HEAD, "m.toml").spec();
        Map<String, Error> errors = Map.of("-Xmx", new OutOfMemoryError(), "too deeply", new StackOverflowError());
        errors.forEach((advice, error) -> {
            Attempt<Object> attempt = Attempt.of(spec, spec.timeBudget(), "'X'", spec.className(), step -> {
                throw error;
            });
            assertThat(attempt.diagnostics().get(0).message()).contains(advice);
            assertThat(attempt.diagnostics().get(0).message()).contains("'X'");
        });
    }
}
