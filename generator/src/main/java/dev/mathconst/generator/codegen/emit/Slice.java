package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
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
    /** A shared step that this few operations make from x, such as a power, is made again wherever it is needed. */
    private static final int CHEAP = 6;

    /** What a load or a store adds to a loop's size, in the nodes by which C2 judges it. */
    private static final int ACCESS = 6;

    /** The steps in which Dekker's product multiplies and sums the halves of its factors. */
    private static final int HALF_PRODUCT_STEPS = 8;

    static Slice whole(Plan plan) {
        List<Integer> steps = new ArrayList<>();
        for (int i = 0; i < plan.steps().size(); i++) {
            steps.add(i);
        }
        return new Slice(List.of(), steps, List.of());
    }

    /** Operations, and array accesses beyond the load of x and one store. */
    int size() {
        return steps.size() + ACCESS * (inputs.size() + Math.max(0, outputs.size() - 1));
    }

    /** Cuts a plan into slices that C2 can vectorize. */
    static List<Slice> cut(Plan plan, int limit) {
        // Dekker's split, his product and the sum after it each make a loop of a fixed form, known to vectorize.
        List<Integer> ends = new ArrayList<>();
        for (Plan.Residual product : dekkerProducts(plan)) {
            // C2 17 fails on chains that end in a product, so a product just before goes into Dekker's loop.
            boolean afterProduct =
                    product.of() > 0 && plan.steps().get(product.of() - 1).operation() == Operation.MULTIPLY;
            ends.add(product.of() - (ends.isEmpty() && afterProduct ? 1 : 0));
            if (plan.steps().get(product.of()).operand(0) instanceof Operand.Result) {
                ends.add(product.step() + 1 - HALF_PRODUCT_STEPS);
            }
            ends.add(product.step() + 1);
        }
        ends.add(plan.steps().size());
        Cutter cutter =
                new Cutter(plan, ends.size() > 1 ? ends.get(0) : plan.steps().size());
        List<Slice> slices = cheapest(plan, cutter, cutter.position(ends.get(0)), limit);
        for (int i = 1; i < ends.size(); i++) {
            if (ends.get(i) > ends.get(i - 1)) {
                slices.add(cutter.slice(cutter.position(ends.get(i - 1)), cutter.position(ends.get(i))));
            }
        }
        return slices;
    }

    /** The exact products that are made without FMA. */
    static List<Plan.Residual> dekkerProducts(Plan plan) {
        List<Plan.Residual> products = new ArrayList<>();
        for (Plan.Residual residual : plan.residuals()) {
            if (plan.steps().get(residual.of()).operation() == Operation.MULTIPLY
                    && plan.steps().get(residual.step()).operation() != Operation.FMA) {
                products.add(residual);
            }
        }
        return products;
    }

    /** The first {@code count} of the cutter's steps in slices of at most {@code limit}, with the least size in all. */
    private static List<Slice> cheapest(Plan plan, Cutter cutter, int count, int limit) {
        int[] cost = new int[count + 1];
        int[] start = new int[count + 1];
        int previous = 0;
        for (int end = 1; end <= count; end++) {
            Budget.check();
            cost[end] = Integer.MAX_VALUE;
            if (end < count && !cutter.endsStatement(end)) {
                continue;
            }
            for (int first = Math.min(previous, Math.max(0, end - limit)); first <= previous; first++) {
                if (cost[first] == Integer.MAX_VALUE) {
                    continue;
                }
                Slice slice = cutter.slice(first, end);
                int size = slice.size();
                // The square evens out the sizes: the processor overlaps the rounds of a short loop better.
                int total = cost[first] + (size + 2 * ACCESS) * 8 * limit + size * size;
                if (total < cost[end] && (first == previous || (size <= limit && Pairing.isCertain(plan, slice)))) {
                    cost[end] = total;
                    start[end] = first;
                }
            }
            previous = end;
        }
        List<Slice> slices = new ArrayList<>();
        for (int end = count; end > 0; end = start[end]) {
            slices.add(0, cutter.slice(start[end], end));
        }
        return slices;
    }

    /** Cuts a plan after every {@code length} steps. */
    static List<Slice> cutEvenly(Plan plan, int length) {
        Cutter cutter = new Cutter(plan, plan.steps().size());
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

        /** Only steps before {@code cheapBelow} may count as cheap. */
        Cutter(Plan plan, int cheapBelow) {
            this.plan = plan;
            this.lastUse = new int[plan.steps().size()];
            boolean[] shared = findShared();
            for (int i = 0; i < lastUse.length; i++) {
                Set<Integer> makers = new TreeSet<>(List.of(i));
                boolean isCheap = shared[i] && i < cheapBelow;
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

        /** The steps whose result is used more than once, and those that lead to one. */
        private boolean[] findShared() {
            int[] uses = new int[lastUse.length];
            boolean[] shared = new boolean[uses.length];
            for (int i = uses.length - 1; i >= 0; i--) {
                shared[i] = uses[i] > 1;
                for (int used : used(i)) {
                    uses[used] += shared[i] ? 2 : 1;
                }
            }
            return shared;
        }

        /** Whether the step before this position is printed as a statement, so that a cut there splits no expression. */
        boolean endsStatement(int position) {
            return !plan.steps().get(own.get(position - 1)).name().isEmpty();
        }

        /** How many of the steps that belong to one slice come before {@code step}. */
        int position(int step) {
            int found = Collections.binarySearch(own, step);
            return found >= 0 ? found : -found - 1;
        }

        Slice slice(int first, int end) {
            Set<Integer> inputs = new TreeSet<>();
            Set<Integer> steps = new LinkedHashSet<>();
            List<Integer> outputs = new ArrayList<>();
            for (int index : own.subList(first, end)) {
                for (int used : used(index)) {
                    Set<Integer> makers = cheap.get(used);
                    if (makers != null) {
                        steps.addAll(makers);
                    } else if (used < own.get(first)) {
                        inputs.add(used);
                    }
                }
                steps.add(index);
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
