package dev.mathconst.cli;

import dev.mathconst.generator.Evaluation;
import dev.mathconst.generator.EvaluationException;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.driver.files.FileErrors;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Excerpt;
import dev.mathconst.generator.spec.Origin;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.Text;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the values of expressions, one a line. */
@Command(
        name = "eval",
        description = "Evaluate expressions, right in every digit.",
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst eval pi 'exp(1e-200) - 1' --digits 30",
            "  mathconst eval 'daubechies(2)' --format json",
            "  mathconst eval 'f(20)' --define 'f(n) = 1 if n == 0 else n*f(n - 1)'",
            "  mathconst eval - < formulas.txt"
        })
final class EvalCommand extends Subcommand {
    static final String DEFINE_HELP = "A value or a function to use, as 'R = 3.44' or 'f(x) = x^2'; may be repeated.";

    /** In lower case, because help and completion show the names. */
    enum Format {
        text,
        json
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "EXPR",
            description = "An expression; - reads one a line from stdin, and goes on past a bad one.")
    List<String> expressions = new ArrayList<>();

    @Option(names = "--define", paramLabel = "DEFINITION", description = DEFINE_HELP)
    List<String> definitions = new ArrayList<>();

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Significant digits, from 1 to 100000; 110 by default. An exact integer is printed in full.")
    int digits = Request.DEFAULT_DIGITS;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "JSON gives the nearest double and float too, and whether the digits are proven.")
    Format format = Format.text;

    @Option(
            names = "--time-budget",
            paramLabel = "TIME",
            description = "The time for each expression, such as 30s; 10m by default.")
    Duration timeBudget = Spec.DEFAULT_TIME_BUDGET;

    private boolean failed;

    /**
     * Reads a plain call without the option parser, whose start-up is more than half of {@code eval pi}. Returns null for
     * any other, which that parser then reads or refuses.
     */
    static @Nullable EvalCommand ofPlainCall(List<String> args) {
        EvalCommand command = new EvalCommand();
        Set<String> seen = new HashSet<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            if (!arg.startsWith("--") && !arg.equals("-h")) {
                command.expressions.add(arg);
            } else if (arg.equals("--define") && rest.hasNext()) {
                command.definitions.add(rest.next());
            } else if (!rest.hasNext() || !seen.add(arg) || !command.set(arg, rest.next())) {
                return null;
            }
        }
        return command.expressions.isEmpty() ? null : command;
    }

    private boolean set(String option, String value) {
        try {
            if (option.equals("--digits")) {
                digits = Integer.parseInt(value);
                return digitsInRange();
            }
            format = Format.valueOf(value);
            return option.equals("--format");
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private boolean digitsInRange() {
        return digits >= 1 && digits <= Limits.DIGITS;
    }

    @Override
    boolean takesNegativeValues() {
        return true;
    }

    @Override
    int run(Terminal terminal) {
        if (!digitsInRange()) {
            throw new UsageException(
                    "--digits must be from 1 to the limit of " + Limits.grouped(Limits.DIGITS) + ", but is " + digits);
        }
        boolean open = true;
        for (int k = 0; open && k < expressions.size(); k++) {
            String expression = expressions.get(k);
            open = expression.equals("-")
                    ? evaluateLines(terminal)
                    : evaluate(expression, "<argument " + (k + 1) + ">", 1, terminal);
        }
        return failed ? 1 : 0;
    }

    private boolean evaluateLines(Terminal terminal) {
        InputLines lines = new InputLines(terminal.in());
        try {
            int number = 1;
            for (String line; (line = lines.next()) != null; number++) {
                String text = line.replace('\u00a0', ' ').strip();
                if (!text.isEmpty() && !text.startsWith("#") && !evaluate(line, "<stdin>", number, terminal)) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            throw new MathException("cannot read stdin: " + FileErrors.reason(e));
        }
    }

    /** Returns whether stdout still takes results. */
    private boolean evaluate(String expression, String label, int line, Terminal terminal) {
        Origin origin = new LineOrigin(label, line);
        List<Text> defined =
                definitions.stream().map(text -> Text.of(text, "--define")).toList();
        Evaluation value;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            progress.started(expression);
            value = Generator.evaluate(Text.of(expression, origin), defined, digits, timeBudget);
        } catch (EvaluationException e) {
            failed = true;
            terminal.print(e.diagnostics());
            return format == Format.text || terminal.result(EvalJson.error(expression, e.diagnostics()));
        }
        terminal.print(value.warnings());
        return terminal.result(format == Format.text ? value.toString() : EvalJson.value(expression, value));
    }

    /** An expression that starts on this line of its source. */
    private record LineOrigin(String label, int line) implements Origin {
        @Override
        public boolean hasLines() {
            return true;
        }

        @Override
        public Excerpt excerpt(String text, int start, int end) {
            Excerpt own = Excerpt.of(text, start, end);
            return new Excerpt(line + own.line() - 1, own.column(), own.text(), own.carets());
        }
    }
}
