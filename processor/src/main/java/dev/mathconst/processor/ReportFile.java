package dev.mathconst.processor;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.number.MathException;
import dev.mathconst.generator.output.OutputFile;
import dev.mathconst.generator.output.Survey;
import dev.mathconst.generator.output.Transaction;
import dev.mathconst.generator.pipeline.ReportStep;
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
            Survey survey = Survey.of(List.of(
                    new OutputFile(Path.of(file), null, Generator.report(generations), ReportStep::isGenerated)));
            return survey.errors().isEmpty() ? Transaction.write(survey.stale()) : survey.errors();
        } catch (MathException | InvalidPathException e) {
            return List.of(Diagnostic.error(String.valueOf(e.getMessage()), option));
        }
    }
}
