package dev.mathconst.generator.language.function;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a computation has to say beside its value: whether it is rigorous, and its warnings. */
public final class Notes {
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean proven = true;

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

    public void warn(String warning) {
        warnings.add(warning);
    }

    public void addAll(Notes other) {
        proven &= other.proven;
        warnings.addAll(other.warnings);
    }
}
