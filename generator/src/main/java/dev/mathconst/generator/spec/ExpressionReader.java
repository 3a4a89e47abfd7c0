package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.CycleException;
import dev.mathconst.generator.language.evaluation.Definition;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.FunctionTable;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Parses the expressions of one spec, and checks their names once all of them are known. */
final class ExpressionReader {
    private record Pending(String entry, Expression expression, Set<String> variables) {}

    private final List<Diagnostic> diagnostics;
    private final Map<String, Expr> constants = new HashMap<>();
    private final Map<String, Definition> functions = new HashMap<>();
    private final Map<String, Pending> byLabel = new LinkedHashMap<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> faultyEntries = new HashSet<>();
    private final Wording wording = new Wording();
    private boolean pastLimit;

    ExpressionReader(List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    /**
     * Makes the name of a constant or a defined value known. One without a value stands for a name that cannot be found, so that whatever uses
     * it fails at a place that is known to be reported.
     */
    void define(String name, @Nullable Expression value) {
        constants.put(name, value == null ? unreadable(name) : value.tree());
    }

    /** The same for a function, whose body was read under its {@link #functionLabel}. */
    void defineFunction(String name, List<String> parameters, @Nullable Expression body) {
        functions.put(
                name,
                body == null
                        ? Definition.unread(name, unreadable(functionLabel(name)))
                        : Definition.of(name, parameters, body.tree()));
    }

    /** Notes what was written for an entry, or for the head of a function. */
    void note(String label, Node written) {
        wording.add(label, written);
    }

    static String functionLabel(String name) {
        return name + "()";
    }

    private Expr unreadable(String label) {
        reported.add(label);
        return new Expr.Name(new Place(label, 0, 0), "", true);
    }

    boolean hasValue(String name) {
        return constants.containsKey(name);
    }

    boolean hasFunction(String name) {
        return functions.containsKey(name);
    }

    /** Makes a name known that a line at fault may have defined, as a value or as a function. */
    void defineIfLost(String name) {
        if (!name.isEmpty() && !hasValue(name)) {
            define(name, null);
        }
        if (!name.isEmpty() && !hasFunction(name) && FunctionTable.find(name).isEmpty()) {
            defineFunction(name, List.of(), null);
        }
    }

    /** Reports a fault and returns null, or returns the expression. */
    @Nullable
    Expression read(Node node, String entry, String label, Set<String> variables) {
        pastLimit = false;
        StringBuilder text = new StringBuilder();
        Map<Integer, Text> parts = new TreeMap<>();
        if (!append(node, text, parts, 0)) {
            return null;
        }
        Expr tree = parse(
                text.toString(),
                label,
                node instanceof Node.Scalar ? node.place().stripped() : null,
                node.place());
        if (tree == null) {
            return null;
        }
        Expression expression = new Expression(text.toString(), tree, node.place(), parts);
        String owner = entry.equals(DefinitionReader.SECTION) ? label : entry;
        wording.add(owner, node);
        wording.add(owner, tree);
        byLabel.putIfAbsent(label, new Pending(entry, expression, variables));
        return expression;
    }

    /** Writes an array as a table. Each item must parse alone, or {@code "1,5"} would become two items. */
    private boolean append(Node node, StringBuilder text, Map<Integer, Text> parts, int depth) {
        if (node instanceof Node.Array array) {
            boolean sound = true;
            String separator = "";
            text.append('[');
            for (Node item : array.items()) {
                if (pastLimit || diagnostics.size() > Reading.MOST_DIAGNOSTICS) {
                    return false;
                }
                text.append(separator);
                sound &= append(item, text, parts, depth + 1);
                separator = ", ";
            }
            text.append(']');
            return sound;
        }
        if (node instanceof Node.Group) {
            diagnostics.add(Diagnostic.error("expected a formula, a number or an array, but found keys", node.place()));
            return false;
        }
        Text item = node.place().stripped();
        parts.put(text.length(), item);
        text.append(Text.plainSpaces(item.value()));
        return depth == 0 || parse(item.value(), "", item, item) != null;
    }

    private @Nullable Expr parse(String text, String label, @Nullable Text written, Text whole) {
        try {
            if (text.length() > Limits.TABLE_LENGTH) {
                // The tree of a longer table would fill the memory before the table itself is refused.
                Limits.checkTableLength(text.chars().filter(c -> c == ',').count());
            }
            Budget.check();
            return Parser.parse(text, label);
        } catch (ComputationException e) {
            pastLimit = !(e instanceof MathException);
            Place place = e.place();
            diagnostics.add(Diagnostic.error(
                    e.getMessage(),
                    place == null || written == null ? whole : written.slice(place.start(), place.end())));
            return null;
        }
    }

    /** Reports unknown names, wrong arguments and cycles. */
    Expressions check() {
        Scope scope = Scope.of(constants, functions.values());
        Map<String, Expression> expressions = new HashMap<>();
        Set<Set<String>> cycles = new HashSet<>();
        byLabel.forEach((label, pending) -> {
            expressions.put(label, pending.expression);
            List<ComputationException> faults = diagnostics.size() > Reading.MOST_DIAGNOSTICS
                    ? List.of()
                    : scope.check(pending.expression.tree(), pending.variables);
            for (ComputationException fault : faults) {
                reported.add(label);
                faultyEntries.add(pending.entry);
                String message = fault.getMessage();
                // Each member of a cycle finds it, starting from itself.
                if (!(fault instanceof CycleException cycle) || cycles.add(cycle.members())) {
                    diagnostics.add(
                            Diagnostic.error(message, pending.expression.at(Objects.requireNonNull(fault.place()))));
                }
            }
        });
        return new Expressions(scope, expressions, reported, wording);
    }

    /** Whether {@link #check} found a fault in this entry. */
    boolean isFaulty(String entry) {
        return faultyEntries.contains(entry);
    }
}
