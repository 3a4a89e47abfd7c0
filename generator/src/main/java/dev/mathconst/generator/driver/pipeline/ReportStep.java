package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.report.Page;
import dev.mathconst.generator.driver.report.Section;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Spec;
import dev.mathconst.generator.spec.SpecEntry;
import dev.mathconst.generator.threads.Workers;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Hands computed specs to the report. */
public final class ReportStep {
    private ReportStep() {}

    /**
     * The page on these results, each of which has a model.
     *
     * @throws MathException if an entry's part could not be computed within its time budget
     */
    public static String html(List<SpecResult> results) {
        Page page = new Page();
        for (SpecResult result : results) {
            ClassModel model = Objects.requireNonNull(result.model());
            page.add(
                    model,
                    Workers.map(
                                    IntStream.range(0, model.members().size())
                                            .boxed()
                                            .toList(),
                                    Runtime.getRuntime().availableProcessors(),
                                    k -> section(
                                            result,
                                            result.spec().entries().get(k),
                                            model.members().get(k)))
                            .stream()
                            .map(ReportStep::text)
                            .toList());
        }
        return page.html();
    }

    private static Attempt<String> section(SpecResult result, SpecEntry entry, Member member) {
        Spec spec = result.spec();
        String subject = "the report on '" + member.name() + "'";
        return Attempt.of(
                spec, result.timeBudget(), subject, spec.className(), context -> Section.of(spec, entry, member));
    }

    private static String text(Attempt<String> section) {
        String html = section.result();
        if (html == null) {
            throw new MathException(section.diagnostics().stream()
                    .map(Diagnostic::message)
                    .findFirst()
                    .orElse("the report could not be computed"));
        }
        return html;
    }

    /** Whether a file that starts with this text is such a page, and so may be overwritten. */
    public static boolean isGenerated(String text) {
        return text.contains(Page.MARKER);
    }
}
