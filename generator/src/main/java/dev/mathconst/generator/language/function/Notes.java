package dev.mathconst.generator.language.function;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a computation has to say beside its value: whether it is rigorous, and its warnings. */
public final class Notes {
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean proven = true;
    private boolean stoppedShort;

    public boolean proven() {
        return proven;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Records that a radius is an estimate, not a proof. */
    public void estimated() {
        proven = false;
    }

    /** Records that a method worked at {@link Effort#affordablePrecision}, which was less than it was asked for. */
    public void stopShort() {
        stoppedShort = true;
    }

    public boolean stoppedShort() {
        return stoppedShort;
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public void addAll(Notes other) {
        proven &= other.proven;
        stoppedShort |= other.stoppedShort;
        warnings.addAll(other.warnings);
    }
}
