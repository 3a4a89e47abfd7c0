package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What the evaluators of one try at one value share, on one thread. All of them write to the same notes, so a remembered
 * result needs none of its own.
 */
final class Computation {
    private final Scope scope;
    private final Notes notes;

    /** The named values that wait for this one, outermost first, and its own name. */
    private final List<String> path;

    private final boolean settlesConstants;
    private final CallStack calls = new CallStack();
    private final Map<List<Object>, Evaluator> evaluators = new HashMap<>();
    private FormulaConditions branches = new FormulaConditions();
    private int boundFunctions;
    private boolean isTrial;

    Computation(Scope scope, Notes notes) {
        this(scope, notes, List.of(), false);
    }

    /** For a function whose caller picks each precision, so that no {@link Ladder} stands around it. */
    static Computation ofFunction(Scope scope, Notes notes) {
        return new Computation(scope, notes, List.of(), true);
    }

    private Computation(Scope scope, Notes notes, List<String> path, boolean settlesConstants) {
        this.settlesConstants = settlesConstants;
        this.scope = scope;
        this.notes = notes;
        this.path = path;
    }

    /** The computation of a named value that this one needs. A cycle through a function shows only here. */
    Computation ofEntry(String name) {
        if (path.contains(name)) {
            throw new CycleException(path.subList(path.indexOf(name), path.size()));
        }
        Checker.requireDepth(path.size());
        List<String> longer = new ArrayList<>(path);
        longer.add(name);
        return new Computation(scope, new Notes(), longer, false);
    }

    /** A computation of the same value for a {@link LookAhead}, whose calls and notes are thrown away. */
    Computation trial() {
        Computation trial = new Computation(scope, new Notes(), path, false);
        trial.isTrial = true;
        return trial;
    }

    boolean isTrial() {
        return isTrial;
    }

    Evaluator at(Effort effort) {
        // Not keyed by the record itself, whose first hashCode costs more than a short evaluation.
        List<Object> key = List.of(effort.precision(), effort.first(), effort.atCap());
        return evaluators.computeIfAbsent(key, unused -> new Evaluator(this, effort));
    }

    /** Whether a constant part that is undecided must climb to the precision cap by itself. */
    boolean settlesConstants() {
        return settlesConstants;
    }

    Scope scope() {
        return scope;
    }

    Notes notes() {
        return notes;
    }

    CallStack calls() {
        return calls;
    }

    FormulaConditions branches() {
        return branches;
    }

    /** Evaluates the expression of a {@link BoundFunction}, whose variable is another than that of any around it. */
    <T> T inBoundFunction(Supplier<T> evaluation) {
        if (boundFunctions == Limits.NESTING) {
            throw new LimitException("the recursion has no end, or runs through more than " + Limits.NESTING
                    + " calls of solve, integrate or their kin, which is the limit on nesting; pass the earlier"
                    + " value to such a call as a parameter, as in step(f(n - 1))");
        }
        FormulaConditions outer = branches;
        branches = new FormulaConditions();
        boundFunctions++;
        try {
            return evaluation.get();
        } finally {
            boundFunctions--;
            branches = outer;
        }
    }
}
