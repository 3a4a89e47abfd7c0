package dev.mathconst.generator;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.spec.Diagnostic;
import java.util.List;
import java.util.Optional;

/** The class generated from one spec, or the errors that stand in its way. */
public final class Generation {
    private final SpecResult result;
    private final boolean isCompanion;

    Generation(SpecResult result) {
        this(result, false);
    }

    private Generation(SpecResult result, boolean isCompanion) {
        this.isCompanion = isCompanion;
        this.result = result;
    }

    /** Whether there is a source; there may still be warnings. */
    public boolean succeeded() {
        return result.source() != null;
    }

    /** The text of the Java file; empty after an error. */
    public Optional<String> source() {
        return Optional.ofNullable(isCompanion ? result.companion() : result.source());
    }

    /** The companion class on the Vector API, if the spec has {@code vector = true} and no error. */
    public Optional<Generation> companion() {
        return isCompanion || result.companion() == null ? Optional.empty() : Optional.of(new Generation(result, true));
    }

    /** Errors and warnings, in the order of the spec. */
    public List<Diagnostic> diagnostics() {
        return result.diagnostics();
    }

    /** The class's package; empty for the default one. */
    public String packageName() {
        return result.spec().packageName();
    }

    /** The class's simple name. */
    public String className() {
        return named(result.spec().className().value());
    }

    /** The class's name with its package. */
    public String qualifiedName() {
        return named(result.spec().qualifiedName());
    }

    private String named(String principal) {
        return isCompanion ? ClassLayout.companionName(principal) : principal;
    }

    SpecResult result() {
        return result;
    }
}
