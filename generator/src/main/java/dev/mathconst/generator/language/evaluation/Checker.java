package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Spelling;
import dev.mathconst.generator.language.function.Entry;
import dev.mathconst.generator.language.function.FunctionHints;
import dev.mathconst.generator.language.function.FunctionTable;
import dev.mathconst.generator.language.function.Signature;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds the faults of an expression that show without computing it. The evaluator relies on its having passed. */
final class Checker {
    /** Nesting through entries that name entries; it keeps the evaluator within a small thread stack. */
    private static final int DEPTH_LIMIT = 4 * Limits.NESTING;

    private final Scope scope;
    private final List<ComputationException> faults = new ArrayList<>();
    private final List<String> path = new ArrayList<>();
    private final Set<String> faulty = new HashSet<>();

    private Checker(Scope scope) {
        this.scope = scope;
    }

    static List<ComputationException> check(Scope scope, Expr expression, Set<String> variables, boolean inOthers) {
        Checker checker = new Checker(scope);
        String source = expression.place().source();
        checker.path.add(source);
        try {
            checker.visit(expression, variables, 0);
            checker.findEndlessCall(expression, expression);
        } catch (LimitException e) {
            checker.faults.add(e.at(expression.place()));
        }
        return checker.faults.stream()
                .filter(fault -> inOthers
                        || Objects.requireNonNull(fault.place()).source().equals(source))
                .toList();
    }

    /** Returns the greatest depth reached. */
    private int visit(Expr expression, Set<String> variables, int depth) {
        requireDepth(depth);
        if (expression instanceof Expr.Name name) {
            return variables.contains(name.name()) && !name.library() ? depth : name(name, variables, depth);
        }
        if (expression instanceof Expr.Invocation call) {
            return invocation(call, variables, depth);
        }
        int deepest = depth;
        if (expression instanceof Expr.Comprehension comprehension) {
            Set<String> inner = new HashSet<>(variables);
            for (Expr.Clause clause : comprehension.clauses()) {
                deepest = Math.max(deepest, visit(clause.first(), inner, depth + 1));
                if (clause.last() != null) {
                    deepest = Math.max(deepest, visit(clause.last(), inner, depth + 1));
                }
                inner.add(clause.variable());
                if (clause.filter() != null) {
                    deepest = Math.max(deepest, visit(clause.filter(), inner, depth + 1));
                }
            }
            return Math.max(deepest, visit(comprehension.body(), inner, depth + 1));
        }
        for (Expr part : expression.parts()) {
            deepest = Math.max(deepest, visit(part, variables, depth + 1));
        }
        return deepest;
    }

    /** Finds a call of the function with this body, in a part of it that is always evaluated. */
    @SuppressWarnings("ReferenceEquality")
    private void findEndlessCall(Expr part, Expr body) {
        Definition called = part instanceof Expr.Invocation call ? scope.definition(call.function()) : null;
        if (called != null && called.body() == body) {
            String name = called.name();
            String mend = FunctionTable.find(name).isPresent() ? "; the built-in " + name + " is math." + name : "";
            faults.add(new MathException("the recursion has no end: " + name + " calls itself in every case; give it"
                            + " one that stops, as in 1 if n == 0 else n*f(n - 1)" + mend)
                    .at(part.place()));
        } else if (part instanceof Expr.Comprehension comprehension) {
            findEndlessCall(comprehension.clauses().get(0).first(), body);
        } else {
            List<Expr> parts = part.parts();
            boolean lazy = part instanceof Expr.Conditional || part instanceof Expr.Logical;
            int always = lazy ? 1 : part instanceof Expr.Comparison ? 2 : parts.size();
            parts.subList(0, always).forEach(inner -> findEndlessCall(inner, body));
        }
    }

    static int requireDepth(int depth) {
        if (depth > DEPTH_LIMIT) {
            throw new LimitException("the expression and the entries that it names nest deeper than " + DEPTH_LIMIT
                    + ", which is the limit on nesting");
        }
        return depth;
    }

    private int name(Expr.Name name, Set<String> variables, int depth) {
        Expr entry = scope.entry(name);
        if (entry != null) {
            return entry(name, entry, depth);
        }
        String text = name.name();
        if (Catalogue.find(text).isEmpty() && !Scope.WORDS.contains(text.toLowerCase(Locale.ROOT))) {
            List<String> known = new ArrayList<>(variables);
            known.addAll(scope.names());
            known.remove(name.place().source());
            Catalogue.all().forEach(constant -> known.add(constant.name()));
            String hint = text.equals("not")
                    ? "; as an operator it needs brackets here: not (...)"
                    : Spelling.didYouMean(text, known);
            String message = signature(name)
                    .map(signature -> "'" + text + "' is a function; call it as " + signature)
                    .orElse("unknown name '" + text + "'" + hint);
            faults.add(new MathException(message).at(name.place()));
        }
        return depth;
    }

    private int entry(Expr.Name name, Expr entry, int depth) {
        String text = name.name();
        Integer known = scope.depths().get(text);
        if (known != null) {
            return requireDepth(depth + known);
        }
        if (path.contains(text)) {
            List<String> cycle = path.subList(path.indexOf(text), path.size());
            faults.add(new CycleException(cycle).at(entry.place()));
            faulty.addAll(path);
            return depth;
        }
        if (faulty.contains(text)) {
            faulty.addAll(path);
            return depth;
        }
        int before = faults.size();
        path.add(text);
        int deepest = visit(entry, Set.of(), depth + 1);
        path.remove(path.size() - 1);
        if (faults.size() == before && !faulty.contains(text)) {
            scope.depths().put(text, deepest - depth);
        } else {
            faulty.add(text);
        }
        return deepest;
    }

    private Optional<Signature> signature(Expr.Name function) {
        Definition defined = scope.definition(function);
        return defined != null
                ? Optional.of(defined.signature())
                : FunctionTable.find(function.name()).map(Entry::signature);
    }

    private int invocation(Expr.Invocation call, Set<String> variables, int depth) {
        String text = call.function().name();
        Optional<Signature> signature = signature(call.function());
        if (signature.isEmpty()) {
            boolean value = variables.contains(text)
                    || scope.names().contains(text)
                    || Catalogue.find(text).isPresent();
            List<String> known = new ArrayList<>(FunctionTable.names());
            known.addAll(scope.functionNames());
            String mend =
                    value ? "; it is a value: to multiply, write " + text + "*(...)" : FunctionHints.of(text, known);
            faults.add(new MathException("unknown function '" + text + "'" + mend)
                    .at(call.function().place()));
            return depth;
        }
        List<Expr> arguments;
        try {
            arguments = List.copyOf(signature.get().bind(call).values());
        } catch (MathException | LimitException e) {
            faults.add(e);
            return depth;
        }
        int deepest = depth;
        int first = 0;
        if (!scope.defines(call.function())
                && FunctionTable.find(text).orElseThrow().bindsVariable()) {
            if (!(arguments.get(1) instanceof Expr.Name variable)) {
                faults.add(new MathException(
                                "the second argument of " + signature.get() + " must be the name of the variable")
                        .at(arguments.get(1).place()));
                return depth;
            }
            Set<String> inner = new HashSet<>(variables);
            inner.add(variable.name());
            deepest = visit(arguments.get(0), inner, depth + 3);
            first = 2;
        }
        for (Expr argument : arguments.subList(first, arguments.size())) {
            deepest = Math.max(deepest, visit(argument, variables, depth + 1));
        }
        return deepest;
    }
}
