package dev.mathconst.maven;

import dev.mathconst.generator.Build;
import dev.mathconst.generator.codegen.emit.JavaSource;
import dev.mathconst.generator.driver.files.ClassClashes;
import dev.mathconst.generator.driver.files.SpecFiles;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.TomlReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Generates the classes whose spec, source file or generator has changed, and removes those whose spec is gone. */
record Update(
        Path specFolder,
        Path out,
        Path stampFile,
        @Nullable Path report,
        @Nullable Duration timeBudget) {
    /** The counts are of classes, and zero after an error. */
    record Summary(List<Diagnostic> diagnostics, int generated, int upToDate, int removed) {}

    Summary run() throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Path> specs = SpecFiles.find(List.of(specFolder), diagnostics);
        // A module without specs is no error: a parent POM may declare the goal for all its modules.
        diagnostics.replaceAll(diagnostic -> Diagnostic.warning(diagnostic.message(), diagnostic.place()));

        Stamps stamps = Stamps.read(stampFile);
        Map<Path, String> keys = new LinkedHashMap<>();
        for (Path spec : specs) {
            keys.put(spec, stamps.key(spec));
        }
        List<Path> changed = new ArrayList<>();
        for (Map.Entry<Path, String> spec : keys.entrySet()) {
            if (!stamps.isCurrent(spec.getValue(), out)) {
                changed.add(spec.getKey());
            }
        }
        // A report needs every class's numbers.
        String reportKey = stamps.key(List.copyOf(keys.values()), report);
        if (report != null && !(changed.isEmpty() && stamps.isCurrent(reportKey, report))) {
            changed = specs;
        }
        if (!changed.isEmpty()) {
            Map<Path, Spec> read = new LinkedHashMap<>();
            specs.forEach(spec -> read.put(spec, TomlReader.read(spec).spec()));
            // The build sees only the changed specs, so it cannot find a clash with another.
            List<Diagnostic> clashes = ClassClashes.among(List.copyOf(read.values()));
            diagnostics.addAll(build(clashes.isEmpty() ? changed : specs).diagnostics());
            if (Diagnostic.anyError(diagnostics)) {
                return new Summary(diagnostics, 0, 0, 0);
            }
            for (Map.Entry<Path, Spec> spec : read.entrySet()) {
                stamps.put(keys.getOrDefault(spec.getKey(), ""), source(spec.getValue()));
            }
            if (report != null) {
                stamps.put(reportKey, report);
            }
        }
        int removed = remove(stamps.orphans());
        stamps.write();
        return new Summary(diagnostics, changed.size(), specs.size() - changed.size(), removed);
    }

    private Path source(Spec spec) {
        return out.resolve(spec.qualifiedName().replace('.', '/') + ".java");
    }

    private Build.Result build(List<Path> specs) {
        Build build = Build.of(specs, out);
        if (report != null) {
            build = build.report(report);
        }
        return (timeBudget == null ? build : build.timeBudget(timeBudget)).run();
    }

    private static int remove(List<Path> orphans) throws IOException {
        int removed = 0;
        for (Path file : orphans) {
            if (Files.isRegularFile(file)
                    && JavaSource.isGenerated(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))) {
                Files.delete(file);
                removed++;
            }
        }
        return removed;
    }
}
