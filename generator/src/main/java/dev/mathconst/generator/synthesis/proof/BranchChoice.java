package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Rebuilds a formula without its conditions: each gives way to the branch for a sign that the caller supplies. */
final class BranchChoice implements Formula.Algebra<Formula> {
    private final ToIntFunction<Formula> signOf;
    private final Map<List<Object>, Formula> built;

    /** Choices that share the map {@code built} return the same object wherever they take the same branches. */
    BranchChoice(ToIntFunction<Formula> signOf, Map<List<Object>, Formula> built) {
        this.signOf = signOf;
        this.built = built;
    }

    /** The signs of the conditions that are met on the way through a formula, in order. */
    static List<Integer> signs(Formula formula, ToIntFunction<Formula> signOf) {
        List<Integer> signs = new ArrayList<>();
        ToIntFunction<Formula> recording = test -> {
            signs.add(signOf.applyAsInt(test));
            return signs.get(signs.size() - 1);
        };
        formula.evaluate(new BranchChoice(recording, new HashMap<>()));
        return signs;
    }

    /** The branch for those signs. They serve for the same formula at any precision. */
    static Formula branch(Formula formula, List<Integer> signs, Map<List<Object>, Formula> built) {
        Deque<Integer> left = new ArrayDeque<>(signs);
        return formula.evaluate(new BranchChoice(test -> left.removeFirst(), built));
    }

    @Override
    public Formula variable() {
        return Formula.VARIABLE;
    }

    @Override
    public Formula constant(Real value) {
        return built.computeIfAbsent(List.of(value), key -> Formula.of(value));
    }

    @Override
    public Formula add(Formula a, Formula b) {
        return built.computeIfAbsent(List.of(a, '+', b), key -> a.add(b));
    }

    @Override
    public Formula subtract(Formula a, Formula b) {
        return built.computeIfAbsent(List.of(a, '-', b), key -> a.subtract(b));
    }

    @Override
    public Formula multiply(Formula a, Formula b) {
        return built.computeIfAbsent(List.of(a, '*', b), key -> a.multiply(b));
    }

    @Override
    public Formula divide(Formula a, Formula b) {
        return built.computeIfAbsent(List.of(a, '/', b), key -> a.divide(b));
    }

    @Override
    public Formula apply(Analytic function, Formula argument) {
        return built.computeIfAbsent(List.of(function, argument), key -> argument.apply(function));
    }

    @Override
    public int signum(Formula test) {
        return signOf.applyAsInt(test);
    }
}
