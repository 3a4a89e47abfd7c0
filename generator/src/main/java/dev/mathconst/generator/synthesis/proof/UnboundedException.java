package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.MathException;

/** The error of one approximant or program has no finite bound. Another may have one. */
public final class UnboundedException extends MathException {
    private static final long serialVersionUID = 1;

    UnboundedException(String message) {
        super(message);
    }
}
