package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The items of a table literal or comprehension, each computed when it is asked for. */
record Items(int length, IntFunction<Value> item) {
    /** Whether {@link #of} takes this expression. */
    static boolean isTable(Expr expression) {
        return expression instanceof Expr.Listing || expression instanceof Expr.Comprehension;
    }

    static Items of(Evaluator evaluator, Expr expression, Variables variables) {
        if (expression instanceof Expr.Listing listing) {
            Limits.checkTableLength(listing.items().size());
            return new Items(
                    listing.items().size(),
                    k -> evaluator.evaluate(listing.items().get(k), variables));
        }
        Expr.Comprehension comprehension = (Expr.Comprehension) expression;
        List<Variables> rounds = List.of(variables);
        for (Expr.Clause clause : comprehension.clauses()) {
            List<Variables> inner = new ArrayList<>();
            for (Variables outer : rounds) {
                Items range = range(evaluator, clause, outer);
                for (int k = 0; k < range.length; k++) {
                    inner.add(outer.with(clause.variable(), range.item.apply(k), range.length));
                }
            }
            rounds = inner;
        }
        List<Variables> all = rounds;
        return new Items(all.size(), k -> evaluator.evaluate(comprehension.body(), all.get(k)));
    }

    private static Items range(Evaluator evaluator, Expr.Clause clause, Variables variables) {
        Budget.check();
        if (clause.last() == null) {
            Table table = evaluator.read(clause.first(), variables, Value::table);
            requireRounds(
                    BigInteger.valueOf(table.length()),
                    variables,
                    clause.first().place());
            return new Items(table.length(), table::get);
        }
        BigInteger first = evaluator.read(clause.first(), variables, Value::integer);
        BigInteger last = evaluator.read(clause.last(), variables, Value::integer);
        BigInteger count = last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
        requireRounds(
                count, variables, clause.first().place().through(clause.last().place()));
        Table.checkSize(count.longValue(), count.longValue() * first.bitLength());
        return new Items(
                count.intValue(), k -> Value.of(Real.of(first.add(BigInteger.valueOf(k)), evaluator.precision())));
    }

    /** Refuses before any work is done: ranges inside one another count as their product. */
    private static void requireRounds(BigInteger count, Variables variables, Place place) {
        if (count.multiply(BigInteger.valueOf(variables.rounds())).compareTo(BigInteger.valueOf(Limits.TABLE_LENGTH))
                > 0) {
            throw new LimitException((variables.rounds() > 1 ? "the nested ranges multiply to" : "the range has")
                            + " more than " + Limits.grouped(Limits.TABLE_LENGTH)
                            + " items, which is the limit on table length")
                    .at(place);
        }
    }
}
