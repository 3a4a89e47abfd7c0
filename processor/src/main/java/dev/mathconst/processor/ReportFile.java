package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.driver.files.FolderComparison;
import dev.mathconst.generator.driver.files.OutputFile;
import dev.mathconst.generator.driver.files.Transaction;
import dev.mathconst.generator.driver.pipeline.ReportStep;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the report. It bypasses the filer, which reaches only the compiler's own output folders. */
final class ReportFile {
    private ReportFile() {}

    /** Returns the errors. */
    static List<Diagnostic> write(@Nullable String file, String option, List<Generation> generations) {
        if (file == null || file.isBlank()) {
            return List.of(Diagnostic.error("name a file, as in " + option + "=report.html", option));
        }
        try {
            FolderComparison comparison = FolderComparison.of(List.of(
                    new OutputFile(Path.of(file), null, Generator.report(generations), ReportStep::isGenerated)));
            return comparison.errors().isEmpty() ? Transaction.write(comparison.stale()) : comparison.errors();
        } catch (MathException | InvalidPathException e) {
            return List.of(Diagnostic.error(String.valueOf(e.getMessage()), option));
        }
    }
}
