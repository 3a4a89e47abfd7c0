package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.math.number.MathException;
import java.util.List;
import java.util.Set;

/** Definitions that need one another's values. */
public final class CycleException extends MathException {
    private static final long serialVersionUID = 1;

    private final transient Set<String> members;

    CycleException(List<String> cycle) {
        super("the definitions form a cycle: " + String.join(" -> ", cycle) + " -> " + cycle.get(0));
        this.members = Set.copyOf(cycle);
    }

    /** The same from whichever member the cycle was found. */
    public Set<String> members() {
        return members;
    }
}
