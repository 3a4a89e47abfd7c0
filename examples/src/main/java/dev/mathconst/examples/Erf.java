package dev.mathconst.examples;

/** The error function on all doubles, within 1 ulp, from {@code erf.toml}. */
public final class Erf {
    private Erf() {}

    public static double erf(double x) {
        return ErfMath.erf(x);
    }

    /** The same bits for each element. {@code out} must not be shorter, and may be {@code in}. */
    public static void erf(double[] in, double[] out) {
        ErfMath.erf(in, 0, out, 0, in.length);
    }
}
