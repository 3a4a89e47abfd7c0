package dev.mathconst.generator.number;

import org.jspecify.annotations.Nullable;

/** Input that has no answer, or none within the limits. The message is written for the user. */
public class MathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private transient @Nullable Place place;

    public MathException(String message) {
        super(message, null, false, false);
    }

    /** The part of an expression that is at fault, once that is known. */
    public final @Nullable Place place() {
        return place;
    }

    /** Gives this error a place unless it has one: the innermost place is the most useful. */
    public final MathException at(@Nullable Place where) {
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
