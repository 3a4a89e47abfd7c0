package dev.mathconst.cli;

import dev.mathconst.generator.driver.cache.EntryCache;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.driver.verification.Verdict;
import dev.mathconst.generator.driver.verification.Verifier;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compiles the code of specs, and measures its errors against the stated bounds. */
@Command(
        name = "verify",
        description = "Compile a spec's code, and measure it against its stated bounds.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  mathconst verify examples/quickstart.toml",
            "  mathconst verify specs --exhaustive",
            "  mathconst verify specs --source src/generated/java"
        })
final class VerifyCommand extends Subcommand {
    private static final int MOST_SAMPLES = 10_000_000;
    private static final long PROGRESS_NANOS = 3_000_000_000L;

    @Parameters(arity = "1..*", paramLabel = "SPEC", description = "A TOML file, or a folder of them.")
    List<Path> specs = new ArrayList<>();

    @Option(
            names = "--exhaustive",
            description = "Try every float of each float evaluator, and every step of each table.")
    boolean exhaustive;

    @Option(names = "--samples", paramLabel = "N", description = "Random points for each method (default: 20000).")
    int samples = Verifier.DEFAULT_SAMPLES;

    @Option(
            names = "--source",
            paramLabel = "DIR",
            description = "Measure the files that generate wrote to DIR, not fresh ones.")
    @Nullable
    Path source;

    @Mixin
    CacheFlags cache = new CacheFlags();

    @Override
    int run(Terminal terminal) {
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new UsageException("--samples must be from 1 to " + Limits.grouped(MOST_SAMPLES));
        }
        Verifier verifier = new Verifier(samples, exhaustive);
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Pipeline.Input> inputs = SpecFiles.find(specs, diagnostics).stream()
                .map(Pipeline.Input::read)
                .toList();
        List<SpecResult> results;
        try (ProgressLine progress = ProgressLine.on(terminal)) {
            results = new Pipeline(Runtime.getRuntime().availableProcessors(), null, progress)
                    .with(EntryCache.at(cache.place()))
                    .run(inputs);
        }
        results.forEach(result -> diagnostics.addAll(result.diagnostics()));
        terminal.print(diagnostics);
        if (Diagnostic.anyError(diagnostics)) {
            return 1;
        }
        boolean passed = true;
        for (SpecResult result : results) {
            List<Verdict> verdicts = verifier.verify(
                    result.spec(), Objects.requireNonNull(result.model()), texts(result), new Printer(terminal));
            if (verdicts.isEmpty()) {
                terminal.result("ok      " + result.spec().className().value() + ": compiles, and has no entries");
            }
            passed &= verdicts.stream().allMatch(Verdict::passed);
        }
        return passed ? 0 : 1;
    }

    private Map<String, String> texts(SpecResult result) {
        Map<String, String> texts = result.sources();
        Path folder = source;
        if (folder != null) {
            texts.replaceAll((name, fresh) -> text(folder, name));
        }
        return texts;
    }

    private static String text(Path source, String className) {
        String name = className.replace('.', '/') + ".java";
        try {
            return Files.readString(source.resolve(name));
        } catch (IOException | InvalidPathException e) {
            throw new MathException("cannot read " + name + " in " + source + "; write it with generate --out first");
        }
    }

    /** Prints each verdict as it comes, and every few seconds how far a long measurement is. */
    private static final class Printer implements Verifier.Listener {
        private final Terminal terminal;
        private long lastWord = System.nanoTime();

        Printer(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void progress(String method, long done, long total) {
            if (done < total && System.nanoTime() - lastWord >= PROGRESS_NANOS) {
                terminal.note(method + ": " + 100 * done / total + "% of " + Limits.grouped(total) + " points");
                lastWord = System.nanoTime();
            }
        }

        @Override
        public void finished(Verdict verdict) {
            terminal.result((verdict.passed() ? "ok      " : "FAILED  ") + verdict.method() + ": " + verdict.summary());
            verdict.faults().forEach(fault -> terminal.fail(verdict.method() + ": " + fault));
            lastWord = System.nanoTime();
        }
    }
}
