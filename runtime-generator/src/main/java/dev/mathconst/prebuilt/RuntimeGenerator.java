package dev.mathconst.prebuilt;

import com.palantir.javapoet.TypeSpec;
import dev.mathconst.generator.Build;
import dev.mathconst.generator.codegen.emit.JavaSource;
import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.Transaction;
import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The build's entry point. */
public final class RuntimeGenerator {
    private RuntimeGenerator() {}

    /** Takes the folder of specs and the folder for the sources. */
    public static void main(String[] arguments) throws IOException {
        Path out = Path.of(arguments[1]);
        // An empty place is the user's usual cache.
        Build.Result specs =
                Build.of(List.of(Path.of(arguments[0])), out).cache("").run();
        requireNone(specs.diagnostics());

        List<OutputFile> others = List.of(
                file(out, "constants.toml", NamedConstantSource.type()),
                file(out, "Horner's rule", PolynomialsSource.type()),
                file(out, "norms.toml", NormsSource.type()),
                file(out, "elliptic.toml", CarlsonSource.type()),
                file(out, "elliptic.toml", LegendreSource.type()));
        FolderComparison survey = FolderComparison.of(others);
        requireNone(survey.errors());
        requireNone(Transaction.write(survey.stale()));

        Set<Path> current = new HashSet<>(specs.written());
        current.addAll(specs.unchanged());
        others.forEach(file -> current.add(file.path()));
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!current.contains(file) && JavaSource.isGenerated(Files.readString(file))) {
                    Files.delete(file);
                }
            }
        }
    }

    private static OutputFile file(Path out, String origin, TypeSpec type) {
        String source = JavaSource.file("dev.mathconst", type, origin);
        return new OutputFile(
                out.resolve("dev/mathconst/" + type.name() + ".java"), out, source, JavaSource::isGenerated);
    }

    /** A warning stops the build too: it means that something is left out of the runtime, or is unsure. */
    private static void requireNone(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            throw new IllegalStateException(
                    diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n", "\n", "\n")));
        }
    }
}
