package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.spec.Diagnostic;
import dev.mathconst.generator.spec.Excerpt;
import dev.mathconst.generator.spec.Reading;
import dev.mathconst.generator.spec.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What became of one spec.
 *
 * @param timeBudget what each entry had, and what its part of a report has
 * @param model with a member for each of the spec's entries, in their order; null after an error, as is {@code source}
 * @param companion the source of the class on the Vector API; null if there is none
 * @param diagnostics in the order of the spec's lines, each fault once
 */
public record SpecResult(
        Spec spec,
        Duration timeBudget,
        @Nullable ClassModel model,
        @Nullable String source,
        @Nullable String companion,
        List<Diagnostic> diagnostics) {
    public SpecResult {
        diagnostics = arranged(diagnostics);
    }

    /** The text of each class by its qualified name, the companion last; none after an error. */
    public Map<String, String> sources() {
        Map<String, String> sources = new LinkedHashMap<>();
        if (source != null) {
            sources.put(spec.qualifiedName(), source);
        }
        if (companion != null) {
            sources.put(ClassLayout.companionName(spec.qualifiedName()), companion);
        }
        return sources;
    }

    private static List<Diagnostic> arranged(List<Diagnostic> diagnostics) {
        List<Diagnostic> distinct = new ArrayList<>(new LinkedHashSet<>(diagnostics));
        // Errors first, so that no flood of warnings can push one out.
        distinct.sort(Comparator.comparing(Diagnostic::severity));
        int shown = Math.min(distinct.size(), Reading.MOST_DIAGNOSTICS);
        Map<Long, List<Diagnostic>> byPosition = new TreeMap<>();
        for (Diagnostic diagnostic : distinct.subList(0, shown)) {
            byPosition
                    .computeIfAbsent(position(diagnostic), key -> new ArrayList<>())
                    .add(diagnostic);
        }
        List<Diagnostic> arranged = new ArrayList<>();
        byPosition.values().forEach(arranged::addAll);
        if (shown < distinct.size()) {
            Diagnostic next = distinct.get(shown);
            arranged.add(new Diagnostic(
                    next.severity(), "more " + next.severity().word() + "s follow, and are not shown", next.place()));
        }
        return List.copyOf(arranged);
    }

    private static long position(Diagnostic diagnostic) {
        if (!diagnostic.origin().hasLines()) {
            return 0;
        }
        Excerpt excerpt = diagnostic.excerpt();
        return (long) excerpt.line() << 32 | excerpt.column();
    }
}
