package dev.mathconst.generator.math.number;

/** A step needs a number, and was given the symbol with which a formula is recorded. The message names the step. */
public final class NoFormulaException extends ComputationException {
    private static final long serialVersionUID = 1;

    public NoFormulaException(String message) {
        super(message);
    }
}
