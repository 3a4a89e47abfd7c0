package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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

    private static final class Node {
        final String kind;
        /** The operands that change from round to round. */
        final List<Node> inputs = new ArrayList<>();

        final List<Node> uses = new ArrayList<>();
        String look = "";
        boolean paired;
        /** Whether it has two different operands, in an order that does not matter. */
        boolean swaps;
        /** Whether its two operands may stand in either order in the next round. */
        boolean loose;

        Node(String kind) {
            this.kind = kind;
        }
    }

    private final List<Node> pairs = new ArrayList<>();
    private final boolean lastOfEquals;
    private final boolean loadsFirst;

    private Pairing(boolean lastOfEquals, boolean loadsFirst) {
        this.loadsFirst = loadsFirst;
        this.lastOfEquals = lastOfEquals;
    }

    static boolean isCertain(Plan plan, Slice slice) {
        // The order in which C2 meets the nodes is not known, so the walk must succeed in each of these.
        for (int order = 0; order < 4; order++) {
            if (!new Pairing(order % 2 == 0, order < 2).walk(plan, slice)) {
                return false;
            }
        }
        return true;
    }

    private boolean walk(Plan plan, Slice slice) {
        seed(plan, slice);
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

    private void seed(Plan plan, Slice slice) {
        Map<Integer, Node> nodes = new HashMap<>();
        List<Node> loads = new ArrayList<>(List.of(new Node("load")));
        for (int input : slice.inputs()) {
            nodes.put(input, new Node("load"));
            loads.add(nodes.get(input));
        }
        for (int index : slice.steps()) {
            nodes.put(index, node(plan.steps().get(index), loads.get(0), nodes));
        }
        for (int output : slice.outputs().isEmpty()
                ? slice.steps().subList(slice.steps().size() - 1, slice.steps().size())
                : slice.outputs()) {
            Node store = new Node("store");
            store.inputs.add(Objects.requireNonNull(nodes.get(output)));
            pair(store);
        }
        for (Node load : loads) {
            pair(load);
        }
        if (loadsFirst) {
            Collections.reverse(pairs);
        }
    }

    private static Node node(Step step, Node x, Map<Integer, Node> nodes) {
        Operation operation = step.operation();
        boolean addsConstant = operation == Operation.SUBTRACT && step.operand(1) instanceof Operand.Constant;
        Node node = new Node(addsConstant ? Operation.ADD.name() : operation.name());
        List<String> kinds = new ArrayList<>();
        for (Operand operand : step.operands()) {
            Node input = operand instanceof Operand.Result result
                    ? nodes.get(result.step())
                    : operand instanceof Operand.Input ? x : null;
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

    private boolean followOperands(Node node) {
        if (node.loose) {
            Node a = node.inputs.get(0);
            Node b = node.inputs.get(1);
            boolean crossed = !a.paired && !b.paired && a.look.equals(b.look);
            if (crossed || !lastOfEquals) {
                return !crossed;
            }
        }
        for (Node input : node.inputs) {
            if (!input.loose || lastOfEquals || input.inputs.get(0).kind.equals(input.inputs.get(1).kind)) {
                pair(input);
            }
        }
        return true;
    }

    private boolean followUses(Node node) {
        Node best = null;
        int bestScore = Integer.MIN_VALUE;
        Map<String, Node> looks = new HashMap<>();
        boolean alike = false;
        for (Node use : node.uses) {
            // Looking at a lone use puts its operands in order; looking at several may turn any of them round.
            use.loose = node.uses.size() > 1 && use.swaps && !use.paired;
            if (!use.paired) {
                alike |= !use.equals(looks.computeIfAbsent(use.look, look -> use));
                int score = 1;
                for (Node input : use.inputs) {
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

    private void pair(Node node) {
        if (!node.paired) {
            node.paired = true;
            pairs.add(node);
        }
    }
}
