package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Relation;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.NoFormulaException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Records conditions on the variable of one formula. Each becomes a {@link Formula#select} on the difference of the two
 * sides of a comparison, however it was combined and passed around, so its borders are that difference's zeros.
 */
final class FormulaConditions {
    private static final int MOST_NESTED = 256;
    private static final int MOST_CHOICES = 10_000;
    private static final int MOST_CALLS = 200_000;

    /** What a selecting formula was made of: a value for each sign of the test. */
    private record Choice(Formula test, List<Value> bySign, KnownSigns.@Nullable Border border) {
        Value at(int sign) {
            return bySign.get(sign + 1);
        }
    }

    private final Map<Formula, Choice> choices = new HashMap<>();
    private KnownSigns known = new KnownSigns();
    private int nested;
    private int calls;

    /** Counts a call that takes the variable, and returns what its result depends on beside the arguments. */
    KnownSigns call() {
        if (++calls > MOST_CALLS) {
            throw new NoFormulaException(
                    "the variable passes through more than " + Limits.grouped(MOST_CALLS) + " calls");
        }
        return known;
    }

    /** 1 where the relation holds between two values that differ by {@code test}, and 0 elsewhere. */
    Value compare(Relation relation, Formula test, int precision) {
        Value yes = Value.of(Real.of(1, precision));
        Value no = Value.of(Real.of(0, precision));
        KnownSigns.Border border = KnownSigns.Border.of(test, precision);
        List<Boolean> outcomes = IntStream.rangeClosed(-1, 1)
                .filter(sign -> border == null || known.allows(border, sign))
                .mapToObj(relation::holds)
                .distinct()
                .toList();
        if (outcomes.size() == 1) {
            return outcomes.get(0) ? yes : no;
        }
        return select(test, sign -> relation.holds(sign) ? yes : no, border);
    }

    /** One value where {@code condition} holds and another where it does not. A side that is null is the condition. */
    Value choose(Value condition, @Nullable Supplier<Value> yes, @Nullable Supplier<Value> no) {
        Choice choice = choices.get(condition.formula());
        Value ifTrue = yes == null ? null : within(choice, true, yes);
        Value ifFalse = no == null ? null : within(choice, false, no);
        return new Substitution(ifTrue, ifFalse).in(condition);
    }

    private Value within(@Nullable Choice choice, boolean outcome, Supplier<Value> branch) {
        if (nested == MOST_NESTED) {
            throw new NoFormulaException("conditions on the variable nest deeper than " + MOST_NESTED
                    + ", as they do when it decides where a recursion ends");
        }
        KnownSigns outer = known;
        assume(choice, outcome);
        nested++;
        try {
            return branch.get();
        } finally {
            nested--;
            known = outer;
        }
    }

    /** Notes the signs that can lead to this outcome, from test to test for as long as only one way leads there. */
    private void assume(@Nullable Choice first, boolean outcome) {
        for (Choice choice = first; choice != null; ) {
            List<Value> bySign = choice.bySign;
            Predicate<Value> leads = value ->
                    value instanceof Value.Symbolic || value.real().exact() == null || isTrue(value) == outcome;
            if (choice.border != null) {
                known = known.and(choice.border, sign -> leads.test(bySign.get(sign + 1)));
            }
            List<Value> ways = bySign.stream().filter(leads).distinct().toList();
            choice = ways.size() == 1 ? choices.get(ways.get(0).formula()) : null;
        }
    }

    private static boolean isTrue(Value number) {
        return number.real().signum() != 0;
    }

    /** Puts values in place of the true and the false ends of a condition. */
    private final class Substitution {
        private final @Nullable Value ifTrue;
        private final @Nullable Value ifFalse;
        private final Map<Formula, Value> done = new HashMap<>();

        Substitution(@Nullable Value ifTrue, @Nullable Value ifFalse) {
            this.ifTrue = ifTrue;
            this.ifFalse = ifFalse;
        }

        Value in(Value condition) {
            if (!(condition instanceof Value.Symbolic)) {
                return end(isTrue(condition), condition);
            }
            Formula formula = condition.formula();
            Value result = done.get(formula);
            if (result == null) {
                Choice choice = choices.get(formula);
                result = choice == null
                        ? select(formula, sign -> end(sign != 0, condition), null)
                        : select(choice.test, sign -> in(choice.at(sign)), choice.border);
                done.put(formula, result);
            }
            return result;
        }

        private Value end(boolean holds, Value condition) {
            Value replacement = holds ? ifTrue : ifFalse;
            return replacement == null ? condition : replacement;
        }
    }

    private Value select(Formula test, IntFunction<Value> bySign, KnownSigns.@Nullable Border border) {
        List<Value> values = List.of(bySign.apply(-1), bySign.apply(0), bySign.apply(1));
        if (values.stream().anyMatch(Table.class::isInstance)) {
            int length = values.get(0).table().length();
            if (values.stream().anyMatch(value -> value.table().length() != length)) {
                throw new NoFormulaException("the length of a table depends on the variable");
            }
            return Table.of(
                    length,
                    k -> select(test, sign -> values.get(sign + 1).table().get(k), border));
        }
        if (choices.size() == MOST_CHOICES) {
            throw new NoFormulaException(
                    "the function has more than " + Limits.grouped(MOST_CHOICES) + " conditions on the variable");
        }
        // Signs with the same value get the same formula, which shows that no border lies between them.
        List<Formula> formulas = values.stream().map(Value::formula).toList();
        Formula result = test.select(
                formulas.get(0),
                formulas.get(values.indexOf(values.get(1))),
                formulas.get(values.indexOf(values.get(2))));
        choices.put(result, new Choice(test, values, border));
        return Value.of(result);
    }
}
