package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.filter.Stability;
import dev.mathconst.generator.math.number.Rational;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Checks tables that are known to be recursive filters, as they stand after rounding. */
final class RoundedFilters {
    /** A section is [b0, b1, b2, a0, a1, a2]. */
    private static final int SECTION_DENOMINATOR = 3;

    private RoundedFilters() {}

    /** Whether the value is, or holds, a filter that is unstable in this form, to which it must have been rounded. */
    static boolean isUnstable(Rounded value, Precision precision) {
        if (precision == Precision.LOW || !(value instanceof Rounded.Listing table)) {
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
        Rational[] denominator = new Rational[items.size() - first];
        for (int k = 0; k < denominator.length; k++) {
            Rounded.Scalar coefficient = (Rounded.Scalar) items.get(first + k);
            double nearest = precision == Precision.FLOAT ? coefficient.nearestFloat() : coefficient.nearestDouble();
            if (precision == Precision.BIG) {
                denominator[k] = Rational.of(Objects.requireNonNull(coefficient.decimal()));
            } else if (Double.isFinite(nearest)) {
                denominator[k] = Rational.ofDouble(nearest);
            } else {
                return false;
            }
        }
        return Stability.isStable(denominator);
    }
}
