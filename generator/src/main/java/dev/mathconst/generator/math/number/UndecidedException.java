package dev.mathconst.generator.math.number;

/**
 * An enclosure was too wide to go on: a divisor that straddles zero, say. A higher precision or a narrower interval may
 * help. The message reaches the user only when neither does.
 */
public final class UndecidedException extends ComputationException {
    private static final long serialVersionUID = 1;

    public UndecidedException(String message) {
        super(message);
    }
}
