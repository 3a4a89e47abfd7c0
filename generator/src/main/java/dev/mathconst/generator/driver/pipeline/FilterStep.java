package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.filter.Stability;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.spec.FilterEntry;
import dev.mathconst.generator.spec.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rounds and checks the coefficients of a streaming filter. */
final class FilterStep {
    private static final Request ROUNDING = Request.of(40, Precision.DOUBLE, Precision.FLOAT, Precision.BIG);
    /** A relative change of the response, about a decibel, from which the user is told. */
    private static final double NOTABLE_CHANGE = 0.1;

    private FilterStep() {}

    static Member compute(FilterEntry entry, EntryContext context) {
        boolean recursive = entry.form() == FilterEntry.Form.SECTIONS;
        Text place = entry.coefficients().place();
        Rounded value = context.decide(entry.coefficients(), ROUNDING).value();
        List<Rounded.Scalar> numbers = recursive ? sections(value, context, place) : taps(value, context, place);
        List<Filter.Form> forms = new ArrayList<>();
        for (FloatType type : List.of(FloatType.DOUBLE, FloatType.FLOAT)) {
            Filter.Form form = new Filter.Form(
                    type,
                    numbers.stream()
                            .map(x -> type == FloatType.FLOAT ? (double) x.nearestFloat() : x.nearestDouble())
                            .toList());
            String fault = fault(form, numbers, recursive);
            if (fault == null) {
                forms.add(form);
                if (recursive && change(form, numbers) > NOTABLE_CHANGE) {
                    context.warn(
                            entry.name() + " has poles so near the unit circle that rounding to " + type.keyword()
                                    + " may change its response by over 10%; "
                                    + (type == FloatType.FLOAT ? "use the double form" : "filter at a lower rate"),
                            place);
                }
            } else if (type == FloatType.DOUBLE) {
                throw context.error(entry.name() + " " + fault, place);
            } else {
                context.warn(entry.name() + " " + fault + ", so it is left out of Floats", place);
            }
        }
        return new Filter(entry.name(), entry.doc(), entry.coefficients().text(), recursive, entry.fma(), forms);
    }

    /** Why the filter cannot run in this type, or null if it can. */
    private static @Nullable String fault(Filter.Form form, List<Rounded.Scalar> numbers, boolean recursive) {
        String type = form.type().keyword();
        for (int k = 0; k < numbers.size(); k++) {
            double rounded = form.coefficients().get(k);
            // A subnormal gain has lost digits that every output would lack.
            boolean lost = recursive ? Math.getExponent(rounded) < form.type().minExponent() : rounded == 0;
            if (Double.isInfinite(rounded) || (lost && numbers.get(k).signum() != 0)) {
                return "has a coefficient outside the range of " + type;
            }
        }
        List<List<Double>> sections = recursive ? form.sections() : List.of();
        for (int k = 0; k < sections.size(); k++) {
            List<Double> row = sections.get(k);
            if (!Stability.isStable(List.of(new double[] {1, row.get(4), row.get(5)}))) {
                return "is unstable in " + type + ": section " + k + " has a pole on or outside the unit circle";
            }
        }
        return null;
    }

    /** To first order, the most that rounding the denominators changes the response, relatively. */
    private static double change(Filter.Form form, List<Rounded.Scalar> numbers) {
        List<Double> rounded = form.coefficients();
        double change = 0;
        for (int end = Filter.SECTION_LENGTH; end <= rounded.size(); end += Filter.SECTION_LENGTH) {
            double margin = Stability.margin(rounded.get(end - 2), rounded.get(end - 1));
            for (int k = end - 2; k < end; k++) {
                BigDecimal real = Objects.requireNonNull(numbers.get(k).decimal());
                change += real.subtract(new BigDecimal(rounded.get(k))).abs().doubleValue() / margin;
            }
        }
        return change;
    }

    private static List<Rounded.Scalar> taps(Rounded value, EntryContext context, Text place) {
        List<Rounded.Scalar> taps = row(value);
        if (taps.isEmpty()) {
            boolean nested = value instanceof Rounded.Listing table
                    && table.items().stream().anyMatch(Rounded.Listing.class::isInstance);
            throw context.error(
                    "taps must be a table of real numbers" + (nested ? "; give a recursive filter as sections" : ""),
                    place);
        }
        if (taps.size() > Filter.MOST_TAPS) {
            throw context.error(
                    "a streaming filter can have " + Limits.grouped(Filter.MOST_TAPS) + " taps, but this has "
                            + Limits.grouped(taps.size()) + "; put a longer one under constants, and convolve by FFT",
                    place);
        }
        return taps;
    }

    private static List<Rounded.Scalar> sections(Rounded value, EntryContext context, Text place) {
        String shape = "sections must be rows of [b0, b1, b2, 1, a1, a2]";
        if (!(value instanceof Rounded.Listing table) || table.items().isEmpty()) {
            throw context.error(shape, place);
        }
        if (table.role() == Table.Role.TRANSFER_FUNCTION || table.role() == Table.Role.TAPS) {
            throw context.error(
                    shape
                            + (table.role() == Table.Role.TAPS
                                    ? "; give an FIR filter as taps"
                                    : "; leave out output=\"ba\""),
                    place);
        }
        List<Rounded> rows = row(table).isEmpty() ? table.items() : List.of(table);
        if (rows.size() > Filter.MOST_SECTIONS) {
            throw context.error(
                    "a streaming filter can have " + Limits.grouped(Filter.MOST_SECTIONS) + " sections, but this has "
                            + Limits.grouped(rows.size()),
                    place);
        }
        List<Rounded.Scalar> numbers = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            List<Rounded.Scalar> row = row(rows.get(k));
            if (row.size() != Filter.SECTION_LENGTH) {
                throw context.error(shape + ", but row " + k + " is not six real numbers", place);
            }
            if (row.get(3).nearestDouble() != 1) {
                throw context.error(shape + ", but a0 of row " + k + " is not 1; divide the row by it", place);
            }
            numbers.addAll(row);
        }
        return numbers;
    }

    /** The numbers of a table of real numbers; none for any other value. */
    private static List<Rounded.Scalar> row(Rounded value) {
        return value instanceof Rounded.Listing table
                        && table.items().stream().allMatch(Rounded.Scalar.class::isInstance)
                ? table.items().stream().map(Rounded.Scalar.class::cast).toList()
                : List.of();
    }
}
