package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/** The numbers of a constant: their digits, their machine forms, and how far those are from the truth. */
final class NumberTable {
    /** A longer table shows only its start. */
    static final int MOST_ROWS = 64;

    /** Digits that give a rounding error to three of its own. */
    static final int LEAST_DIGITS = 30;

    record Item(String label, Rounded.Scalar value) {}

    private NumberTable() {}

    /** The value must have its decimal form, and each of these types. */
    static String html(String name, Rounded value, List<FloatType> types) {
        List<Item> items = new ArrayList<>();
        collect("", value, items);
        List<String> head = new ArrayList<>(List.of("", "digits"));
        List<String> facts = new ArrayList<>(List.of("numbers", Limits.grouped(items.size())));
        for (FloatType type : types) {
            head.addAll(List.of(type.keyword(), "error, ulp"));
            double worst = items.stream()
                    .mapToDouble(item -> Math.abs(ulps(item.value, type)))
                    .max()
                    .orElse(0);
            facts.addAll(List.of("worst " + type.keyword(), Html.number(worst, 3) + " ulp"));
            long underflows = items.stream()
                    .filter(item -> machine(item.value, type) == 0 && item.value.signum() != 0)
                    .count();
            if (underflows > 0) {
                facts.addAll(List.of(type.keyword() + " underflows", Limits.grouped(underflows)));
            }
        }
        if (value instanceof Rounded.Listing) {
            String rows = items.stream()
                    .limit(MOST_ROWS)
                    .map(item -> row(item, types))
                    .collect(Collectors.joining());
            return Html.facts(facts)
                    + folded(name, items.size(), Html.table(Html.row("th", head.toArray(String[]::new)), rows));
        }
        return items.stream().map(item -> single(item, types)).collect(Collectors.joining());
    }

    static String folded(String name, int count, String table) {
        String shown = count > MOST_ROWS ? "The first " + MOST_ROWS + " numbers of " : "The numbers of ";
        return Html.element("details", Html.element("summary", shown + Html.text(name)) + table);
    }

    private static String single(Item item, List<FloatType> types) {
        List<String> facts = new ArrayList<>();
        for (FloatType type : types) {
            facts.addAll(List.of(
                    type.keyword(),
                    Literals.decimal(machine(item.value, type), type),
                    type.keyword() + " error",
                    error(item.value, type) + " ulp"));
        }
        return Html.element(
                        "p", "digits", (item.label.isEmpty() ? "" : item.label.strip() + " = ") + digits(item.value))
                + Html.facts(facts);
    }

    private static String row(Item item, List<FloatType> types) {
        List<String> cells = new ArrayList<>(List.of(item.label, digits(item.value)));
        for (FloatType type : types) {
            cells.addAll(List.of(Literals.decimal(machine(item.value, type), type), error(item.value, type)));
        }
        return Html.row("td", cells.toArray(String[]::new));
    }

    static void collect(String label, Rounded value, List<Item> items) {
        if (value instanceof Rounded.Scalar scalar) {
            items.add(new Item(label, scalar));
        } else if (value instanceof Rounded.Pair pair) {
            items.addAll(List.of(new Item(label + " re", pair.re()), new Item(label + " im", pair.im())));
        } else if (value instanceof Rounded.Listing table) {
            for (int k = 0; k < table.items().size(); k++) {
                Budget.check();
                collect(label + "[" + k + "]", table.items().get(k), items);
            }
        }
    }

    static String digits(Rounded.Scalar value) {
        return Objects.requireNonNull(value.decimal()).toString().replace('E', 'e');
    }

    private static double machine(Rounded.Scalar value, FloatType type) {
        return type == FloatType.FLOAT ? value.nearestFloat() : value.nearestDouble();
    }

    private static String error(Rounded.Scalar value, FloatType type) {
        return signed(ulps(value, type));
    }

    static String signed(double ulps) {
        return (ulps > 0 ? "+" : "") + size(ulps);
    }

    /** A number that was clipped may be further off than a double can say. */
    static String size(double ulps) {
        return Double.isFinite(ulps) ? Html.number(ulps, 3) : ulps > 0 ? "1e308 or more" : "-1e308 or less";
    }

    private static double ulps(Rounded.Scalar value, FloatType type) {
        return ulps(Rational.ofDouble(machine(value, type)), value, type::ulpExponent);
    }

    /** The stored number minus the true value, in ulps of the true value, which may be too tiny for a fraction. */
    static double ulps(Rational stored, Rounded.Scalar value, LongUnaryOperator ulpExponent) {
        BigDecimal decimal = Objects.requireNonNull(value.decimal());
        int bits = Integers.bitsForDigits(decimal.precision()) + 128;
        Ball truth = value.exact() != null
                ? Ball.of(value.exact(), bits)
                : Ball.of(decimal.unscaledValue(), bits)
                        .multiply(Ball.of(10, bits).pow(-(long) decimal.scale()));
        Ball error = Ball.of(stored, bits).subtract(truth);
        return error.containsZero()
                ? 0
                : error.scaleByTwo(-ulpExponent.applyAsLong(truth.abs().midpointTop() - 1))
                                .toDouble()
                        + 0.0;
    }
}
