package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
    @Test
    void takesNegativeValuesAndOptionsInAnyOrder() {
        assertThat(Run.of("eval", "-pi", "--digits", "5", "-1", "-hypot(3, 4)", "--format=TEXT", "2^70"))
                .isEqualTo(new Run(0, "-3.1416\n-1\n-5\n1180591620717411303424\n", ""));
    }

    @Test
    void bothWaysOfReadingTheOptionsAgree() {
        assertThat(Run.of("eval", "--digits", "7", "-e", "-hypot(1, 2)", "--format", "json"))
                .isEqualTo(Run.of("eval", "--digits=7", "-e", "-hypot(1, 2)", "--format=json"));
    }

    @Test
    void definitionsMayBeRepeatedInAnyOrder() {
        Run run = Run.of("eval", "--define", "f(n) = ONE if n == 0 else n*f(n - 1)", "f(5)", "--define", "ONE=1");
        assertThat(run).isEqualTo(new Run(0, "120\n", ""));
        assertThat(Run.of("eval", "--define=f(a, b) = a - b", "--define=c = -1", "-f(c, 2)")
                        .out())
                .isEqualTo("3\n");
        assertThat(Run.of("eval", "f(1)", "--define", "f(x) = y").err())
                .startsWith("--define: error: unknown name 'y'");
    }

    @Test
    void printsOneJsonObjectALine() {
        Run run = Run.of("eval", "π", "[1/2, i]", "\"", "--digits", "3", "--format", "json");
        List<String> lines = run.out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("""
                {"expression": "\\u03c0", "value": "3.14", "double": "0x1.921fb54442d18p1", "float": "0x1.921fb6p1", \
                "proven": true}""");
        assertThat(lines.get(1)).isEqualTo("""
                {"expression": "[1/2, i]", "value": ["0.5", {"re": "0", "im": "1"}], \
                "double": ["0x1.0p-1", {"re": "0x0.0p0", "im": "0x1.0p0"}], \
                "float": ["0x1.0p-1", {"re": "0x0.0p0", "im": "0x1.0p0"}], "proven": true}""");
        assertThat(lines.get(2)).startsWith("{\"expression\": \"\\\"\", \"error\": \"");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsStdinAndGoesOnPastABadLine(String charset) {
        byte[] input = "2×3\r\n\r\n# note\r\n1 + nosuch\r\n7".getBytes(Charset.forName(charset));
        Run run = Run.withInput(input, "eval", "-");
        assertThat(run.out()).isEqualTo("6\n7\n");
        assertThat(run.err()).startsWith("<stdin>:4:5: error: unknown name 'nosuch'");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void warnsOnStderrOfAValueThatIsNotProven() {
        Run run = Run.of("eval", "sin(1)^2 + cos(1)^2 - 1", "--format", "json");
        assertThat(run.out()).containsMatch("\"value\": \"0\".*\"proven\": false");
        assertThat(run.err()).contains("warning: a value cannot be told from zero");
        assertThat(run.status()).isEqualTo(0);
    }
}
