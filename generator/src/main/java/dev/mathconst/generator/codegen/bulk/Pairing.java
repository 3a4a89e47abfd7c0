package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Foresees whether C2 can vectorize a slice's loop.
 *
 * <p>C2 unrolls the loop and pairs each operation with its twin in the next round. It starts at the loads and stores;
 * from a pair it goes to its operands, and, once in each sweep, to the most promising of its uses. Where a value has
 * several uses that look alike and none has its other operands paired yet, it takes any two. One wrong pair leaves the
 * whole loop scalar, and up to eight times slower. This class walks the slice in the same way and reports such a guess.
 * It is a model, tuned on JDK 17 and 25, and decides only where loops are cut, never a result.
 */
final class Pairing {
    /** The score from which a use outranks every wrong pair. */
    private static final int ANCHORED = 3;

    private static final class Vertex {
        final String kind;
        /** The operands that change from round to round. */
        final List<Vertex> inputs = new ArrayList<>();

        final List<Vertex> uses = new ArrayList<>();
        String look = "";
        boolean paired;
        /** Whether it has two different operands, in an order that does not matter. */
        boolean swaps;
        /** Whether its two operands may stand in either order in the next round. */
        boolean loose;

        Vertex(String kind) {
            this.kind = kind;
        }
    }

    private final List<Vertex> pairs = new ArrayList<>();
    private final boolean lastOfEquals;
    private final boolean loadsFirst;

    private Pairing(boolean lastOfEquals, boolean loadsFirst) {
        this.loadsFirst = loadsFirst;
        this.lastOfEquals = lastOfEquals;
    }

    /** {@code arguments} are the values that the loop loads beside the slice's inputs. */
    static boolean isCertain(List<Step> arguments, Slice slice) {
        // The order in which C2 meets the nodes is not known, so the walk must succeed in each of these.
        for (int order = 0; order < 4; order++) {
            if (!new Pairing(order % 2 == 0, order < 2).walk(arguments, slice)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a value made in the loop is squared and also multiplied by three other variables. The walk finds no guess
     * there, yet C2 17 mostly fails, unless the value is loaded: it keeps a load as the second operand in every round.
     */
    static boolean isCrowded(Slice slice) {
        Map<Step, Integer> products = new HashMap<>();
        List<Step> squared = new ArrayList<>();
        for (Step step : slice.steps()) {
            if (step.operation() == Operation.MULTIPLY
                    && step.operands().stream().noneMatch(Step::isConstant)) {
                if (step.operand(0).equals(step.operand(1))) {
                    squared.add(step.operand(0));
                } else {
                    step.operands().forEach(operand -> products.merge(operand, 1, Integer::sum));
                }
            }
        }
        return squared.stream()
                .anyMatch(value -> slice.steps().contains(value) && products.getOrDefault(value, 0) >= 3);
    }

    private boolean walk(List<Step> arguments, Slice slice) {
        seed(arguments, slice);
        for (int known = 0; known < pairs.size(); ) {
            known = pairs.size();
            for (int i = 0; i < pairs.size(); i++) {
                if (!followOperands(pairs.get(i)) || !followUses(pairs.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void seed(List<Step> arguments, Slice slice) {
        Map<Step, Vertex> nodes = new HashMap<>();
        List<Vertex> loads = new ArrayList<>();
        for (Step input :
                Stream.concat(arguments.stream(), slice.inputs().stream()).toList()) {
            nodes.put(input, new Vertex("load"));
            loads.add(nodes.get(input));
        }
        for (Step step : slice.steps()) {
            nodes.put(step, node(step, nodes));
        }
        for (Step output : slice.outputs().isEmpty()
                ? slice.steps().subList(slice.steps().size() - 1, slice.steps().size())
                : slice.outputs()) {
            Vertex store = new Vertex("store");
            store.inputs.add(Objects.requireNonNull(nodes.get(output)));
            pair(store);
        }
        for (Vertex load : loads) {
            pair(load);
        }
        if (loadsFirst) {
            Collections.reverse(pairs);
        }
    }

    private static Vertex node(Step step, Map<Step, Vertex> nodes) {
        Operation operation = step.operation();
        boolean addsConstant =
                operation == Operation.SUBTRACT && step.operand(1).isConstant();
        Vertex node = new Vertex(addsConstant ? Operation.ADD.name() : operation.name());
        List<String> kinds = new ArrayList<>();
        for (Step operand : step.operands()) {
            Vertex input = nodes.get(operand);
            kinds.add(input == null ? "constant" : input.kind);
            if (input != null) {
                node.inputs.add(input);
                input.uses.add(node);
            }
        }
        if (operation == Operation.ADD || operation == Operation.MULTIPLY) {
            Collections.sort(kinds);
            node.swaps = node.inputs.size() == 2 && !node.inputs.get(0).equals(node.inputs.get(1));
            node.loose = node.swaps && Collections.frequency(kinds, "load") != 1;
        }
        node.look = node.kind + kinds;
        return node;
    }

    private boolean followOperands(Vertex node) {
        if (node.loose) {
            Vertex a = node.inputs.get(0);
            Vertex b = node.inputs.get(1);
            boolean crossed = !a.paired && !b.paired && a.look.equals(b.look);
            if (crossed || !lastOfEquals) {
                return !crossed;
            }
        }
        for (Vertex input : node.inputs) {
            if (!input.loose || lastOfEquals || input.inputs.get(0).kind.equals(input.inputs.get(1).kind)) {
                pair(input);
            }
        }
        return true;
    }

    private boolean followUses(Vertex node) {
        Vertex best = null;
        int bestScore = Integer.MIN_VALUE;
        Map<String, Vertex> looks = new HashMap<>();
        boolean alike = false;
        for (Vertex use : node.uses) {
            // Looking at a lone use puts its operands in order; looking at several may turn any of them round.
            use.loose = node.uses.size() > 1 && use.swaps && !use.paired;
            if (!use.paired) {
                alike |= !use.equals(looks.computeIfAbsent(use.look, look -> use));
                int score = 1;
                for (Vertex input : use.inputs) {
                    score += input.paired ? 2 : -2;
                }
                if (score > bestScore || (score == bestScore && lastOfEquals)) {
                    best = use;
                    bestScore = score;
                }
            }
        }
        if (best != null) {
            best.loose = false;
            pair(best);
        }
        return bestScore >= ANCHORED || !alike;
    }

    private void pair(Vertex node) {
        if (!node.paired) {
            node.paired = true;
            pairs.add(node);
        }
    }
}
