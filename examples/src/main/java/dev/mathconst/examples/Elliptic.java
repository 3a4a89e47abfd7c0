package dev.mathconst.examples;

/** The complete elliptic integrals of a modulus k from -1 to 1, within 4 ulp, from {@code elliptic.toml}; NaN beyond. */
public final class Elliptic {
    private Elliptic() {}

    /** The integral of the first kind, K. It is infinite at both ends. */
    public static double first(double k) {
        if (k * k <= 0.5) {
            return EllipticMath.first(k * k);
        }
        double c = complement(k);
        return EllipticMath.firstRegular(c) - StrictMath.log(c) * EllipticMath.firstFactor(c);
    }

    /** The integral of the second kind, E. */
    public static double second(double k) {
        if (k * k <= 0.5) {
            return EllipticMath.second(k * k);
        }
        double c = complement(k);
        return c == 0 ? 1 : EllipticMath.secondRegular(c) - StrictMath.log(c) * EllipticMath.secondFactor(c);
    }

    /** {@code 1 - k*k} without cancellation. */
    private static double complement(double k) {
        return (1 - k) * (1 + k);
    }
}
