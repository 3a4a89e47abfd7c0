package dev.mathconst.generator.emit;

import dev.mathconst.generator.number.Budget;
import dev.mathconst.generator.plan.Operand;
import dev.mathconst.generator.plan.Plan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A part of a plan that is printed as one method or one loop.
 *
 * @param inputs the results that it takes from earlier slices
 * @param steps the steps that it computes, in order
 * @param outputs the results that later slices take from it; none for the last, which yields the plan's result
 */
record Slice(List<Integer> inputs, List<Integer> steps, List<Integer> outputs) {
    /** A step that this few operations make from x, such as a power, is made again wherever it is needed. */
    private static final int CHEAP = 6;

    /** What a load or a store adds to a loop's size, in the nodes by which C2 judges it. */
    private static final int ACCESS = 3;

    static Slice whole(Plan plan) {
        List<Integer> steps = new ArrayList<>();
        for (int i = 0; i < plan.steps().size(); i++) {
            steps.add(i);
        }
        return new Slice(List.of(), steps, List.of());
    }

    /** Operations and array accesses, the load of x among them. */
    int size() {
        return steps.size() + ACCESS * (1 + inputs.size() + Math.max(1, outputs.size()));
    }

    /** Cuts a plan into slices of at most {@code limit} in size, with the least size in all. */
    static List<Slice> cut(Plan plan, int limit) {
        Cutter cutter = new Cutter(plan);
        int count = cutter.own.size();
        int[] cost = new int[count + 1];
        int[] start = new int[count + 1];
        for (int end = 1; end <= count; end++) {
            Budget.check();
            cost[end] = Integer.MAX_VALUE;
            for (int first = end - 1; first >= Math.max(0, end - limit); first--) {
                int size = cutter.slice(first, end).size();
                // The square evens out the sizes: the processor overlaps the rounds of a short loop better.
                int total = cost[first] + (size + ACCESS) * 8 * limit + size * size;
                if ((size <= limit || first == end - 1) && total < cost[end]) {
                    cost[end] = total;
                    start[end] = first;
                }
            }
        }
        List<Slice> slices = new ArrayList<>();
        for (int end = count; end > 0; end = start[end]) {
            slices.add(0, cutter.slice(start[end], end));
        }
        return slices;
    }

    /** Cuts a plan after every {@code length} steps. */
    static List<Slice> cutEvenly(Plan plan, int length) {
        Cutter cutter = new Cutter(plan);
        List<Slice> slices = new ArrayList<>();
        for (int first = 0; first < cutter.own.size(); first += length) {
            slices.add(cutter.slice(first, Math.min(cutter.own.size(), first + length)));
        }
        return slices;
    }

    private static final class Cutter {
        private final Plan plan;
        /** For a cheap step, all the steps that make it; null for the others. */
        private final List<@Nullable Set<Integer>> cheap = new ArrayList<>();
        /** The steps that belong to one slice only. */
        private final List<Integer> own = new ArrayList<>();

        private final int[] lastUse;

        Cutter(Plan plan) {
            this.plan = plan;
            this.lastUse = new int[plan.steps().size()];
            for (int i = 0; i < lastUse.length; i++) {
                Set<Integer> makers = new HashSet<>(List.of(i));
                boolean isCheap = i < lastUse.length - 1;
                for (int used : used(i)) {
                    Set<Integer> theirs = cheap.get(used);
                    isCheap &= theirs != null;
                    makers.addAll(theirs == null ? Set.of() : theirs);
                    lastUse[used] = i;
                }
                isCheap &= makers.size() <= CHEAP;
                cheap.add(isCheap ? makers : null);
                if (!isCheap) {
                    own.add(i);
                }
            }
        }

        Slice slice(int first, int end) {
            Set<Integer> inputs = new TreeSet<>();
            Set<Integer> steps = new TreeSet<>();
            List<Integer> outputs = new ArrayList<>();
            for (int index : own.subList(first, end)) {
                steps.add(index);
                for (int used : used(index)) {
                    Set<Integer> makers = cheap.get(used);
                    if (makers != null) {
                        steps.addAll(makers);
                    } else if (used < own.get(first)) {
                        inputs.add(used);
                    }
                }
                if (lastUse[index] > own.get(end - 1)) {
                    outputs.add(index);
                }
            }
            return new Slice(List.copyOf(inputs), List.copyOf(steps), outputs);
        }

        private List<Integer> used(int index) {
            List<Integer> used = new ArrayList<>(3);
            for (Operand operand : plan.steps().get(index).operands()) {
                if (operand instanceof Operand.Result result) {
                    used.add(result.step());
                }
            }
            return used;
        }
    }
}
