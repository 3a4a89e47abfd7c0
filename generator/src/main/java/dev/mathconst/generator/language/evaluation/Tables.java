package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.value.Selector;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Place;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Evaluates table literals, comprehensions and subscripts. */
final class Tables {
    /** An item that is still to be computed. */
    record PendingItem(Expr expression, Variables variables) {}

    private final Evaluator evaluator;

    Tables(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    static boolean isTable(Expr expression) {
        return expression instanceof Expr.Listing || expression instanceof Expr.Comprehension;
    }

    /** The items of an expression that {@link #isTable}. */
    List<PendingItem> items(Expr table) {
        List<List<PendingItem>> found = new ArrayList<>();
        Move search = items(table, Variables.NONE, items -> {
            found.add(items);
            return new Move.Done(Table.of(List.of()));
        });
        evaluator.run(search, table.place());
        return found.get(0);
    }

    /** The value of an expression that {@link #isTable}. */
    Move table(Expr table, Variables variables) {
        Runnable built = calls().beginTable();
        return items(table, variables, items -> new Filling(items, built).next());
    }

    private CallStack calls() {
        return evaluator.computation().calls();
    }

    /** Computes items in turn, and stops as soon as they pass a limit. */
    private final class Filling implements Function<Value, Move> {
        private final List<PendingItem> items;
        private final List<Value> values = new ArrayList<>();
        private final Runnable built;
        private long count;
        private long bits;

        Filling(List<PendingItem> items, Runnable built) {
            this.built = built;
            this.items = items;
        }

        Move next() {
            if (values.size() == items.size()) {
                built.run();
                return new Move.Done(Table.of(values));
            }
            PendingItem item = items.get(values.size());
            return new Move.Ask(item.expression, item.variables, this);
        }

        @Override
        public Move apply(Value value) {
            values.add(value);
            calls().holdForTable(CallKey.bytes(value));
            count += Table.count(value);
            bits += Table.bits(value);
            Table.checkSize(count, bits);
            return next();
        }
    }

    private Move items(Expr table, Variables variables, Function<List<PendingItem>, Move> next) {
        if (table instanceof Expr.Listing listing) {
            Limits.checkTableLength(listing.items().size());
            return next.apply(view(
                    listing.items().size(), k -> new PendingItem(listing.items().get(k), variables)));
        }
        Expr.Comprehension comprehension = (Expr.Comprehension) table;
        return clauses(
                comprehension.clauses(),
                List.of(variables),
                rounds -> next.apply(view(rounds.size(), k -> new PendingItem(comprehension.body(), rounds.get(k)))));
    }

    /** Goes on with the variables of each round that these clauses make within each of {@code outer}. */
    private Move clauses(List<Expr.Clause> clauses, List<Variables> outer, Function<List<Variables>, Move> next) {
        if (clauses.isEmpty() || outer.isEmpty()) {
            return next.apply(outer);
        }
        Expr.Clause clause = clauses.get(0);
        Expr filter = clause.filter();
        Function<List<Variables>, Move> rest = rounds -> clauses(clauses.subList(1, clauses.size()), rounds, next);
        Function<List<Variables>, Move> filtering =
                filter == null ? rest : rounds -> filter(filter, rounds.iterator(), new ArrayList<>(), rest);
        return outer.size() == 1
                ? range(clause, outer.get(0), filtering)
                : ranges(clause, outer.iterator(), new ArrayList<>(), filtering);
    }

    private Move ranges(
            Expr.Clause clause, Iterator<Variables> outer, List<Variables> all, Function<List<Variables>, Move> next) {
        if (!outer.hasNext()) {
            return next.apply(all);
        }
        return range(clause, outer.next(), rounds -> {
            all.addAll(rounds);
            calls().holdForTable((long) CallKey.BYTES_PER_NUMBER * rounds.size());
            return ranges(clause, outer, all, next);
        });
    }

    private Move filter(
            Expr filter, Iterator<Variables> rounds, List<Variables> kept, Function<List<Variables>, Move> next) {
        if (!rounds.hasNext()) {
            return next.apply(kept);
        }
        Variables round = rounds.next();
        return new Move.Ask(filter, round, condition -> {
            if (evaluator.conditions().isTrue(condition, filter.place())) {
                kept.add(round);
                calls().holdForTable(CallKey.BYTES_PER_NUMBER);
            }
            return filter(filter, rounds, kept, next);
        });
    }

    private Move range(Expr.Clause clause, Variables variables, Function<List<Variables>, Move> next) {
        Expr from = clause.first();
        Expr to = clause.last();
        return Move.askAll(to == null ? List.of(from) : List.of(from, to), variables, ends -> {
            List<Value> values;
            if (to == null) {
                values = evaluator
                        .convert(ends.get(0), from.place(), Value::table)
                        .items();
                requireRounds(BigInteger.valueOf(values.size()), variables, from.place());
            } else {
                BigInteger first = end(ends.get(0), from.place());
                BigInteger count = end(ends.get(1), to.place())
                        .subtract(first)
                        .add(BigInteger.ONE)
                        .max(BigInteger.ZERO);
                requireRounds(count, variables, from.place().through(to.place()));
                Table.checkSize(count.longValue(), count.longValue() * first.bitLength());
                values = view(
                        count.intValue(),
                        k -> Value.of(Real.of(first.add(BigInteger.valueOf(k)), evaluator.precision())));
            }
            return next.apply(
                    view(values.size(), k -> variables.with(clause.variable(), values.get(k), values.size())));
        });
    }

    private BigInteger end(Value end, Place place) {
        if (end instanceof Value.Infinity) {
            throw new MathException("a table cannot be infinite; only a sum can, as in sum(1/k^2 for k in 1..inf)")
                    .at(place);
        }
        return evaluator.convert(end, place, Value::integer);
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

    Move index(Expr.Index index, Variables variables) {
        return Move.askAll(index.parts(), variables, parts -> {
            Iterator<Value> values = parts.iterator();
            Table table = evaluator.convert(values.next(), index.table().place(), Value::table);
            List<Selector> selectors = new ArrayList<>();
            Place place = index.subscripts().get(0).place();
            for (Expr.Subscript subscript : index.subscripts()) {
                place = place.through(subscript.place());
                BigInteger start = position(subscript.start(), values);
                selectors.add(
                        start != null && !subscript.slice()
                                ? Selector.item(start)
                                : Selector.slice(
                                        start, position(subscript.stop(), values), position(subscript.step(), values)));
            }
            return new Move.Done(evaluator.convert(table, place, whole -> Selector.select(whole, selectors)));
        });
    }

    private @Nullable BigInteger position(@Nullable Expr part, Iterator<Value> values) {
        return part == null ? null : evaluator.convert(values.next(), part.place(), Value::integer);
    }

    private static <T> List<T> view(int length, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return length;
            }
        };
    }
}
