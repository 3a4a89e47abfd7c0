package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.spec.ApproximationEntry;
import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.SpecBuilder;
import dev.mathconst.generator.spec.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Approximates one function, and prints the class or its numbers. Its flags become the keys of a spec with one entry. */
@Command(
        name = "approx",
        description = "Approximate a function of x on an interval.",
        sortOptions = false,
        customSynopsis = "mathconst approx FUNCTION --from A --to B (--degree N | --max-error E)",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst approx 'exp(x)' --from -1 --to 1 --max-error 1e-12",
            "  mathconst approx 'sin(x)' --from -pi/4 --to pi/4 --degree 7 --format json"
        })
final class ApproxCommand extends Subcommand {
    /** In lower case, because help and completion show the names. */
    enum Format {
        java,
        json
    }

    @Parameters(paramLabel = "FUNCTION", description = "An expression in x.")
    String function = "";

    @Option(
            names = "--format",
            paramLabel = "java|json",
            description = "A class (the default), or the coefficients and errors as JSON.")
    Format format = Format.java;

    @Option(names = "--define", paramLabel = "DEFINITION", description = EvalCommand.DEFINE_HELP)
    List<String> definitions = new ArrayList<>();

    @Option(names = "--digits", paramLabel = "N", description = "Digits of the real coefficients; 110 by default.")
    String digits = String.valueOf(Request.DEFAULT_DIGITS);

    @Option(names = "--name", paramLabel = "NAME", description = "The method's name; f by default.")
    String name = "f";

    @Option(names = "--class", paramLabel = "NAME", description = "The class's name; Approximation by default.")
    String className = "Approximation";

    @Option(names = "--package", paramLabel = "NAME", description = "The class's package; none by default.")
    String packageName = "";

    @Option(names = "--time-budget", paramLabel = "TIME", description = "Such as 30s; 10m by default.")
    @Nullable
    Duration timeBudget;

    private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

    @Override
    void addOptions(CommandSpec command) {
        flag("from", "A", "The interval's lower end.");
        flag("to", "B", "The interval's upper end.");
        flag("degree", "N", "The degree of the polynomial, or of the numerator.");
        flag("max_error", "E", "The total error to meet, such as 1e-12 or 2ulp.");
        flag("error", "KIND", "relative (the default) or absolute.");
        flag("type", "TYPE", "double (the default) or float.");
        flag("center", "C", "Evaluate in powers of x - C; auto by default.");
        flag("denominator_degree", "N", "Make it a rational function.");
        flag("parity", "PARITY", "auto (the default), none, even or odd.");
        flag("fixed", "TABLE", "Leading coefficients to keep, lowest power first.");
        flag("weight", "W", "A function of x by which the error is multiplied.");
        flag("pieces", "N", "A count, a table of break points, or auto.");
        flag("two_part", "N", "How many leading terms have two parts; auto by default.");
        flag("outside", "WHAT", "unchecked (the default), nan, clamp or throw.");
        flag("scheme", "SCHEME", "auto (the default), horner, horner2, estrin or compensated.");
        flag("fma", "FMA", "off (the default), on or auto.");
        flag("require_proof", "true|false", "Fail if the error bound is only sampled.");
        flag("doc", "TEXT", "A description for the Javadoc.");
        flags.values().forEach(command::addOption);
    }

    /** Adds the flag for a key of the entry. */
    private void flag(String key, String label, String description) {
        boolean isSwitch = key.equals("require_proof");
        flags.put(
                key,
                OptionSpec.builder(Stream.of("--" + key.replace('_', '-'), "--" + key)
                                .distinct()
                                .toArray(String[]::new))
                        .paramLabel(label)
                        .description(description)
                        .type(String.class)
                        .required(key.equals("from") || key.equals("to"))
                        .arity(isSwitch ? "0..1" : "1")
                        .fallbackValue(isSwitch ? "true" : "")
                        .build());
    }

    private List<Node.Member> keys() {
        List<Node.Member> keys = new ArrayList<>();
        flags.forEach((key, flag) -> {
            String value = flag.getValue();
            if (value != null) {
                keys.add(Node.Member.of(key, Text.of(value, "--" + key.replace('_', '-'))));
            }
        });
        return keys;
    }

    @Override
    boolean takesNegativeValues() {
        return true;
    }

    @Override
    int run(Terminal terminal) {
        if (keys().stream()
                .noneMatch(
                        key -> Set.of("degree", "max_error").contains(key.key().value()))) {
            throw new UsageException("give --degree N or --max-error E, or both");
        }
        SpecResult result;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            result = new Pipeline(1, timeBudget, progress)
                    .run(List.of(new Pipeline.Input(SpecBuilder.build(spec()), "the command line")))
                    .get(0);
        }
        terminal.print(result.diagnostics());
        ClassModel model = result.model();
        if (model == null) {
            return 1;
        }
        if (format == Format.json) {
            ApproximationEntry entry =
                    (ApproximationEntry) result.spec().entries().get(0);
            terminal.result(ApproxJson.of((Approximation) model.members().get(0), entry.degree()));
        } else {
            terminal.out().append(result.source());
        }
        return 0;
    }

    private Node.Group spec() {
        Text nowhere = Text.of("", "");
        List<Node.Member> members = keys();
        members.add(Node.Member.of("function", Text.of(function, "")));
        Node.Member entry = new Node.Member(Text.of(name, ""), new Node.Group(nowhere, members));
        List<Node> defined = definitions.stream()
                .<Node>map(text -> new Node.Scalar(Text.of(text, "--define")))
                .toList();
        return new Node.Group(
                nowhere,
                List.of(
                        Node.Member.of("package", Text.of(packageName, "--package")),
                        Node.Member.of("class", Text.of(className, "--class")),
                        Node.Member.of("digits", Text.of(digits, "--digits")),
                        new Node.Member(Text.of("definitions", ""), new Node.Array(nowhere, defined)),
                        new Node.Member(Text.of("approximations", ""), new Node.Group(nowhere, List.of(entry)))));
    }
}
