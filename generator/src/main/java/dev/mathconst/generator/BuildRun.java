package dev.mathconst.generator;

import dev.mathconst.generator.codegen.emit.JavaSource;
import dev.mathconst.generator.driver.files.ClassClashes;
import dev.mathconst.generator.driver.files.FileErrors;
import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.Leftovers;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.driver.files.Stamps;
import dev.mathconst.generator.driver.files.Transaction;
import dev.mathconst.generator.driver.pipeline.Pipeline;
import dev.mathconst.generator.driver.pipeline.ReportStep;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One run of a {@link Build}: it computes and compares everything first, and then writes and removes. */
final class BuildRun {
    private final BuildOptions options;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private final List<Path> unchanged = new ArrayList<>();
    private final List<Path> stale = new ArrayList<>();
    private final List<Path> removed = new ArrayList<>();

    /** The files that this run has computed, each with its spec; the report stands for its own. */
    private final Map<OutputFile, Path> computed = new LinkedHashMap<>();

    BuildRun(BuildOptions options) {
        this.options = options;
    }

    Build.Result result() {
        try {
            run();
        } catch (IOException e) {
            String file = e instanceof FileSystemException known ? known.getFile() : null;
            diagnostics.add(Diagnostic.error(FileErrors.reason(e), file == null ? options.out.toString() : file));
        }
        return new Build.Result(diagnostics, written, unchanged, stale, removed);
    }

    private void run() throws IOException {
        Path stamps = options.stamps;
        List<Path> specs = stamps == null
                ? SpecFiles.find(options.specs, diagnostics)
                : SpecFiles.findAny(options.specs, diagnostics);
        BuildHistory history = stamps == null ? null : new BuildHistory(options, specs, new Stamps(stamps));
        if (history == null) {
            compute(specs, specs);
        } else if (!history.changed().isEmpty()) {
            compute(history.changed(), history.specsOfTheFolder());
        }
        if (Diagnostic.anyError(diagnostics)) {
            return;
        }

        FolderComparison comparison = FolderComparison.of(List.copyOf(computed.keySet()));
        diagnostics.addAll(comparison.errors());
        unchanged.addAll(comparison.unchanged());
        List<Path> wanted = new ArrayList<>();
        computed.keySet().forEach(file -> wanted.add(file.path()));
        List<Path> leftovers = new ArrayList<>();
        if (history != null) {
            unchanged.addAll(history.current());
            wanted.addAll(history.current());
            leftovers.addAll(history.leftovers(wanted, diagnostics));
            wanted.addAll(history.kept());
        }
        for (Path file : options.prune ? Leftovers.classesIn(options.out) : List.<Path>of()) {
            if (!Leftovers.isAmong(file, wanted) && !Leftovers.isAmong(file, leftovers)) {
                leftovers.add(file);
            }
        }

        if (options.prune && !options.check && specs.isEmpty()) {
            leftovers.addAll(earlierReport());
        }
        if (options.check) {
            comparison.stale().forEach(file -> refuse(file.path(), whyStale(file.path())));
            leftovers.forEach(file -> refuse(file, "no spec makes this class any more; prune it"));
        } else if (apply(comparison.stale(), leftovers) && history != null) {
            history.record(computed);
        }
    }

    /** Computes some specs. Their classes must not clash with those of {@code all}, which includes them. */
    private void compute(List<Path> specs, List<Path> all) {
        Map<Path, Pipeline.Input> inputs = new LinkedHashMap<>();
        all.forEach(spec -> inputs.put(spec, Pipeline.Input.read(spec)));
        List<SpecResult> results =
                options.pipeline().run(specs.stream().map(inputs::get).toList());
        results.forEach(result -> diagnostics.addAll(result.diagnostics()));
        diagnostics.addAll(ClassClashes.among(
                inputs.values().stream().map(input -> input.reading().spec()).toList()));
        if (Diagnostic.anyError(diagnostics)) {
            return;
        }
        for (int k = 0; k < specs.size(); k++) {
            try {
                for (OutputFile file : sources(results.get(k), options.out)) {
                    computed.put(file, specs.get(k));
                }
            } catch (InvalidPathException e) {
                diagnostics.add(unnamable(results.get(k).spec(), e));
            }
        }
        if (options.report != null && !options.check) {
            report(options.report, results);
        }
    }

    private void report(Path page, List<SpecResult> results) {
        try {
            if (computed.keySet().stream()
                    .anyMatch(file -> Stamps.absolute(file.path()).equals(Stamps.absolute(page)))) {
                throw new MathException("a generated class goes to this file; give the report another name");
            }
            computed.put(new OutputFile(page, null, ReportStep.html(results), ReportStep::isGenerated), page);
        } catch (MathException e) {
            diagnostics.add(Diagnostic.error(e.getMessage(), page.toString()));
        }
    }

    private List<Path> earlierReport() throws IOException {
        Path page = options.report;
        return page != null
                        && Files.isRegularFile(page, LinkOption.NOFOLLOW_LINKS)
                        && ReportStep.isGenerated(new String(Files.readAllBytes(page), StandardCharsets.UTF_8))
                ? List.of(page)
                : List.of();
    }

    private void refuse(Path file, String message) {
        stale.add(file);
        diagnostics.add(Diagnostic.error(message, file.toString()));
    }

    /** Changes the folder unless there is an error, and returns whether it did. */
    private boolean apply(List<OutputFile> outdated, List<Path> leftovers) throws IOException {
        if (!Diagnostic.anyError(diagnostics)) {
            Transaction.sweep(List.copyOf(computed.keySet()));
            diagnostics.addAll(Transaction.write(outdated));
        }
        if (Diagnostic.anyError(diagnostics)) {
            return false;
        }
        outdated.forEach(file -> written.add(file.path()));
        for (Path file : leftovers) {
            Leftovers.remove(file, options.out);
            removed.add(file);
        }
        return true;
    }

    /** The files of a spec that was computed without error: its class, and the companion if it has one. */
    static List<OutputFile> sources(SpecResult result, Path out) {
        List<OutputFile> files = new ArrayList<>();
        result.sources()
                .forEach((name, text) -> files.add(new OutputFile(
                        out.resolve(name.replace('.', '/') + ".java"), out, text, JavaSource::isGenerated)));
        return files;
    }

    static Diagnostic unnamable(Spec spec, InvalidPathException cause) {
        return Diagnostic.error("no file can have this class's name here: " + cause.getReason(), spec.className());
    }

    static String whyStale(Path file) {
        return "this file is " + (Files.exists(file) ? "out of date" : "missing") + "; generate it again";
    }
}
