package dev.mathconst.examples;

/** The error function on all doubles, within 2 ulp. {@code erf.toml} covers the arguments that are not negative. */
public final class Erf {
    private static final int BLOCK = 2048;

    private Erf() {}

    public static double erf(double x) {
        return Math.copySign(ErfMath.erf(Math.abs(x)), x);
    }

    /** The same bits for each element. {@code out} must not be shorter; if it is {@code in}, a copy is made first. */
    public static void erf(double[] in, double[] out) {
        double[] arguments = in == out ? in.clone() : in;
        for (int from = 0, to; from < in.length; from = to) {
            to = from + Math.min(BLOCK, in.length - from);
            for (int i = from; i < to; i++) {
                out[i] = Math.abs(arguments[i]);
            }
            ErfMath.erf(out, from, out, from, to - from);
            for (int i = from; i < to; i++) {
                out[i] = Math.copySign(out[i], arguments[i]);
            }
        }
    }
}
