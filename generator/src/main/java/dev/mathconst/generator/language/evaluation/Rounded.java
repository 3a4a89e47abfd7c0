package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value rounded once, from its true value, to each {@link Precision} that was asked for. */
public sealed interface Rounded {
    /** All real numbers in reading order, a complex number as its two parts. */
    default Stream<Scalar> scalars() {
        if (this instanceof Listing table) {
            return table.items.stream().mapMulti(Rounded::addScalars);
        }
        return this instanceof Pair pair ? Stream.of(pair.re, pair.im) : Stream.of((Scalar) this);
    }

    private void addScalars(Consumer<Scalar> sink) {
        if (this instanceof Scalar scalar) {
            sink.accept(scalar);
        } else {
            scalars().forEach(sink);
        }
    }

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

        /** Whether it is known to hold the coefficients of a filter with feedback. */
        public boolean isRecursiveFilter() {
            return role == Table.Role.SECTIONS || role == Table.Role.TRANSFER_FUNCTION;
        }
    }
}
