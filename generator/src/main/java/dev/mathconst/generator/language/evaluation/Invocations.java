package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Call;
import dev.mathconst.generator.language.function.Entry;
import dev.mathconst.generator.language.function.FunctionTable;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Evaluates calls, of the spec's own functions and of the function table's. */
final class Invocations {
    private final Evaluator evaluator;

    /** How each call is made, which is worked out once. */
    private final IdentityHashMap<Expr, Function<Variables, Move>> resolved = new IdentityHashMap<>();

    /** The calls that a {@link LookAhead} no longer makes. */
    private final IdentityHashMap<Expr, Boolean> costly = new IdentityHashMap<>();

    Invocations(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Move invoke(Expr.Invocation call, Variables variables) {
        return resolved.computeIfAbsent(call, unused -> resolve(call)).apply(variables);
    }

    private Function<Variables, Move> resolve(Expr.Invocation call) {
        Scope scope = evaluator.computation().scope();
        Definition defined = scope.definition(call.function());
        if (defined != null) {
            scope.requireSound(defined);
            List<Expr> arguments = List.copyOf(defined.signature().bind(call).values());
            Function<List<Value>, Move> enter = values -> new Move.Enter(defined, values);
            return variables -> Move.askAll(arguments, variables, enter);
        }
        Entry function = FunctionTable.find(call.function().name()).orElseThrow();
        Function<Variables, Move> plain = builtIn(function, call);
        Optional<EndlessSum> endless = function.name().equals("sum") ? EndlessSum.of(call) : Optional.empty();
        // A search takes the failures of its expression for facts about it, so it must not meet a skipped value.
        if (evaluator.computation().isTrial() && function.bindsVariable()) {
            return variables -> new Move.Done(LookAhead.SKIPPED);
        }
        return endless.isEmpty() || evaluator.computation().isTrial()
                ? plain
                : variables -> endless.get().evaluate(evaluator, variables, () -> plain.apply(variables));
    }

    private Function<Variables, Move> builtIn(Entry function, Expr.Invocation call) {
        Map<String, Expr> bound = function.signature().bind(call);
        List<Expr> all = List.copyOf(bound.values());
        int first = function.bindsVariable() ? 2 : 0;
        List<String> names = List.copyOf(bound.keySet()).subList(first, all.size());
        List<Expr> arguments = all.subList(first, all.size());
        return variables -> Move.askAll(arguments, variables, operands -> {
            boolean trial = evaluator.computation().isTrial();
            if (trial && (costly.containsKey(call) || LookAhead.anySkipped(operands))) {
                return new Move.Done(LookAhead.SKIPPED);
            }
            Lookalikes.checkCall(evaluator, call.function(), operands);
            RealFunction expression = first == 0
                    ? null
                    : new BoundFunction(evaluator, all.get(0), ((Expr.Name) all.get(1)).name(), variables);
            Value result = evaluator.deciding(
                    call.place(),
                    operands,
                    values -> evaluator
                            .computation()
                            .scope()
                            .witnessed(
                                    function.name(),
                                    values,
                                    function.body()
                                            .apply(new Call(
                                                    function.name(),
                                                    byName(names, values),
                                                    expression,
                                                    evaluator.effort(),
                                                    evaluator.notes()))));
            if (trial && LookAhead.isCostly(result)) {
                costly.put(call, true);
            }
            return new Move.Done(result);
        });
    }

    private static Map<String, Value> byName(List<String> names, List<Value> values) {
        Map<String, Value> arguments = new LinkedHashMap<>();
        for (int k = 0; k < values.size(); k++) {
            arguments.put(names.get(k), values.get(k));
        }
        return arguments;
    }
}
