package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Steps in the order in which they run, from which slices are taken. The inputs of a slice include x if it reads it. */
public final class Sequence {
    private final List<Step> steps;
    private final Map<Step, Integer> lastUse = new HashMap<>();

    /** {@code results} are needed after the last step. */
    public Sequence(List<Step> steps, List<Step> results) {
        this.steps = steps;
        for (int i = 0; i < steps.size(); i++) {
            for (Step operand : steps.get(i).operands()) {
                lastUse.put(operand, i);
            }
        }
        results.forEach(result -> lastUse.put(result, steps.size()));
    }

    /** The steps from one position up to another, in slices of at most this many. */
    List<Slice> slices(int first, int end, int most) {
        List<Slice> slices = new ArrayList<>();
        for (int start = first; start < end; start += most) {
            slices.add(slice(start, Math.min(end, start + most)));
        }
        return slices;
    }

    public Slice slice(int first, int end) {
        List<Step> own = steps.subList(first, end);
        Set<Step> made = new HashSet<>(own);
        Set<Step> inputs = new LinkedHashSet<>();
        for (Step step : own) {
            step.operands().stream()
                    .filter(operand -> !operand.isConstant() && !made.contains(operand))
                    .forEach(inputs::add);
        }
        return new Slice(
                List.copyOf(inputs),
                own,
                own.stream()
                        .filter(step -> lastUse.getOrDefault(step, -1) >= end)
                        .toList());
    }
}
