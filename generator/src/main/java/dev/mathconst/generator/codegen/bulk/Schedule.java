package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.codegen.print.ScalarBody;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Sorts the steps of any program into loops. One step that C2 cannot vectorize leaves its whole loop scalar, so a loop
 * has steps of one kind only, and the scalar ones are bunched into as few loops as their order allows.
 */
final class Schedule {
    /** From this many columns on, it is cheaper to compute with a table's items than to copy each to a row. */
    private static final int WIDE_TABLE = 4;

    /** So many scalar operations cost less than the loads and stores of one more scalar loop. */
    private static final int SHORT_PHASE = 4;

    /** A scalar loop of so many operations waits for them, and more before them would make it wait longer. */
    private static final int LONG_PHASE = 24;

    private static final Set<Operation> SLOW_ALONE =
            Set.of(Operation.DIVIDE, Operation.SQRT, Operation.MIN, Operation.MAX);

    /** In the order in which they are preferred. JDK 25 vectorizes conversions, and JDK 17 does not. */
    private enum Kind {
        FLOATS,
        DOUBLES,
        CONVERSIONS,
        SCALAR
    }

    private final FastPath path;
    private final Map<Step, Kind> kinds = new HashMap<>();

    /** A phase is a run of steps of one kind. */
    private final List<Kind> phases = new ArrayList<>();

    private final Map<Step, Integer> phaseOf = new HashMap<>();

    Schedule(FastPath path) {
        this.path = path;
        path.steps().forEach(step -> kinds.put(step, kind(step)));
        keepWideTablesScalar();
        keepSquaresWithTheirUses();
        do {
            arrange();
        } while (absorbShortPhase());
    }

    private void arrange() {
        phases.clear();
        phaseOf.clear();
        while (phaseOf.size() < path.steps().size()) {
            Budget.check();
            for (Kind kind : Kind.values()) {
                if (addPhase(kind)) {
                    break;
                }
            }
        }
        delay();
    }

    /** Makes scalar the first few steps that stand between two scalar phases, which then become one. */
    private boolean absorbShortPhase() {
        for (int k = 1; k + 1 < phases.size(); k++) {
            int phase = k;
            List<Step> steps =
                    path.steps().stream().filter(step -> phase(step) == phase).toList();
            if (phases.get(k - 1) == Kind.SCALAR
                    && phases.get(k + 1) == Kind.SCALAR
                    && !steps.isEmpty()
                    && steps.size() <= SHORT_PHASE
                    && path.steps().stream()
                                    .filter(step -> phase(step) == phase + 1)
                                    .count()
                            < LONG_PHASE
                    && steps.stream().map(Step::operation).noneMatch(SLOW_ALONE::contains)) {
                steps.forEach(step -> kinds.put(step, Kind.SCALAR));
                return true;
            }
        }
        return false;
    }

    /** Whether a step is arithmetic that C2 vectorizes. */
    static boolean isArithmetic(Step step) {
        return step.type().isFloating()
                && switch (step.operation()) {
                    case ADD, SUBTRACT, MULTIPLY, DIVIDE, FMA, NEGATE, ABS, MIN, MAX, SQRT -> true;
                    case RINT -> step.type() == MachineType.DOUBLE;
                    default -> false;
                };
    }

    private static Kind kind(Step step) {
        if (isArithmetic(step)) {
            return step.type() == MachineType.FLOAT ? Kind.FLOATS : Kind.DOUBLES;
        }
        boolean converts = step.operation() == Operation.CONVERT
                && step.type().isFloating()
                && step.operand(0).type().isFloating();
        return converts ? Kind.CONVERSIONS : Kind.SCALAR;
    }

