package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Cuts the program of a polynomial, a quotient or a power into loops. */
final class Cutter {
    /** A shared step that this few operations make from x, such as a power, is made again wherever it is needed. */
    private static final int CHEAP = 6;

    private final Program program;
    private final List<Step> steps;
    private final List<ExactOperations.Dekker> products;

    /** For each cheap step, all the steps that make it. */
    private final Map<Step, Set<Step>> cheap = new HashMap<>();

    /** The steps that belong to one slice only. */
    private final List<Step> own = new ArrayList<>();

    private final Map<Step, Integer> lastUse = new HashMap<>();

    /** Of a program of an argument and its piece. */
    Cutter(Program common) {
        ExactOperations exact = new ExactOperations(common);
        products = exact.products();
        Program spelled = products.isEmpty() ? Respelling.of(common, exact.program()) : exact.program();
        List<Step> inputs = new ArrayList<>(common.inputs().subList(0, 1));
        spelled.steps().stream()
                .filter(step -> step.operation() == Operation.LOAD)
                .forEach(inputs::add);
        program = new Program(inputs, spelled.result());
        steps = program.steps();
    }

    /** The program that is cut. Its inputs are the argument and then the loads, which are the same all through a loop. */
    Program program() {
        return program;
    }

    /** A power, which has no sums, is short and is never cut. */
    boolean fitsOneLoop() {
        Slice whole = new Slice(List.of(), steps, List.of());
        boolean power = steps.stream()
                .map(Step::operation)
                .allMatch(EnumSet.of(Operation.MULTIPLY, Operation.DIVIDE, Operation.SQRT)::contains);
        return whole.size() <= LoopCuts.LOOP_LIMIT
                && products.isEmpty()
                && (power || Pairing.isCertain(argument(), whole));
    }

    List<Slice> slices() {
        if (fitsOneLoop()) {
            return List.of(new Slice(List.of(), steps, List.of()));
        }
        // Dekker's split, his product and the sum after it each make a loop of a fixed form, known to vectorize.
        List<Integer> ends = new ArrayList<>();
        for (ExactOperations.Dekker dekker : products) {
            // C2 17 fails on chains that end in a product, so a product just before goes into Dekker's loop.
            int start = index(dekker.product());
            ends.add(
                    ends.isEmpty() && start > 0 && steps.get(start - 1).operation() == Operation.MULTIPLY
                            ? start - 1
                            : start);
            if (index(dekker.product().operand(0)) >= 0) {
                ends.add(index(dekker.halves()));
            }
            ends.add(index(dekker.error()) + 1);
        }
        ends.add(steps.size());
        sort(ends.get(0));
        // A cut after a step that is no statement would split an expression.
        List<Slice> slices = new LoopCuts(argument(), this::slice)
                .cheapest(position(ends.get(0)), last -> !own.get(last).name().isEmpty());
        for (int i = 1; i < ends.size(); i++) {
            if (ends.get(i) > ends.get(i - 1)) {
                slices.add(slice(position(ends.get(i - 1)), position(ends.get(i))));
            }
        }
        return slices;
    }

    private List<Step> argument() {
        return program.inputs().subList(0, 1);
    }

    /** The index of a step; negative for an input or a constant. */
    private int index(Step value) {
        return program.place(value) - (program.values().size() - steps.size());
    }

    /** How many of the steps that belong to one slice come before this index. */
    private int position(int index) {
        return (int) own.stream().filter(step -> index(step) < index).count();
    }

    private List<Step> used(Step step) {
        return step.operands().stream().filter(operand -> index(operand) >= 0).toList();
    }

    /** Parts the cheap steps, which must come before {@code cheapBelow}, from the others. */
    private void sort(int cheapBelow) {
        // A step is shared if its result is used more than once, or if it leads to one that is.
        int[] uses = new int[steps.size()];
        for (int i = uses.length - 1; i >= 0; i--) {
            for (Step used : used(steps.get(i))) {
                uses[index(used)] += uses[i] > 1 ? 2 : 1;
            }
        }
        for (int i = 0; i < uses.length; i++) {
            Set<Step> makers = new TreeSet<>(Comparator.comparingInt(this::index));
            makers.add(steps.get(i));
            boolean isCheap = uses[i] > 1 && i < cheapBelow;
            for (Step used : used(steps.get(i))) {
                isCheap &= cheap.containsKey(used);
                makers.addAll(cheap.getOrDefault(used, Set.of()));
                lastUse.put(used, i);
            }
            if (isCheap && makers.size() <= CHEAP) {
                cheap.put(steps.get(i), makers);
            } else {
                own.add(steps.get(i));
            }
        }
    }

    private Slice slice(int first, int end) {
        Set<Step> inputs = new TreeSet<>(Comparator.comparingInt(this::index));
        Set<Step> made = new LinkedHashSet<>();
        List<Step> outputs = new ArrayList<>();
        for (Step step : own.subList(first, end)) {
            for (Step used : used(step)) {
                made.addAll(cheap.getOrDefault(used, Set.of()));
                if (!made.contains(used)) {
                    inputs.add(used);
                }
            }
            made.add(step);
            if (lastUse.getOrDefault(step, -1) > index(own.get(end - 1))) {
                outputs.add(step);
            }
        }
        return new Slice(List.copyOf(inputs), List.copyOf(made), outputs);
    }
}
