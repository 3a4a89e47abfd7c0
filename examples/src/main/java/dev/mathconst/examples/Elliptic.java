package dev.mathconst.examples;

/** The complete elliptic integrals of a modulus k from -1 to 1, within 1 ulp, from {@code elliptic.toml}; NaN beyond. */
public final class Elliptic {
    private Elliptic() {}

    /** The integral of the first kind, K. It is infinite at both ends. */
    public static double first(double k) {
        return EllipticMath.first(k);
    }

    /** The integral of the second kind, E. */
    public static double second(double k) {
        return EllipticMath.second(k);
    }
}
