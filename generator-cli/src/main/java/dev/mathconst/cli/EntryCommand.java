package dev.mathconst.cli;

import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.spec.Node;
import dev.mathconst.generator.spec.SpecBuilder;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.spec.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose flags become the keys of a spec with one entry. It prints the class, or the entry's figures. */
abstract class EntryCommand extends Subcommand {
    /** In lower case, because help and completion show the names. */
    enum Format {
        java,
        json
    }

    private static final String SWITCH = "true|false";

    @Parameters(paramLabel = "FUNCTION", description = "An expression in x.")
    String function = "";

    @Option(
            names = "--format",
            paramLabel = "java|json",
            description = "A class (the default), or its figures as JSON.")
    Format format = Format.java;

    @Option(names = "--define", paramLabel = "DEFINITION", description = EvalCommand.DEFINE_HELP)
    List<String> definitions = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "The method's name; f by default.")
    String name = "f";

    @Option(names = "--package", paramLabel = "NAME", description = "The class's package; none by default.")
    String packageName = "";

    @Option(names = "--time-budget", paramLabel = "TIME", description = "Such as 30s; 10m by default.")
    @Nullable
    Duration timeBudget;

    @Option(names = "--vector", description = "Print the companion class on the Vector API, in place of the class.")
    boolean vector;

    @Mixin
    CacheFlags cache = new CacheFlags();

    private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

    /** The section of a spec that the entry goes to. */
    abstract String section();

    /** The settings of the spec that this command has flags of its own for, the class's name among them. */
    abstract List<Node.Member> settings();

    /** Declares the entry's keys, by {@link #flag} and its kin. */
    abstract void declareKeys();

    abstract String json(SpecEntry entry, Member member);

    @Override
    final void addOptions(CommandSpec command) {
        declareKeys();
        flags.values().forEach(command::addOption);
    }

    /** Adds the flag for a key of the entry. */
    final void flag(String key, String label, String description) {
        flags.put(key, option(key, label, description).build());
    }

    final void requiredFlag(String key, String label, String description) {
        flags.put(key, option(key, label, description).required(true).build());
    }

    /** The same for a key that is true when its flag stands alone. */
    final void toggle(String key, String description) {
        flags.put(
                key,
                option(key, SWITCH, description)
                        .arity("0..1")
                        .fallbackValue("true")
                        .build());
    }

    private static OptionSpec.Builder option(String key, String label, String description) {
        return OptionSpec.builder(Stream.of("--" + key.replace('_', '-'), "--" + key)
                        .distinct()
                        .toArray(String[]::new))
                .paramLabel(label)
                .description(description)
                .type(String.class)
                .arity("1");
    }

    final boolean has(String key) {
        return Objects.requireNonNull(flags.get(key)).getValue() != null;
    }

    @Override
    final boolean takesNegativeValues() {
        return true;
    }

    @Override
    int run(Terminal terminal) {
        SpecResult result;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            result = new Pipeline(Runtime.getRuntime().availableProcessors(), timeBudget, progress)
                    .with(EntryCache.at(cache.place()))
                    .run(List.of(new Pipeline.Input(SpecBuilder.build(spec()), "the command line")))
                    .get(0);
        }
        terminal.print(result.diagnostics());
        ClassModel model = result.model();
        if (model == null) {
            return 1;
        }
        if (format == Format.json) {
            terminal.result(json(result.spec().entries().get(0), model.members().get(0)));
        } else {
            terminal.out().append(vector ? result.companion() : result.source());
        }
        return 0;
    }

    private Node.Group spec() {
        Text nowhere = Text.of("", "");
        List<Node.Member> keys = new ArrayList<>();
        flags.forEach((key, flag) -> {
            String value = flag.getValue();
            if (value != null) {
                keys.add(Node.Member.of(key, Text.of(value, "--" + key.replace('_', '-'))));
            }
        });
        keys.add(Node.Member.of("function", Text.of(function, "")));
        Node.Member entry = new Node.Member(Text.of(name, ""), new Node.Group(nowhere, keys));
        List<Node> defined = definitions.stream()
                .<Node>map(text -> new Node.Scalar(Text.of(text, "--define")))
                .toList();
        List<Node.Member> members = new ArrayList<>(settings());
        members.add(Node.Member.of("vector", Text.of(String.valueOf(vector), "--vector")));
        members.add(Node.Member.of("package", Text.of(packageName, "--package")));
        members.add(new Node.Member(Text.of("definitions", ""), new Node.Array(nowhere, defined)));
        members.add(new Node.Member(Text.of(section(), ""), new Node.Group(nowhere, List.of(entry))));
        return new Node.Group(nowhere, members);
    }
}
