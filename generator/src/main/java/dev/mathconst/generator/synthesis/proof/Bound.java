package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Magnitude;

/**
 * An upper bound on an error.
 *
 * @param proven false if it rests on samples, or on a value that was only estimated
 */
public record Bound(Magnitude value, boolean proven) {
    /** A double that is at least the bound. */
    public double toDouble() {
        return value.toDouble();
    }

    /** The bound that holds for both. */
    public Bound max(Bound other) {
        return new Bound(value.max(other.value), proven && other.proven);
    }
}
