package dev.mathconst.examples;

/** The exponential function on all doubles, within 1 ulp, from {@code exp.toml}. */
public final class Exp {
    private Exp() {}

    public static double exp(double x) {
        return ExpMath.exp(x);
    }

    /** The same bits for each element. {@code out} must not be shorter, and may be {@code in}. */
    public static void exp(double[] in, double[] out) {
        ExpMath.exp(in, 0, out, 0, in.length);
    }
}
