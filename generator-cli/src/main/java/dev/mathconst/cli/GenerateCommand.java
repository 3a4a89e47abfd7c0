package dev.mathconst.cli;

import dev.mathconst.generator.Build;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Brings a folder of sources up to date with its specs, and prints the path of each. */
@Command(
        name = "generate",
        description = "Generate a Java class from each spec.",
        sortOptions = false,
        sortSynopsis = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst generate examples/quickstart.toml --out build/generated",
            "  mathconst generate specs --out src/generated/java --check",
            "  mathconst generate specs --out src/generated/java --prune",
            "  mathconst generate specs --out build/generated --report build/report.html"
        })
final class GenerateCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "SPEC", description = "A TOML file, or a folder of them.")
    List<Path> specs = new ArrayList<>();

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "DIR",
            description = "Write DIR/<package>/<Class>.java.")
    Path out = Path.of("");

    @Option(names = "--check", description = "Write nothing, and fail if DIR is out of date.")
    boolean check;

    @Option(names = "--prune", description = "Remove the generated classes in DIR that none of these specs makes.")
    boolean prune;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with digits and error curves.")
    @Nullable
    Path report;

    @Option(
            names = "--time-budget",
            paramLabel = "TIME",
            description = "The time for each entry, such as 30s or 5m, in place of the specs' time_budget.")
    @Nullable
    Duration timeBudget;

    @Mixin
    CacheFlags cache = new CacheFlags();

    @Override
    int run(Terminal terminal) {
        Build build = Build.of(specs, out).check(check).prune(prune).cache(cache.place());
        build = report == null ? build : build.report(report);
        build = timeBudget == null ? build : build.timeBudget(timeBudget);
        Build.Result result;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            result = build.progress(progress).run();
        }
        terminal.print(result.diagnostics());
        if (!result.succeeded()) {
            return 1;
        }
        result.written().forEach(file -> terminal.result("wrote " + file));
        result.unchanged().forEach(file -> terminal.result("up to date: " + file));
        result.removed().forEach(file -> terminal.result("removed " + file));
        return 0;
    }
}
