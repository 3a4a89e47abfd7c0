package dev.mathconst.generator;

import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.spec.Diagnostic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The value of an expression: a real number, a complex number or a table. Each form of a number is rounded once, from
 * the true value. A method that does not suit the kind of value throws {@link IllegalStateException}.
 */
public final class Evaluation {
    private final Rounded value;
    private final boolean proven;
    private final List<Diagnostic> warnings;

    Evaluation(Rounded value, boolean proven, List<Diagnostic> warnings) {
        this.value = value;
        this.proven = proven;
        this.warnings = warnings;
    }

    /** Whether every digit follows from rigorous enclosures. */
    public boolean proven() {
        return proven;
    }

    /** The warnings of the whole expression. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Whether this has {@link #re} and {@link #im}. */
    public boolean isComplex() {
        return value instanceof Rounded.Pair;
    }

    /** Whether this has {@link #items}. */
    public boolean isTable() {
        return value instanceof Rounded.Listing;
    }

    /** A real number at the digits asked for; an exact integer in full. */
    public BigDecimal toBigDecimal() {
        Rounded.Scalar real = as(Rounded.Scalar.class, "a real number");
        Rational exact = real.exact();
        return exact != null && exact.isInteger()
                ? new BigDecimal(exact.numerator())
                : Objects.requireNonNull(real.decimal());
    }

    /** The double nearest to a real number; infinite or zero beyond the type's range. */
    public double doubleValue() {
        return as(Rounded.Scalar.class, "a real number").nearestDouble();
    }

    /** The float nearest to a real number; infinite or zero beyond the type's range. */
    public float floatValue() {
        return as(Rounded.Scalar.class, "a real number").nearestFloat();
    }

    /** The real part of a complex number. */
    public Evaluation re() {
        return part(as(Rounded.Pair.class, "a complex number").re());
    }

    /** The imaginary part of a complex number. */
    public Evaluation im() {
        return part(as(Rounded.Pair.class, "a complex number").im());
    }

    /** The items of a table, which may be tables themselves. */
    public List<Evaluation> items() {
        return as(Rounded.Listing.class, "a table").items().stream()
                .map(this::part)
                .toList();
    }

    private Evaluation part(Rounded part) {
        return new Evaluation(part, proven, warnings);
    }

    private <T extends Rounded> T as(Class<T> kind, String what) {
        if (!kind.isInstance(value)) {
            throw new IllegalStateException("the value is not " + what);
        }
        return kind.cast(value);
    }

    /** The value as an expression: {@code 1.5e-9}, {@code 0.5 - 2*i}, {@code [1, 2]}. */
    @Override
    public String toString() {
        if (isTable()) {
            return items().stream().map(Evaluation::toString).collect(Collectors.joining(", ", "[", "]"));
        }
        if (isComplex()) {
            String imaginary = im().toString();
            return re() + (imaginary.startsWith("-") ? " - " + imaginary.substring(1) : " + " + imaginary) + "*i";
        }
        return toBigDecimal().toString().replace('E', 'e');
    }
}
