package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.number.Real;

/**
 * A function of t in a {@link Neighborhood} of 0, as {@code exp(exponent) * factor}. Every monomial of the exponent grows.
 */
public record Germ(MonomialSum exponent, MonomialSum factor) {
    public static Germ of(MonomialSum factor) {
        return new Germ(MonomialSum.ZERO, factor);
    }

    static Germ of(Real constant) {
        return of(MonomialSum.of(constant));
    }

    public Germ multiply(Monomial monomial) {
        return new Germ(exponent, factor.multiply(monomial));
    }

    Germ negate() {
        return new Germ(exponent, factor.negate());
    }

    boolean isZero() {
        return factor.isZero();
    }
}
