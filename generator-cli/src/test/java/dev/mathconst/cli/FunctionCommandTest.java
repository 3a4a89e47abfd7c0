package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionCommandTest {
    private static Run function(String arguments) {
        return Run.of(("function " + arguments).split(" ", -1));
    }

    @Test
    void jsonHasTheFiguresOfACorrectlyRoundedFunction() {
        Run run = function("exp(x) --type float --from 1 --to 2 --monotonic --format json");
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsMatch("\"total\": 5.96\\d*e-8, \"ulps\": 0.5, \"proven\": true}, \"correctly_rounded\": true,"
                        + " \"exceptions\": \\d+, \"table_bytes\": \\d+, .*\"regions\": \\[\\{\"name\"");
    }

    @Test
    void everyKeyIsAFlag() {
        Run run = function(
                "-g(x) --define g(t)=exp(t) --max-error 1e-4 --error absolute --from -inf --to 1"
                        + " --outside throw --range [-inf,0] --fma auto --require-proof --doc Decay. --name decay --class Curves");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("public static double decay(double x)");
        assertThat(run.out().replaceAll("\\n +\\* ", " ")).contains("No result leaves [-Infinity, 0.0].");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x) --max-error 0.5ulp                      | --max-error: error: correct rounding is established
            exp(x) --max-error 0.4ulp --type float         | --max-error: error: rounding alone
            exp(x) --max-error -1                          | --max-error: error: max_error must be a positive
            exp(x) --error absolute                        | --error: error: an absolute error needs
            exp(x) --from 2 --to 1                         | --from: error: from must be below to
            exp(x) --range 1                               | --range: error: range is the least
            exp(x) --range [1,0]                           | --range: error: range is the least
            exp(y)                                         | error: unknown name 'y'
            x*x --type float --max-error 1ulp --from -1e-20 --to 1e-20 --monotonic | --monotonic: error: the results rise
            """)
    void refusalPointsAtItsFlag(String arguments, String message) {
        Run run = function(arguments);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(message);
    }

    @Test
    void oneEntryGivesBothTypesAndTheCacheKeepsThemApart(@TempDir Path folder) throws IOException {
        String spec = Files.writeString(
                        folder.resolve("k.toml"),
                        "class = 'K'\n[functions.root]\nfunction = 'cbrt(x)'\ntype = ['float', 'double']\nfrom = 1\nto = 2\n")
                .toString();
        assertThat(Run.of("verify", spec, "--samples", "200").out())
                .containsMatch("(?s)^(?=.*ok +K.root: )(?=.*ok +K.Floats.root: )");
        Spec read = TomlReader.read(Path.of(spec)).spec();
        assertThat(read.entries().stream().map(read::keyOf).distinct().count()).isEqualTo(2);
    }

    @Test
    void verifyAndTheReportCoverFunctions(@TempDir Path folder) throws IOException {
        String spec = Files.writeString(
                        folder.resolve("k.toml"),
                        "class = 'K'\n[functions.root]\nfunction = 'cbrt(x)'\ntype = 'float'\nfrom = 1\nto = 1.125\n")
                .toString();
        Path page = folder.resolve("report.html");
        assertThat(Run.of("generate", spec, "--out", folder.toString(), "--report", page.toString())
                        .err())
                .isEmpty();
        assertThat(Files.readString(page)).contains("The error in ulps by binade, for positive x");
        String[] verify = {"verify", spec, "--source", folder.toString(), "--samples", "200", "--exhaustive"};
        assertThat(Run.of(verify).out()).containsMatch("ok      K.Floats.root: .* all 1,048,577 floats");

        Path source = folder.resolve("K.java");
        Files.writeString(
                source,
                Files.readString(source)
                        .replace("float root(float x) {", "float root(float x) { x = x == 1.0625f ? 1.0626f : x;"));
        assertThat(Run.of(verify).err()).contains("at x = 1.0625 ");
    }
}