    /** Makes scalar the steps from the loads of a wide table up to the one in which they all meet. */
    private void keepWideTablesScalar() {
        Map<Step, Set<Step>> loadsByIndex = new HashMap<>();
        for (Step step : path.steps()) {
            if (step.operation() == Operation.LOAD) {
                loadsByIndex
                        .computeIfAbsent(step.operand(0), index -> new HashSet<>())
                        .add(step);
            }
        }
        loadsByIndex.values().removeIf(loads -> loads.size() < WIDE_TABLE);
        for (Set<Step> loads : loadsByIndex.values()) {
            Map<Step, Set<Step>> reached = new HashMap<>();
            for (Step step : path.steps()) {
                Set<Step> own = new HashSet<>(loads.contains(step) ? Set.of(step) : Set.of());
                boolean met = false;
                for (Step operand : step.operands()) {
                    Set<Step> theirs = reached.getOrDefault(operand, Set.of());
                    own.addAll(theirs);
                    met |= theirs.size() == loads.size();
                }
                reached.put(step, own);
                if (!own.isEmpty() && !met) {
                    kinds.put(step, Kind.SCALAR);
                }
            }
        }
    }

    /** A square that only scalar steps use costs less among them than in a row of its own. */
    private void keepSquaresWithTheirUses() {
        Set<Step> usedByVectors = new HashSet<>(Set.of(path.value()));
        for (int i = path.steps().size() - 1; i >= 0; i--) {
            Step step = path.steps().get(i);
            boolean square =
                    step.operation() == Operation.MULTIPLY && step.operand(0).equals(step.operand(1));
            if (square && !usedByVectors.contains(step)) {
                kinds.put(step, Kind.SCALAR);
            }
            if (kinds.get(step) != Kind.SCALAR) {
                usedByVectors.addAll(step.operands());
            }
        }
    }

    /** Makes a phase of all the steps of a kind that can run next, if there are any. */
    private boolean addPhase(Kind kind) {
        int before = phaseOf.size();
        for (Step step : path.steps()) {
            if (kinds.get(step) == kind
                    && step.operands().stream()
                            .allMatch(operand -> !kinds.containsKey(operand) || phaseOf.containsKey(operand))) {
                phaseOf.putIfAbsent(step, phases.size());
            }
        }
        return phaseOf.size() > before && phases.add(kind);
    }

    /** Moves each step of one variable operand to the last phase before its use: that takes no more rows, and often fewer. */
    private void delay() {
        Map<Step, Integer> firstUse = new HashMap<>();
        for (int i = path.steps().size() - 1; i >= 0; i--) {
            Step step = path.steps().get(i);
            int phase = Objects.requireNonNull(phaseOf.get(step));
            if (step.operands().stream()
                            .filter(operand -> !operand.isConstant())
                            .count()
                    == 1) {
                int last = firstUse.getOrDefault(step, phase);
                phase = phases.subList(0, last + 1).lastIndexOf(kinds.get(step));
                phaseOf.put(step, phase);
            }
            for (Step operand : step.operands()) {
                firstUse.merge(operand, phase, Math::min);
            }
        }
    }

    /** The loops in order. The value and the mask of hard cases are among the outputs of those that make them. */
    List<Slice> slices() {
        List<Step> order = new ArrayList<>(path.steps());
        order.sort((a, b) -> phase(a) - phase(b));
        Step hard = path.hard();
        Sequence sequence = new Sequence(order, hard == null ? List.of(path.value()) : List.of(path.value(), hard));
        List<Slice> slices = new ArrayList<>();
        for (int first = 0, end = 0; first < order.size(); first = end) {
            int phase = phase(order.get(first));
            while (end < order.size() && phase(order.get(end)) == phase) {
                end++;
            }
            int offset = first;
            slices.addAll(
                    switch (phases.get(phase)) {
                        case FLOATS, DOUBLES ->
                            new LoopCuts(List.of(), (from, to) -> sequence.slice(offset + from, offset + to))
                                    .cheapest(end - first, last -> true);
                        case CONVERSIONS, SCALAR -> sequence.slices(first, end, ScalarBody.STEPS_IN_METHOD);
                    });
        }
        return slices;
    }

    private int phase(Step step) {
        return Objects.requireNonNull(phaseOf.get(step));
    }
}
