package dev.mathconst.generator;

import dev.mathconst.generator.spec.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;

/** An expression has no value, or none within the limits. The message shows the place and the cause. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    EvaluationException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::detail).collect(Collectors.joining("\n")));
        this.diagnostics = diagnostics;
    }

    /** At least one error, and any warnings that came before it. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
