package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Terminal terminal(OutputStream out, boolean isTerminal, Map<String, String> environment) {
        return new Terminal(
                InputStream.nullInputStream(),
                out,
                err,
                StandardCharsets.UTF_8,
                () -> Terminal.Style.of(isTerminal, environment));
    }

    private String shown() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource({"true, '', true", "true, 1, false", "false, '', false"})
    void coloursOnlyATerminalWithoutNoColor(boolean isTerminal, String noColor, boolean coloured) {
        terminal(OutputStream.nullOutputStream(), isTerminal, Map.of("NO_COLOR", noColor))
                .fail("bad");
        assertThat(shown()).isEqualTo(coloured ? "\033[1;31merror\033[0m: bad\n" : "error: bad\n");
    }

    @Test
    void progressNamesTheRunningEntriesAndIsErased() throws InterruptedException {
        try (ProgressLine line = ProgressLine.on(terminal(OutputStream.nullOutputStream(), true, Map.of()), 0)) {
            line.planned(2);
            line.started("first");
            line.finished("first");
            line.started("second");
            for (int k = 0; k < 3000 && !shown().contains("second"); k++) {
                Thread.sleep(10);
            }
        }
        assertThat(shown()).contains("1 of 2 done  second");
        assertThat(shown()).containsMatch("\r +\r$");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThat(Main.run(List.of("eval", "1"), terminal(closed, false, Map.of())))
                .isEqualTo(1);
        assertThat(shown()).contains("cannot write to stdout");
    }
}
