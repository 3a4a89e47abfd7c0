package dev.mathconst.generator.math.number;

/** A limit on size was passed. Nothing may retry after it. */
public final class LimitException extends ComputationException {
    private static final long serialVersionUID = 1;

    public LimitException(String message) {
        super(message);
    }
}
