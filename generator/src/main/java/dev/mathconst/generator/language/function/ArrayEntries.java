package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.linear.Sorting;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.function.BinaryOperator;

/** Functions that make and rearrange tables, under the names and with the arguments of Python and NumPy. */
final class ArrayEntries {
    private ArrayEntries() {}

    /** The operators of the language, so that a product of polynomials may hold formulas too. */
    private record ValueRing(int precision) implements Ring<Value> {
        @Override
        public Value of(long value) {
            return Value.of(Real.of(value, precision));
        }

        @Override
        public boolean isZero(Value a) {
            return a instanceof Value.RealValue && a.real().isZero();
        }

        @Override
        public Value add(Value a, Value b) {
            return Operators.add(a, b);
        }

        @Override
        public Value subtract(Value a, Value b) {
            return Operators.subtract(a, b);
        }

        @Override
        public Value multiply(Value a, Value b) {
            return Operators.multiply(a, b);
        }
    }

    static List<Entry> all() {
        return List.of(
                Entry.define("array(object)", "The argument itself, so that np.array([...]) can be pasted.")
                        .aliases("asarray")
                        .example("np.array([1, 2]) / 2", "[1/2, 1]")
                        .of(call -> call.value("object")),
                Entry.define(
                                "range(start, stop=None, step=1)",
                                "The numbers from start in steps, up to but without stop. range(n) starts at 0.")
                        .domain("step != 0")
                        .aliases("arange")
                        .example("range(4)", "[0, 1, 2, 3]")
                        .example("range(10, 0, -4)", "[10, 6, 2]")
                        .of(ArrayEntries::range),
                Entry.define(
                                "linspace(start, stop, num=50, endpoint=true)",
                                "num evenly spaced numbers from start; the last is stop, or one step short of it.")
                        .domain("0 <= num <= " + Limits.grouped(Limits.TABLE_LENGTH))
                        .example("linspace(0, 1, 5)", "[0, 1/4, 1/2, 3/4, 1]")
                        .of(ArrayEntries::linspace),
                Entry.define("cumsum(v)", "The sums of the first item, the first two, and so on.")
                        .example("cumsum([1, 2, 3])", "[1, 3, 6]")
                        .of(call -> accumulate(call, Operators::add)),
                Entry.define("cumprod(v)", "The products of the first item, the first two, and so on.")
                        .example("cumprod([2, 3, 4])", "[2, 6, 24]")
                        .of(call -> accumulate(call, Operators::multiply)),
                Entry.define("sort(v)", "The items in rising order.")
                        .domain("real numbers")
                        .aliases("sorted")
                        .example("sort([3, -1, 2])", "[-1, 2, 3]")
                        .of(call -> {
                            numbers(call, "v");
                            return Table.ofReals(Sorting.rising(call.reals("v")));
                        }),
                Entry.define(
                                "convolve(u, v, mode='full')",
                                "The coefficients of the product of two polynomials. The mode 'same' keeps the middle"
                                        + " len(u) of them, and 'valid' those to which all of the shorter table adds.")
                        .domain("tables that are not empty; len(u) >= len(v) for 'same'")
                        .example("convolve([1, 2, 3], [1, 1])", "[1, 3, 5, 3]")
                        .of(ArrayEntries::convolve));
    }

    /** The items of a table that has no rows, whose meaning would depend on an axis. */
    static List<Value> numbers(Call call, String name) {
        List<Value> items = call.table(name).items();
        for (Value item : items) {
            if (item instanceof Table) {
                throw call.error("for " + name + ", expected a table of numbers, but found a table of rows");
            }
            if (item instanceof Value.Text || item instanceof Value.Infinity) {
                throw call.error("for " + name + ", expected a number, but found " + item.kind());
            }
        }
        return items;
    }

    private static Table range(Call call) {
        Real start = call.has("stop") ? call.real("start") : call.number(0);
        Real stop = call.real(call.has("stop") ? "stop" : "start");
        Real step = call.real("step");
        if (step.signum() == 0) {
            throw call.outside("step", "step != 0");
        }
        Real steps = stop.subtract(start).divide(step);
        if (steps.ball().isNegative()) {
            return Table.of(List.of());
        }
        int length = Steps.ceil(Steps.min(steps, call.number(Limits.TABLE_LENGTH + 1L)))
                .floor()
                .intValueExact();
        return Table.of(length, k -> Value.of(start.add(step.multiply(k))));
    }

    private static Table linspace(Call call) {
        int count = call.integer("num", 0, Limits.TABLE_LENGTH);
        int steps = Math.max(1, call.flag("endpoint") ? count - 1 : count);
        Value start = call.value("start");
        Value stop = call.value("stop");
        return Table.of(
                count,
                k -> Operators.add(
                        Operators.multiply(
                                start, Value.of(call.number(steps - k).divide(steps))),
                        Operators.multiply(stop, Value.of(call.number(k).divide(steps)))));
    }

    private static Table accumulate(Call call, BinaryOperator<Value> operation) {
        List<Value> items = numbers(call, "v");
        Value[] running = new Value[1];
        return Table.of(items.size(), k -> {
            running[0] = k == 0 ? items.get(0) : operation.apply(running[0], items.get(k));
            return running[0];
        });
    }

    private static Table convolve(Call call) {
        List<Value> u = numbers(call, "u");
        List<Value> v = numbers(call, "v");
        String mode = call.option("mode", List.of("full", "same", "valid"));
        if (u.isEmpty() || v.isEmpty()) {
            throw call.error("the table is empty");
        }
        if (mode.equals("same") && u.size() < v.size()) {
            throw call.error("NumPy and SciPy differ on the mode 'same' when u is shorter than v; put the longer"
                    + " table first, or take a slice of the full result");
        }
        int overhang = Math.min(u.size(), v.size()) - 1;
        int full = u.size() + v.size() - 1;
        int first = mode.equals("full") ? 0 : mode.equals("same") ? overhang / 2 : overhang;
        int length = mode.equals("same") ? u.size() : full - 2 * first;
        Ring<Value> ring = new ValueRing(call.precision());
        return Table.of(length, k -> PolynomialArithmetic.productCoefficient(ring, u, v, first + k));
    }
}
