package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.number.Real;

/**
 * A germ: a function of t in a {@link Neighborhood} of 0, as {@code exp(exponent) * factor}. Every monomial of the exponent grows.
 */
public record EndGerm(MonomialSum exponent, MonomialSum factor) {
    public static EndGerm of(MonomialSum factor) {
        return new EndGerm(MonomialSum.ZERO, factor);
    }

    static EndGerm of(Real constant) {
        return of(MonomialSum.of(constant));
    }

    public EndGerm multiply(Monomial monomial) {
        return new EndGerm(exponent, factor.multiply(monomial));
    }

    EndGerm negate() {
        return new EndGerm(exponent, factor.negate());
    }

    boolean isZero() {
        return factor.isZero();
    }
}
