package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.evaluation.Precision;
import dev.mathconst.generator.evaluation.Rounded;
import dev.mathconst.generator.filter.Stability;
import java.util.List;
import java.util.Locale;

/** Checks tables that are known to be recursive filters, as they stand after rounding. */
final class RoundedFilters {
    /** A section is [b0, b1, b2, a0, a1, a2]. */
    private static final int SECTION_DENOMINATOR = 3;

    private RoundedFilters() {}

    /** Whether the value is, or holds, a filter that is unstable in this form, to which it must have been rounded. */
    static boolean isUnstable(Rounded value, Precision precision) {
        if (precision == Precision.LOW || precision == Precision.BIG || !(value instanceof Rounded.Listing table)) {
            return false;
        }
        return switch (table.role()) {
            case SECTIONS ->
                table.items().stream().anyMatch(section -> !isStable(section, SECTION_DENOMINATOR, precision));
            case TRANSFER_FUNCTION -> !isStable(table.items().get(1), 0, precision);
            default -> table.items().stream().anyMatch(item -> isUnstable(item, precision));
        };
    }

    /** The start of a message. */
    static String instability(Precision precision, int digits) {
        String form = precision == Precision.BIG
                ? digits + " digits"
                : precision.name().toLowerCase(Locale.ROOT);
        return "the filter is unstable once its coefficients are rounded to " + form;
    }

    private static boolean isStable(Rounded row, int first, Precision precision) {
        List<Rounded> items = ((Rounded.Listing) row).items();
        double[] denominator = items.subList(first, items.size()).stream()
                .map(Rounded.Scalar.class::cast)
                .mapToDouble(a -> precision == Precision.FLOAT ? a.nearestFloat() : a.nearestDouble())
                .toArray();
        return Stability.isStable(List.of(denominator));
    }
}
