package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A real or complex number, or a table of them.
 *
 * @param precisions the forms asked for, to each of which {@code value} was rounded
 * @param proven whether every digit follows from rigorous enclosures
 */
public record Constant(
        String name, String doc, String formula, Rounded value, Set<Precision> precisions, boolean proven)
        implements Member {
    public Constant {
        precisions = Set.copyOf(precisions);
    }

    /**
     * Whether this form is emitted: it was asked for, and every number lies in its type's range. A table may have
     * numbers that underflow, as long as another does not.
     */
    public boolean has(Precision precision) {
        if (!precisions.contains(precision)) {
            return false;
        }
        return fits(value, precision)
                || (value instanceof Rounded.Listing
                        && keepsItsFilters(value, precision)
                        && value.scalars().allMatch(x -> Double.isFinite(nearest(x, precision)))
                        && value.scalars().anyMatch(x -> nearest(x, precision) != 0));
    }

    /** How many numbers round to zero in this form although they are not zero. */
    public long underflows(Precision precision) {
        return value.scalars().filter(x -> underflows(x, precision)).count();
    }

    /** A recursive filter has no tail: a gain that underflows would silence it. */
    private static boolean keepsItsFilters(Rounded value, Precision precision) {
        if (!(value instanceof Rounded.Listing table)) {
            return true;
        }
        return table.isRecursiveFilter()
                ? fits(table, precision)
                : table.items().stream().allMatch(item -> keepsItsFilters(item, precision));
    }

    /** One warning for each form that is left out. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Precision precision : Precision.values()) {
            if (precisions.contains(precision) && !has(precision)) {
                String subject = value instanceof Rounded.Listing ? "a number in " + name : name;
                warnings.add(subject + " is outside the range of " + (precision == Precision.FLOAT ? "float" : "double")
                        + ", so " + name + " is left out of "
                        + (precision == Precision.DOUBLE
                                ? "the class's doubles"
                                : precision == Precision.LOW ? "Low" : "Floats"));
            }
        }
        return warnings;
    }

    /** Whether no number overflows in this form, and none but zero rounds to zero. */
    static boolean fits(Rounded value, Precision precision) {
        return precision == Precision.BIG
                || value.scalars().allMatch(x -> Double.isFinite(nearest(x, precision)) && !underflows(x, precision));
    }

    private static boolean underflows(Rounded.Scalar number, Precision precision) {
        return precision != Precision.BIG && nearest(number, precision) == 0 && number.signum() != 0;
    }

    private static double nearest(Rounded.Scalar number, Precision precision) {
        return precision == Precision.FLOAT ? number.nearestFloat() : number.nearestDouble();
    }
}
