package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Floating-point numbers as values. Each result is the exact fraction that such a number stands for. */
final class MachineNumberEntries {
    private static final List<BinaryFormat> FORMATS =
            List.of(BinaryFormat.DOUBLE, BinaryFormat.FLOAT, BinaryFormat.HALF, BinaryFormat.BFLOAT16);
    private static final String TYPES = "type is 'double', 'float', 'half' or 'bfloat16'";
    private static final String ROUNDINGS = "rounding is 'nearest', 'down', 'up' or 'zero'";

    private MachineNumberEntries() {}

    static List<Entry> all() {
        return List.of(
                rounding("double", "The double that x rounds to; 'down' is toward minus infinity.")
                        .aliases("float64")
                        .example("double(0.1)", "3602879701896397/2^55")
                        .example("double(1024*log(2), rounding='down')", "0x1.62e42fefa39efp9")
                        .elementwise(call -> rounded(call, BinaryFormat.DOUBLE)),
                rounding("float", "The 32-bit float that x rounds to.")
                        .aliases("float32")
                        .example("float(pi)", "13176795/2^22")
                        .elementwise(call -> rounded(call, BinaryFormat.FLOAT)),
                rounding("float16", "The half-precision number that x rounds to.")
                        .example("float16(pi)", "201/64")
                        .elementwise(call -> rounded(call, BinaryFormat.HALF)),
                rounding("bfloat16", "The bfloat16 number that x rounds to.")
                        .example("bfloat16(1/3)", "171/512")
                        .elementwise(call -> rounded(call, BinaryFormat.BFLOAT16)),
                Entry.define(
                                "ulp(x, type='double')",
                                "The gap above the absolute value of the number of that type nearest to x, as Math.ulp.")
                        .domain(TYPES)
                        .example("ulp(1)", "2^-52")
                        .elementwise(call -> {
                            BinaryFormat format = format(call);
                            return value(call, format, format.ulp(finite(call, format, nearest(call, "x", format))));
                        }),
                Entry.define(
                                "nextafter(x, y, type='double')",
                                "The neighbour toward y of the number of that type nearest to x. Either may be infinite.")
                        .domain(TYPES)
                        .example("nextafter(1, 0, type='float')", "1 - 2^-24")
                        .elementwise(MachineNumberEntries::nextAfter),
                Entry.define(
                                "split(x, bits, rounding='zero')",
                                "Parts that add up to x: a double of each number of significant bits, and then the"
                                        + " rest. A last count of 53 stands for the rest, as the nearest double.")
                        .domain("1 <= bits[k] <= 53; " + ROUNDINGS)
                        .example("split(log(2), [32, 53])", "[0x1.62e42feep-1, 0x1.a39ef35793c76p-33]")
                        .of(call -> Operators.elementwise(
                                List.of(call.value("x")),
                                x -> split(call, x.get(0).real()))));
    }

    private static Entry.Builder rounding(String name, String summary) {
        return Entry.define(name + "(x, rounding='nearest')", summary).domain(ROUNDINGS);
    }

    private static BinaryFormat format(Call call) {
        List<String> names = FORMATS.stream().map(BinaryFormat::name).toList();
        return FORMATS.get(names.indexOf(call.option("type", names)));
    }

    private static BinaryFormat.Rounding rounding(Call call) {
        return SignalEntries.choice(call, "rounding", BinaryFormat.Rounding.class);
    }

    private static Value rounded(Call call, BinaryFormat format) {
        return value(call, format, format.round(call.real("x"), rounding(call)));
    }

    private static double nearest(Call call, String name, BinaryFormat format) {
        return call.value(name) instanceof Value.Infinity infinity
                ? infinity.sign() * Double.POSITIVE_INFINITY
                : format.round(call.real(name), BinaryFormat.Rounding.NEAREST);
    }

    private static double finite(Call call, BinaryFormat format, double number) {
        if (Double.isInfinite(number)) {
            throw call.error("the number is outside the range of " + format.name());
        }
        return number;
    }

    private static Value value(Call call, BinaryFormat format, double number) {
        return Value.of(Real.of(Rational.ofDouble(finite(call, format, number)), call.precision()));
    }

    private static Value nextAfter(Call call) {
        BinaryFormat format = format(call);
        double x = nearest(call, "x", format);
        double y = nearest(call, "y", format);
        if (x == y) {
            return value(call, format, x);
        }
        if (Double.isInfinite(x)) {
            return value(call, format, Math.copySign(format.largest(), x));
        }
        // The next double is the neighbour, or lies between x and it.
        double next = finite(call, format, Math.nextAfter(x, y));
        BinaryFormat.Rounding onward = y > x ? BinaryFormat.Rounding.UP : BinaryFormat.Rounding.DOWN;
        return value(call, format, format.round(Rational.ofDouble(next), onward));
    }

    private static Table split(Call call, Real x) {
        int full = BinaryFormat.DOUBLE.bits();
        BinaryFormat.Rounding rounding = rounding(call);
        finite(call, BinaryFormat.DOUBLE, BinaryFormat.DOUBLE.round(x, BinaryFormat.Rounding.NEAREST));
        List<Real> counts = call.reals("bits");
        List<Value> parts = new ArrayList<>();
        Real rest = x;
        for (int k = 0; k < counts.size(); k++) {
            Budget.check();
            BigInteger count = counts.get(k).exactInteger();
            if (count == null || count.signum() <= 0 || count.compareTo(BigInteger.valueOf(full)) > 0) {
                throw call.error("each of bits must be a whole number from 1 to 53, but one is " + counts.get(k));
            }
            BinaryFormat format = BinaryFormat.shortDoubles(count.intValue());
            if (k == counts.size() - 1 && count.intValue() == full) {
                parts.add(value(call, format, format.round(rest, BinaryFormat.Rounding.NEAREST)));
                return Table.of(parts);
            }
            parts.add(value(call, format, format.round(rest, rounding)));
            rest = rest.subtract(parts.get(k).real());
        }
        parts.add(Value.of(rest));
        return Table.of(parts);
    }
}
