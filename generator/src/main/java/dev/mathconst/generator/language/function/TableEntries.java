package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Functions of whole tables. The norms and distances take Boost.Math's names. */
final class TableEntries {
    private TableEntries() {}

    static List<Entry> all() {
        return Stream.of(reductions(), ArrayEntries.all(), AlgebraEntries.all(), norms(), MachineNumberEntries.all())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> reductions() {
        return List.of(
                Entry.define("len(v)", "How many items a table has.")
                        .example("len([2, 3, 5])", "3")
                        .of(call -> Value.of(call.number(call.table("v").length()))),
                Entry.define(
                                "sum(values...)",
                                "The sum of a table, or of some numbers. Rows add up element by element.")
                        .example("sum([1/k for k in 1..4])", "25/12")
                        .of(call -> sum(call, call.spread("values"))),
                Entry.define("product(values...)", "The product of a table, or of some numbers.")
                        .aliases("prod")
                        .example("product([2, 3, 5])", "30")
                        .of(call -> fold(call.spread("values"), Value.of(call.number(1)), Operators::multiply)),
                Entry.define(
                                "dot(u, v)",
                                "The sum of u[k]*v[k], without conjugation; of tables of rows, the matrix product.")
                        .domain("equal lengths")
                        .example("dot([1, 2, 3], [4, 5, 6])", "32")
                        .of(call -> dot(call, call.table("u"), call.table("v"))),
                Entry.define("reverse(v)", "The items from last to first.")
                        .example("reverse([1, 2, 3])", "[3, 2, 1]")
                        .of(call -> {
                            Table table = call.table("v");
                            return Table.of(table.length(), k -> table.get(table.length() - 1 - k));
                        }),
                Entry.define("concat(values...)", "Tables and numbers, one after another.")
                        .example("concat([1, 2], 3, [4])", "[1, 2, 3, 4]")
                        .of(call -> Table.of(call.table("values").items().stream()
                                .flatMap(part -> part instanceof Table table ? table.items().stream() : Stream.of(part))
                                .toList())),
                Entry.define("transpose(rows)", "The columns of a table of rows.")
                        .domain("rows of equal length")
                        .example("transpose([[1, 2], [3, 4]])", "[[1, 3], [2, 4]]")
                        .of(call -> Operators.elementwise(call.table("rows").items(), Table::of)),
                Entry.define(
                                "polynomial(coefficients, x)",
                                "The polynomial with these coefficients, lowest power first, at x.")
                        .example("polynomial([1, 0, 2], 3)", "19")
                        .of(TableEntries::polynomial));
    }

    private static List<Entry> norms() {
        return List.of(
                Entry.define("l0_pseudo_norm(v)", "How many items are not zero.")
                        .example("l0_pseudo_norm([3, 0, -4])", "2")
                        .of(call -> nonzeros(call, sizes(call))),
                Entry.define("l1_norm(v)", "The sum of the absolute values.")
                        .example("l1_norm([3, -4])", "7")
                        .of(call -> norm(call, sizes(call), 1)),
                Entry.define("l2_norm(v)", "The Euclidean length.")
                        .example("l2_norm([3, -4])", "5")
                        .of(call -> norm(call, sizes(call), 2)),
                Entry.define("sup_norm(v)", "The greatest absolute value.")
                        .example("sup_norm([3, -4])", "4")
                        .of(call -> sup(call, sizes(call))),
                Entry.define("lp_norm(v, p)", "The p-th root of the sum of abs(v[k])^p.")
                        .domain("p > 0, or inf")
                        .example("lp_norm([3, -4, 5], 3)", "6")
                        .of(call -> lp(call, sizes(call))),
                distance(
                        "hamming_distance(u, v)",
                        "At how many places two tables differ.",
                        "hamming_distance([1, 2], [1, 5])",
                        "1",
                        TableEntries::nonzeros),
                distance(
                        "l1_distance(u, v)",
                        "l1_norm(u - v).",
                        "l1_distance([4, 1], [1, 5])",
                        "7",
                        (call, gaps) -> norm(call, gaps, 1)),
                distance(
                        "l2_distance(u, v)",
                        "l2_norm(u - v).",
                        "l2_distance([4, 1], [1, 5])",
                        "5",
                        (call, gaps) -> norm(call, gaps, 2)),
                distance(
                        "sup_distance(u, v)",
                        "sup_norm(u - v).",
                        "sup_distance([4, 1], [1, 5])",
                        "4",
                        TableEntries::sup),
                distance(
                        "lp_distance(u, v, p)",
                        "lp_norm(u - v, p).",
                        "lp_distance([4, 1, 5], [1, 5, 0], 3)",
                        "6",
                        TableEntries::lp),
                Entry.define("total_variation(v)", "The sum of abs(v[k + 1] - v[k]).")
                        .example("total_variation([1, 4, 2])", "5")
                        .of(call -> {
                            Table table = call.table("v");
                            Table steps = Table.of(
                                    Math.max(0, table.length() - 1),
                                    k -> Operators.subtract(table.get(k + 1), table.get(k)));
                            return norm(call, sizes(call, steps), 1);
                        }));
    }

    private static Entry distance(
            String signature, String summary, String example, String value, BiFunction<Call, List<Real>, Value> norm) {
        return Entry.define(signature, summary)
                .domain("equal lengths")
                .example(example, value)
                .of(call -> {
                    requireEqualLengths(call, call.table("u"), call.table("v"));
                    return norm.apply(
                            call,
                            sizes(
                                    call,
                                    Operators.subtract(call.table("u"), call.table("v"))
                                            .table()));
                });
    }

    private static void requireEqualLengths(Call call, Table u, Table v) {
        if (u.length() != v.length()) {
            throw call.error("the tables differ in length: " + u.length() + " and " + v.length());
        }
    }

    private static Value sum(Call call, List<Value> terms) {
        return fold(terms, Value.of(call.number(0)), Operators::add);
    }

    /** Folds by halves, which keeps exact operands of similar length and formulas shallow. */
    private static Value fold(List<Value> items, Value identity, BinaryOperator<Value> operation) {
        if (items.size() <= 1) {
            return items.isEmpty() ? identity : operation.apply(identity, items.get(0));
        }
        Budget.check();
        int half = items.size() / 2;
        return operation.apply(
                fold(items.subList(0, half), identity, operation),
                fold(items.subList(half, items.size()), identity, operation));
    }

    static Value dot(Call call, Table u, Table v) {
        if (u.length() > 0 && u.get(0) instanceof Table) {
            return u.map(row -> dot(call, row.table(), v));
        }
        requireEqualLengths(call, u, v);
        return sum(call, Operators.multiply(u, v).table().items());
    }

    private static Value polynomial(Call call) {
        Table coefficients = call.table("coefficients");
        Value result = Value.of(call.number(0));
        for (int k = coefficients.length() - 1; k >= 0; k--) {
            Budget.check();
            result = Operators.add(Operators.multiply(result, call.value("x")), coefficients.get(k));
        }
        return result;
    }

    private static List<Real> sizes(Call call) {
        return sizes(call, call.table("v"));
    }

    private static List<Real> sizes(Call call, Table table) {
        if (table.items().stream().anyMatch(Table.class::isInstance)) {
            throw call.error("expected a table of numbers, but found a table of rows");
        }
        return table.map(item -> item instanceof Value.ComplexValue
                        ? Value.of(ComplexFunctions.abs(item.complex()))
                        : Value.of(item.real().abs()))
                .reals();
    }

    private static Value nonzeros(Call call, List<Real> sizes) {
        return Value.of(
                call.number(sizes.stream().filter(size -> size.signum() != 0).count()));
    }

    private static Value sup(Call call, List<Real> sizes) {
        return Value.of(sizes.stream().reduce(call.number(0), Steps::max));
    }

    private static Value lp(Call call, List<Real> sizes) {
        if (call.value("p").equals(new Value.Infinity(1))) {
            return sup(call, sizes);
        }
        if (call.real("p").signum() <= 0) {
            throw call.outside("p", "p > 0");
        }
        return norm(call, sizes, call.real("p"));
    }

    private static Value norm(Call call, List<Real> sizes, int p) {
        return norm(call, sizes, call.number(p));
    }

    private static Value norm(Call call, List<Real> sizes, Real p) {
        Value total = sum(
                call,
                Table.of(sizes.size(), k -> Value.of(Powers.pow(sizes.get(k), p)))
                        .items());
        return Value.of(Powers.pow(total.real(), p.reciprocal()));
    }
}
