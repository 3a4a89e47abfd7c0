package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value rounded once, from its true value, to each {@link Precision} that was asked for. */
public sealed interface Rounded {
    /**
     * A real number. A form that was not asked for is NaN or null. One outside its type's range is infinite, or zero
     * although {@code signum} is not.
     *
     * @param signum the sign of the true value
     * @param exact the true value, where it is known to be a fraction
     * @param decimal the value at the requested significant digits, without trailing zeros where it is exact
     */
    record Scalar(
            int signum,
            @Nullable Rational exact,
            double nearestDouble,
            float nearestFloat,
            double low,
            @Nullable BigDecimal decimal)
            implements Rounded {}

    /** A complex number. */
    record Pair(Scalar re, Scalar im) implements Rounded {}

    /** A table. Its rows may differ in length, and real and complex numbers may be mixed. */
    record Listing(List<Rounded> items, Table.Role role) implements Rounded {
        public Listing {
            items = List.copyOf(items);
        }
    }
}
