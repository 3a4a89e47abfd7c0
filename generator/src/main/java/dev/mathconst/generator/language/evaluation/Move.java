package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Evaluator} is to do next. Code that needs the value of a part returns a move that asks for it, in
 * place of calling for it (a trampoline), so a recursion fills the heap and not the thread's stack.
 */
sealed interface Move {
    /** Hand this value to whatever waits for it. */
    record Done(Value value) implements Move {}

    /** Evaluate an expression and go on with {@code next}; without one, its value is the result. */
    record Ask(
            Expr expression, Variables variables, @Nullable Function<Value, Move> next) implements Move {}

    /** Call a defined function; its value is the result. */
    record Enter(Definition function, List<Value> arguments) implements Move {}

    /** Evaluates expressions from left to right, and goes on with their values. */
    static Move askAll(List<Expr> expressions, Variables variables, Function<List<Value>, Move> next) {
        return askRest(expressions, variables, new ArrayList<>(expressions.size()), next);
    }

    private static Move askRest(
            List<Expr> expressions, Variables variables, List<Value> values, Function<List<Value>, Move> next) {
        if (values.size() == expressions.size()) {
            return next.apply(values);
        }
        return new Ask(expressions.get(values.size()), variables, value -> {
            values.add(value);
            return askRest(expressions, variables, values, next);
        });
    }
}
