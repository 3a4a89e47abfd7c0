package dev.mathconst.generator.math.number;

import org.jspecify.annotations.Nullable;

/** Input that has no answer. The message is written for the user. */
public non-sealed class MathException extends ComputationException {
    private static final long serialVersionUID = 1;

    public MathException(String message) {
        super(message);
    }

    @Override
    public final MathException at(@Nullable Place where) {
        super.at(where);
        return this;
    }
}
