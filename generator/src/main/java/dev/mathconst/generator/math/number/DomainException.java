package dev.mathconst.generator.math.number;

/** An argument that is certainly outside its function's domain. */
public final class DomainException extends MathException {
    private static final long serialVersionUID = 1;

    /** Reads as {@code log: x = 0 is outside the domain x > 0}. */
    public DomainException(String function, String argument, Object value, String domain) {
        super(function + ": " + argument + " = " + value + " is outside the domain " + domain);
    }
}
