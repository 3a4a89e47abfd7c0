package dev.mathconst.generator.math.number;

import org.jspecify.annotations.Nullable;

/**
 * Why a computation gave no result. Its five kinds are disjoint, so a catch of one never hides another. Only code that
 * adds a place and throws again, or that ends the computation with a diagnostic, may catch this type itself.
 */
public abstract sealed class ComputationException extends RuntimeException
        permits MathException, UndecidedException, NoFormulaException, LimitException, OutOfTimeException {
    private static final long serialVersionUID = 1;

    private transient @Nullable Place place;

    ComputationException(String message) {
        super(message, null, false, false);
    }

    /** The part of an expression that is at fault, once that is known. */
    public final @Nullable Place place() {
        return place;
    }

    /** Gives this error a place unless it has one: the innermost place is the most useful. */
    public ComputationException at(@Nullable Place where) {
        if (place == null) {
            place = where;
        }
        return this;
    }

    @Override
    public final String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
