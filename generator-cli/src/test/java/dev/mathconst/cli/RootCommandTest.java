package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            evla pi                          | did you mean 'eval'?
            eval                             | EXPR
            eval pi --digitz 5               | did you mean '--digits'?
            eval pi --digits 0               | from 1 to the limit of 100,000
            eval pi --digits many            | --digits
            eval pi --format xml             | json
            eval pi --time-budget soon       | 30s
            generate a.toml                  | --out
            approx x --from 0 --to 1         | --degree
            """)
    void badUsageExitsWithTwo(String line, String advice) {
        Run run = Run.of(line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(advice);
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsCompleted() {
        String script = Run.of("completion").out();
        for (String name : RootCommand.NAMES) {
            Run help = Run.of("help", name);
            assertThat(help.out()).containsMatch("(?s)Examples?:.*mathconst " + name);
            assertThat(Run.of(name, "-h")).isEqualTo(new Run(0, help.out(), ""));
            assertThat(script).contains("_picocli_mathconst_" + name);
        }
        assertThat(Run.of()).isEqualTo(new Run(2, "", Run.of("--help").out()));
        assertThat(Run.of("--version").out()).matches("mathconst \\d+\\.\\d+\\S*\n");
    }

    @Test
    void generateNamesItsFilesAndFailsAStaleCheck(@TempDir Path folder) throws IOException {
        String spec = Files.writeString(folder.resolve("m.toml"), "class = 'M'\n[constants]\nPI = 'pi'")
                .toString();
        String out = folder.resolve("out").toString();
        Path file = Path.of(out, "M.java");
        assertThat(Run.of("generate", spec, "--out", out, "--check").status()).isEqualTo(1);
        assertThat(Run.of("generate", spec, "--out", out)).isEqualTo(new Run(0, "wrote " + file + "\n", ""));
        assertThat(Run.of("generate", spec, "--out", out, "--check"))
                .isEqualTo(new Run(0, "up to date: " + file + "\n", ""));
    }
}
