package dev.mathconst.generator;

import dev.mathconst.generator.codegen.emit.JavaSource;
import dev.mathconst.generator.driver.files.ClassClashes;
import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.driver.files.Transaction;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.ReportStep;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Progress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings a folder of generated sources up to date with its specs. If anything is wrong with any spec, no file is
 * touched. A build is immutable: each option gives a new one.
 */
public final class Build {
    private final List<Path> specs;
    private final Path out;
    private final boolean check;
    private final @Nullable Path report;
    private final @Nullable Duration timeBudget;
    private final Progress progress;

    /**
     * What a build found and did.
     *
     * @param written the files that were made or replaced
     * @param unchanged the files that were up to date
     * @param stale the files that a check found missing or out of date; each has an error
     */
    public record Result(List<Diagnostic> diagnostics, List<Path> written, List<Path> unchanged, List<Path> stale) {
        /** Copies the lists. */
        public Result {
            diagnostics = List.copyOf(diagnostics);
            written = List.copyOf(written);
            unchanged = List.copyOf(unchanged);
            stale = List.copyOf(stale);
        }

        /** Whether the folder is up to date now. */
        public boolean succeeded() {
            return !Diagnostic.anyError(diagnostics);
        }
    }

    private Build(
            List<Path> specs,
            Path out,
            boolean check,
            @Nullable Path report,
            @Nullable Duration timeBudget,
            Progress progress) {
        this.specs = List.copyOf(specs);
        this.out = out;
        this.check = check;
        this.report = report;
        this.timeBudget = timeBudget;
        this.progress = progress;
    }

    /** Each of {@code specs} is a TOML file or a folder of them; the sources go to {@code out/<package>/<Class>.java}. */
    public static Build of(List<Path> specs, Path out) {
        return new Build(specs, out, false, null, null, Progress.NONE);
    }

    /** Whether to write nothing, and to fail if a source is missing or out of date. */
    public Build check(boolean only) {
        return new Build(specs, out, only, report, timeBudget, progress);
    }

    /** Writes an HTML report too. */
    public Build report(Path file) {
        return new Build(specs, out, check, file, timeBudget, progress);
    }

    /** Gives each entry this much time, whatever its spec says. */
    public Build timeBudget(Duration each) {
        return new Build(specs, out, check, report, each, progress);
    }

    /** Tells a listener of each entry. */
    public Build progress(Progress listener) {
        return new Build(specs, out, check, report, timeBudget, listener);
    }

    /** Runs the build. Every fault of the input or the file system is in the result's diagnostics. */
    public Result run() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Pipeline.Input> inputs = SpecFiles.find(specs, diagnostics).stream()
                .map(Pipeline.Input::read)
                .toList();
        List<SpecResult> results =
                new Pipeline(Runtime.getRuntime().availableProcessors(), timeBudget, progress).run(inputs);
        results.forEach(result -> diagnostics.addAll(result.diagnostics()));
        diagnostics.addAll(
                ClassClashes.among(results.stream().map(SpecResult::spec).toList()));
        List<OutputFile> files = Diagnostic.anyError(diagnostics) ? List.of() : files(results, diagnostics);
        FolderComparison comparison = FolderComparison.of(files);
        diagnostics.addAll(comparison.errors());
        List<Path> stale = comparison.stale().stream().map(OutputFile::path).toList();
        if (check) {
            for (Path file : stale) {
                String state = Files.exists(file) ? "out of date" : "missing";
                diagnostics.add(Diagnostic.error("this file is " + state + "; generate it again", file.toString()));
            }
            return new Result(diagnostics, List.of(), comparison.unchanged(), stale);
        }
        if (!Diagnostic.anyError(diagnostics)) {
            Transaction.sweep(files);
            diagnostics.addAll(Transaction.write(comparison.stale()));
        }
        return new Result(
                diagnostics, Diagnostic.anyError(diagnostics) ? List.of() : stale, comparison.unchanged(), List.of());
    }

    private List<OutputFile> files(List<SpecResult> results, List<Diagnostic> diagnostics) {
        List<OutputFile> files = new ArrayList<>();
        for (SpecResult result : results) {
            try {
                Path path = out.resolve(result.spec().qualifiedName().replace('.', '/') + ".java");
                files.add(new OutputFile(path, out, Objects.requireNonNull(result.source()), JavaSource::isGenerated));
            } catch (InvalidPathException e) {
                diagnostics.add(Diagnostic.error(
                        "no file can have this class's name here: " + e.getReason(),
                        result.spec().className()));
            }
        }
        if (report != null && !check) {
            Path page = report.toAbsolutePath().normalize();
            try {
                if (files.stream()
                        .anyMatch(f -> f.path().toAbsolutePath().normalize().equals(page))) {
                    throw new MathException("a generated class goes to this file; give the report another name");
                }
                files.add(new OutputFile(report, null, ReportStep.html(results), ReportStep::isGenerated));
            } catch (MathException e) {
                diagnostics.add(Diagnostic.error(e.getMessage(), report.toString()));
            }
        }
        return files;
    }
}
