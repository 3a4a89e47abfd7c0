package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Scope;
import java.time.Duration;
import java.util.List;

/**
 * One class to generate. A spec that was read with errors holds its sound entries only, so that their faults can be
 * found in the same run.
 *
 * @param packageName empty for the default package
 * @param className its value is the simple name
 * @param timeBudget for each entry
 * @param requireProof whether an entry is an error if a value or an error bound of it is not proven
 * @param vector whether a companion class on the Vector API is generated too
 * @param entries constants, polynomials, approximations, functions, powers and filters, each kind in the order written
 */
public record Spec(
        String packageName,
        Text className,
        Visibility visibility,
        String doc,
        int digits,
        Duration timeBudget,
        boolean requireProof,
        boolean vector,
        List<SpecEntry> entries,
        Expressions expressions) {
    /** Ten times what the longest real jobs take, so that a slow or busy machine does not fail a sound spec. */
    public static final Duration DEFAULT_TIME_BUDGET = Duration.ofMinutes(10);

    /** Stands for a class name that is missing or at fault. */
    static final String UNNAMED = "Unnamed$";

    /** Who may use the generated class. */
    public enum Visibility {
        PUBLIC,
        PACKAGE
    }

    public Spec {
        entries = List.copyOf(entries);
    }

    /** A spec that lets values and bounds go unproven, and has no companion class. */
    public Spec(
            String packageName,
            Text className,
            Visibility visibility,
            String doc,
            int digits,
            Duration timeBudget,
            List<SpecEntry> entries,
            Expressions expressions) {
        this(packageName, className, visibility, doc, digits, timeBudget, false, false, entries, expressions);
    }

    /** The names that this spec's expressions may use. */
    public Scope scope() {
        return expressions.scope();
    }

    /**
     * A text that is the same for two entries only if they compute the same: the entry as it was written, every constant
     * and definition that it refers to, and the settings that bear on it.
     */
    public String keyOf(SpecEntry entry) {
        String type = entry instanceof FunctionEntry function ? function.style().type() + " " : "";
        return digits + " " + requireProof + " " + type + expressions.wording().closure(EntryReader.id(entry));
    }

    /** Whether the spec gave its class a valid name. */
    public boolean isNamed() {
        return !className.value().equals(UNNAMED);
    }

    public String qualifiedName() {
        return (packageName.isEmpty() ? "" : packageName + ".") + className.value();
    }
}
