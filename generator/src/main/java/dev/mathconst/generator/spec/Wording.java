package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.expression.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The text of each entry and definition of a spec, from which an entry's key in the cache is put together. */
final class Wording {
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, List<Expr>> trees = new HashMap<>();

    /** Notes what was written for an entry or a definition, by the label under which expressions find it. */
    void add(String label, Node node) {
        texts.merge(label, text(node), String::concat);
    }

    void add(String label, Expr tree) {
        trees.computeIfAbsent(label, unseen -> new ArrayList<>()).add(tree);
    }

    /** Each text stands behind its length, so that no two nodes read alike. */
    private static String text(Node node) {
        if (node instanceof Node.Array array) {
            return array.items().stream().map(Wording::text).collect(Collectors.joining("", "[", "]"));
        }
        if (node instanceof Node.Group group) {
            return group.members().stream()
                    .map(member -> text(new Node.Scalar(member.key())) + text(member.value()))
                    .collect(Collectors.joining("", "{", "}"));
        }
        return node.place().length() + ":" + node.place().value();
    }

    /** The text under a label, and that of all that its expressions name, however indirectly. */
    String closure(String label) {
        SortedMap<String, String> reached = new TreeMap<>();
        Deque<Expr> open = new ArrayDeque<>();
        reach(label, reached, open);
        while (!open.isEmpty()) {
            Expr tree = open.pop();
            open.addAll(tree.parts());
            if (tree instanceof Expr.Invocation call) {
                open.add(call.function());
            } else if (tree instanceof Expr.Name name) {
                reach(name.name(), reached, open);
                reach(ExpressionReader.functionLabel(name.name()), reached, open);
            }
        }
        return label + reached;
    }

    private void reach(String label, Map<String, String> reached, Deque<Expr> open) {
        String text = texts.get(label);
        if (text != null && reached.putIfAbsent(label, text) == null) {
            open.addAll(trees.getOrDefault(label, List.of()));
        }
    }
}
