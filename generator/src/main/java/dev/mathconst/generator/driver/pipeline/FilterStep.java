package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Filter;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.expression.Expr;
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
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rounds and checks the coefficients of a streaming filter. */
final class FilterStep {
    private static final Request ROUNDING = Request.of(40, Precision.DOUBLE, Precision.FLOAT, Precision.BIG);
    private final FilterEntry entry;
    private final EntryContext context;
    private final boolean recursive;
    private final Text place;

    private FilterStep(FilterEntry entry, EntryContext context) {
        this.entry = entry;
        this.context = context;
        recursive = entry.form() == FilterEntry.Form.SECTIONS;
        place = entry.coefficients().place();
    }

    static Member compute(FilterEntry entry, EntryContext context) {
        return new FilterStep(entry, context).filter();
    }

    private Filter filter() {
        MaskCheck mask = entry.mask() == null ? null : new MaskCheck(entry, entry.mask(), context);
        Expr given = entry.coefficients().tree();
        List<Rounded.Scalar> numbers = recursive ? sections(decide(call("cascade", given))) : taps(given);
        List<Filter.Form> forms = new ArrayList<>();
        for (FilterEntry.SampleType sample : FilterEntry.SampleType.values()) {
            if (entry.precisions().isEmpty() || entry.precisions().contains(sample)) {
                form(FloatType.valueOf(sample.name()), numbers, mask).ifPresent(forms::add);
            }
        }
        return new Filter(
                entry.name(),
                entry.doc(),
                entry.coefficients().text(),
                recursive,
                entry.fma(),
                forms,
                mask == null ? null : mask.mask(),
                context.proven());
    }

    /** The filter in this type; none if it is a float filter that cannot run, and was not asked for by name. */
    private Optional<Filter.Form> form(FloatType type, List<Rounded.Scalar> designed, @Nullable MaskCheck mask) {
        List<String> remarks = new ArrayList<>();
        List<Rounded.Scalar> numbers = designed;
        if (recursive && !fits(numbers, type)) {
            numbers = sections(decide(
                    call("spread_gain", call("cascade", entry.coefficients().tree()))));
            remarks.add("The gain is spread over the sections by powers of two, to keep each in the range of "
                    + type.keyword() + ".");
        }
        Filter.Form form = new Filter.Form(
                type, numbers.stream().map(x -> nearest(x, type)).toList());
        String fault = fault(form, numbers);
        if (fault != null) {
            if (type == FloatType.DOUBLE || !entry.precisions().isEmpty()) {
                throw context.error(entry.name() + " " + fault, place);
            }
            context.warn(entry.name() + " " + fault + ", so it is left out of Floats", place);
            return Optional.empty();
        }
        if (mask != null) {
            remarks.add(mask.prove(type, form.coefficients()));
        } else if (recursive && change(form, numbers) > Stability.NOTABLE_CHANGE) {
            context.warn(
                    entry.name() + " has poles so near the unit circle that rounding to " + type.keyword()
                            + " may change its response by over 10%; "
                            + (type == FloatType.FLOAT ? "use the double form" : "filter at a lower rate"),
                    place);
        }
        return Optional.of(new Filter.Form(type, form.coefficients(), remarks));
    }

    /** A function of the language, so that the conversion is inside the one rounding. */
    private static Expr call(String function, Expr argument) {
        return new Expr.Invocation(
                argument.place(),
                new Expr.Name(argument.place(), function, true),
                List.of(new Expr.Argument(null, argument)));
    }

    private Rounded decide(Expr formula) {
        return context.decide(formula, place, ROUNDING).value();
    }

    private static double nearest(Rounded.Scalar number, FloatType type) {
        return type == FloatType.FLOAT ? number.nearestFloat() : number.nearestDouble();
    }

    private boolean fits(List<Rounded.Scalar> numbers, FloatType type) {
        return numbers.stream().allMatch(number -> {
            double rounded = nearest(number, type);
            // A subnormal gain has lost digits that every output would lack.
            boolean lost = recursive ? Math.getExponent(rounded) < type.minExponent() : rounded == 0;
            return Double.isFinite(rounded) && (!lost || number.signum() == 0);
        });
    }

    /** Why the filter cannot run in this type, or null if it can. */
    private @Nullable String fault(Filter.Form form, List<Rounded.Scalar> numbers) {
        String type = form.type().keyword();
        if (!fits(numbers, form.type())) {
            return "has a coefficient outside the range of " + type;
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

    private List<Rounded.Scalar> taps(Expr formula) {
        Rounded value = decide(formula);
        boolean nested = holds(value, Rounded.Listing.class::isInstance);
        if (nested && holds(value, item -> item instanceof Rounded.Listing part && part.role() == Table.Role.TAPS)) {
            value = decide(call("cascade", formula));
        }
        List<Rounded.Scalar> taps = row(value);
        if (taps.isEmpty()) {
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

    private static boolean holds(Rounded value, Predicate<Rounded> kind) {
        return value instanceof Rounded.Listing table && table.items().stream().anyMatch(kind);
    }

    /** The numbers of a cascade, which is rows of six with a0 = 1 unless it is taps. */
    private List<Rounded.Scalar> sections(Rounded cascade) {
        Rounded.Listing table = (Rounded.Listing) cascade;
        if (table.role() == Table.Role.TAPS) {
            throw context.error("sections must be rows of [b0, b1, b2, a0, a1, a2]; give an FIR filter as taps", place);
        }
        if (table.items().size() > Filter.MOST_SECTIONS) {
            throw context.error(
                    "a streaming filter can have " + Limits.grouped(Filter.MOST_SECTIONS) + " sections, but this has "
                            + Limits.grouped(table.items().size()),
                    place);
        }
        return table.items().stream().flatMap(section -> row(section).stream()).toList();
    }

    /** The numbers of a table of real numbers; none for any other value. */
    private static List<Rounded.Scalar> row(Rounded value) {
        return value instanceof Rounded.Listing table
                        && table.items().stream().allMatch(Rounded.Scalar.class::isInstance)
                ? table.items().stream().map(Rounded.Scalar.class::cast).toList()
                : List.of();
    }
}
