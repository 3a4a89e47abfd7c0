package dev.mathconst.generator.number;

/** A size limit or the time budget was passed. Nothing may retry after it. */
public final class LimitException extends MathException {
    private static final long serialVersionUID = 1;

    public LimitException(String message) {
        super(message);
    }
}
