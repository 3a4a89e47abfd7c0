package dev.mathconst.generator.synthesis.program;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The order in which programs run their steps, for whoever must rebuild them. */
public final class StepOrder {
    private StepOrder() {}

    /** These steps and all that they depend on, in the order in which they were made. */
    public static List<Step> of(Collection<Step> roots) {
        Set<Step> seen = new HashSet<>(roots);
        for (Deque<Step> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            open.pop().operands().stream().filter(seen::add).forEach(open::push);
        }
        return seen.stream()
                .sorted(Comparator.comparingLong(step -> step.birth))
                .toList();
    }
}
