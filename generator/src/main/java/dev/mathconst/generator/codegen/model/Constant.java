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

    /** Whether this form is emitted: it was asked for, and every number lies in its type's range. */
    public boolean has(Precision precision) {
        return precisions.contains(precision) && fits(value, precision);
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
        if (value instanceof Rounded.Scalar scalar) {
            double nearest = precision == Precision.FLOAT ? scalar.nearestFloat() : scalar.nearestDouble();
            return precision == Precision.BIG || (Double.isFinite(nearest) && (nearest != 0 || scalar.signum() == 0));
        }
        if (value instanceof Rounded.Pair pair) {
            return fits(pair.re(), precision) && fits(pair.im(), precision);
        }
        for (Rounded item : ((Rounded.Listing) value).items()) {
            if (!fits(item, precision)) {
                return false;
            }
        }
        return true;
    }
}
