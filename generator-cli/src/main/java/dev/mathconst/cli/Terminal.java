package dev.mathconst.cli;

import dev.mathconst.generator.spec.Diagnostic;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A command's three streams. Lines end in a line feed on every system. */
final class Terminal {
    /** What stderr can show. */
    enum Style {
        PLAIN,
        /** A line of progress, which is written over. */
        PROGRESS,
        PROGRESS_AND_COLOUR;

        /** Follows no-color.org: NO_COLOR counts when it is set and not empty. */
        static Style of(boolean isTerminal, Map<String, String> environment) {
            if (!isTerminal || "dumb".equals(environment.get("TERM"))) {
                return PLAIN;
            }
            return environment.getOrDefault("NO_COLOR", "").isEmpty() ? PROGRESS_AND_COLOUR : PROGRESS;
        }
    }

    private final InputStream in;
    private final WatchedStream stdout;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Supplier<Style> style;

    Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, Supplier<Style> style) {
        this.in = in;
        this.stdout = new WatchedStream(out);
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(stdout, charset)));
        this.err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(err, charset)));
        this.style = style;
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Style style() {
        return style.get();
    }

    /** Prints a line of the result, and returns whether stdout still takes it. */
    boolean result(String line) {
        out.append(line).append('\n');
        return !out.checkError();
    }

    /** Prints a line on stderr. */
    void note(String line) {
        err.append(line).append('\n').flush();
    }

    void print(List<Diagnostic> diagnostics) {
        boolean colour = !diagnostics.isEmpty() && style() == Style.PROGRESS_AND_COLOUR;
        for (Diagnostic diagnostic : diagnostics) {
            String location = diagnostic.location();
            String word = diagnostic.severity().word();
            String painted = colour ? "\033[1;" + (diagnostic.isError() ? 31 : 33) + "m" + word + "\033[0m" : word;
            note((location.isEmpty() ? "" : location + ": ") + painted + ": " + diagnostic.detail());
        }
    }

    /** Prints an error that has no place, and returns the exit status for bad input. */
    int fail(String message) {
        print(List.of(Diagnostic.error(message, "")));
        return 1;
    }

    /** A run whose result did not arrive has not succeeded; but a reader such as {@code head} wants no message. */
    int finish(int status) {
        err.flush();
        if (!out.checkError() || status != 0) {
            return status;
        }
        return stdout.failure().contains("pipe") ? 1 : fail("cannot write to stdout: " + stdout.failure());
    }
}
