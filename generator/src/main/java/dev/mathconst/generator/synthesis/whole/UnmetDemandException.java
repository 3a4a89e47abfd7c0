package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.MathException;

/** A whole function that cannot be made as it is asked for. The message names the place and what to change. */
public final class UnmetDemandException extends MathException {
    private static final long serialVersionUID = 1;

    private final String key;

    public UnmetDemandException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The setting at fault, as a spec names it. */
    public String key() {
        return key;
    }
}
