package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.codegen.model.IntegerConstant;
import dev.mathconst.generator.driver.report.NumberTable.Item;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Spec;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The numbers of a constant that is stored in integers, and how far rounded ones are from the truth. */
final class IntegerTable {
    private IntegerTable() {}

    /** Computes the true digits of numbers that are rounded. */
    static String html(Spec spec, IntegerConstant constant) {
        List<Item> items = new ArrayList<>();
        NumberTable.collect("", constant.value(), items);
        IntegerConstant.Meaning meaning = constant.meaning();
        List<String> facts = new ArrayList<>(List.of("type", type(constant)));
        if (constant.losses().clipped() > 0) {
            facts.addAll(List.of("clipped", Limits.grouped(constant.losses().clipped())));
        }
        if (constant.losses().underflows() > 0) {
            facts.addAll(List.of("underflows", Limits.grouped(constant.losses().underflows())));
        }
        if (meaning.isRounded()) {
            return codes(spec, constant, items, facts);
        }
        String shown = items.stream()
                .limit(NumberTable.MOST_ROWS)
                .map(item -> standsFor(constant, item).toString())
                .collect(Collectors.joining(", "));
        String rest = items.size() > NumberTable.MOST_ROWS ? ", ... (" + Limits.grouped(items.size()) + " in all)" : "";
        if (constant.losses().clipped() == 0) {
            facts.addAll(List.of("error", "none"));
        }
        return Html.element("p", "digits", shown + rest) + Html.facts(facts);
    }

    private static String type(IntegerConstant constant) {
        IntegerConstant.Meaning meaning = constant.meaning();
        if (meaning.format() != null) {
            return meaning.format().name() + ", in a short";
        }
        return (meaning.unsigned() ? "unsigned " : "")
                + constant.type().word()
                + (meaning.fractionBits() == null ? "" : ", " + meaning.fractionBits() + " fraction bits");
    }

    private static BigInteger stored(Item item) {
        return Objects.requireNonNull(item.value().exact()).numerator();
    }

    private static Rational standsFor(IntegerConstant constant, Item item) {
        return constant.meaning().read(stored(item), constant.type());
    }

    private static String codes(Spec spec, IntegerConstant constant, List<Item> items, List<String> facts) {
        // Fixed-point sections are not the formula's own numbers, as their gain is spread first.
        List<Item> truths = constant.hasSpreadGain() ? List.of() : truths(spec, constant);
        StringBuilder rows = new StringBuilder();
        double worst = 0;
        for (int k = 0; k < items.size(); k++) {
            Budget.check();
            Item item = items.get(k);
            double error = truths.isEmpty()
                    ? 0
                    : codeError(constant, item, truths.get(k).value());
            worst = Math.max(worst, Math.abs(error));
            if (k < NumberTable.MOST_ROWS) {
                String code = constant.meaning().format() != null
                        ? String.format(Locale.ROOT, "0x%04X", stored(item).shortValue())
                        : constant.type()
                                .wrap(stored(item), constant.meaning().unsigned())
                                .toString();
                String stands = Decimals.round(standsFor(constant, item), NumberTable.LEAST_DIGITS)
                        .toString()
                        .replace('E', 'e');
                rows.append(
                        truths.isEmpty()
                                ? Html.row("td", item.label(), code, stands)
                                : Html.row(
                                        "td",
                                        item.label(),
                                        code,
                                        stands,
                                        NumberTable.digits(truths.get(k).value()),
                                        NumberTable.signed(error)));
            }
        }
        facts.addAll(List.of("numbers", Limits.grouped(items.size())));
        if (!truths.isEmpty()) {
            facts.addAll(List.of("worst error", NumberTable.size(worst) + " ulp"));
        }
        String head = truths.isEmpty()
                ? Html.row("th", "", "stored", "stands for")
                : Html.row("th", "", "stored", "stands for", "true value", "error, ulp");
        return Html.facts(facts)
                + (constant.value() instanceof Rounded.Listing
                        ? NumberTable.folded(constant.name(), items.size(), Html.table(head, rows.toString()))
                        : Html.table(head, rows.toString()));
    }

    private static List<Item> truths(Spec spec, IntegerConstant constant) {
        ConstantEntry entry = (ConstantEntry) spec.entries().stream()
                .filter(candidate -> candidate.name().equals(constant.name()))
                .findFirst()
                .orElseThrow();
        int longest = constant.value()
                .scalars()
                .mapToInt(x -> Objects.requireNonNull(x.exact()).bitLength())
                .max()
                .orElse(0);
        int digits =
                Math.min(Limits.DIGITS, Math.max(NumberTable.LEAST_DIGITS, (int) (longest / Integers.LOG2_TEN) + 10));
        List<Item> truths = new ArrayList<>();
        NumberTable.collect(
                "",
                spec.scope()
                        .decide(entry.value().tree(), Request.of(digits, Precision.BIG))
                        .value(),
                truths);
        return truths;
    }

    private static double codeError(IntegerConstant constant, Item item, Rounded.Scalar truth) {
        BinaryFormat format = constant.meaning().format();
        Rational stands = standsFor(constant, item);
        return format != null
                ? NumberTable.ulps(stands, truth, format::ulpExponent)
                : NumberTable.ulps(
                        stands,
                        truth,
                        binade -> -Objects.requireNonNull(constant.meaning().fractionBits()));
    }
}
