package dev.mathconst.processor;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims the annotations that mark generated classes, since {@code -Xlint:processing} warns of any that no processor
 * claims. Each class declares its own, so they can be asked for only as {@code *}, and a claim then covers every
 * annotation of the round. This processor therefore claims only where that takes nothing from another.
 */
public final class MarkClaimer extends AbstractProcessor {
    /** Called by the compiler, once for each compilation. */
    public MarkClaimer() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return annotations.stream().anyMatch(Marks::isMark)
                && annotations.stream().allMatch(type -> Marks.isMark(type) || needsNoClaim(type))
                && (round.getRootElements().stream().allMatch(Marks::declaredBy) || isLastOnThePath());
    }

    private static boolean needsNoClaim(TypeElement annotation) {
        return annotation.getQualifiedName().toString().startsWith("java.");
    }

    private static boolean isLastOnThePath() {
        try {
            List<URL> lists = Collections.list(
                    MarkClaimer.class.getClassLoader().getResources("META-INF/services/" + Processor.class.getName()));
            if (lists.isEmpty()) {
                return false;
            }
            URLConnection last = lists.get(lists.size() - 1).openConnection();
            // A cached connection would keep the JAR open in a build daemon.
            last.setUseCaches(false);
            try (InputStream in = last.getInputStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .strip()
                        .endsWith(MarkClaimer.class.getName());
            }
        } catch (IOException e) {
            return false;
        }
    }
}
