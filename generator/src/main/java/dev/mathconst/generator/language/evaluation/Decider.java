package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.function.Effort;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Raises the precision until a value's roundings are decided (Ziv's strategy). Of a table literal or comprehension, only
 * the items that are still open are computed again.
 */
final class Decider {
    private static final int GUARD_BITS = 64;

    private final Scope scope;
    private final Expr expression;
    private final Request request;
    private final Notes notes = new Notes();
    private final Map<Integer, Rounded> decided = new HashMap<>();

    Decider(Scope scope, Expr expression, Request request) {
        this.scope = scope;
        this.expression = expression;
        this.request = request;
    }

    Outcome decide() {
        // Machine forms come out the same from any precision that decides them, so without a decimal it starts low.
        int digits = request.precisions().contains(Precision.BIG) ? request.digits() : 0;
        int start = Math.max(Ladder.LEAST_PRECISION, Integers.bitsForDigits(digits) + GUARD_BITS);
        try {
            Rounded value = Ladder.climb(start, notes, this::attempt);
            return new Outcome(value, notes.proven(), notes.warnings());
        } catch (ComputationException e) {
            throw e.at(expression.place());
        }
    }

    private Rounded attempt(Effort effort) {
        Evaluator evaluator = new Computation(scope, notes).at(effort);
        Rounder rounder = new Rounder(request, effort.atCap(), notes);
        if (!Tables.isTable(expression)) {
            return rounder.round(evaluator.evaluate(expression, Variables.NONE));
        }
        List<Tables.PendingItem> items = evaluator.tables().items(expression);
        UndecidedException open = null;
        // All are computed before any is rounded, so that a table beyond the limits is refused at once.
        Deque<Map.Entry<Integer, Value>> computed = new ArrayDeque<>();
        long count = 0;
        long bits = 0;
        for (int k = 0; k < items.size(); k++) {
            try {
                if (!decided.containsKey(k)) {
                    Budget.check();
                    Tables.PendingItem asked = items.get(k);
                    Value item = evaluator.evaluate(asked.expression(), asked.variables());
                    count += Table.count(item);
                    bits += Table.bits(item);
                    Table.checkSize(count, bits);
                    computed.add(Map.entry(k, item));
                }
            } catch (UndecidedException e) {
                open = e;
            }
        }
        for (Map.Entry<Integer, Value> item; (item = computed.poll()) != null; ) {
            try {
                decided.put(item.getKey(), rounder.round(item.getValue()));
            } catch (UndecidedException e) {
                open = e;
            }
        }
        if (open != null) {
            throw open;
        }
        return new Rounded.Listing(
                IntStream.range(0, items.size())
                        .mapToObj(k -> Objects.requireNonNull(decided.get(k)))
                        .toList(),
                Table.Role.PLAIN);
    }
}
