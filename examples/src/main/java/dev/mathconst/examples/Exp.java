package dev.mathconst.examples;

/**
 * The exponential function on all doubles, within 1 ulp. With {@code x = (256 n + j) ln(2)/128 + r} it is {@code 4^n
 * 2^(j/128) exp(r)}, after Tang (1989). The constants, the table and the kernel come from {@code exp.toml}.
 */
public final class Exp {
    /** A sum with this number is rounded to an integer, which then stands in its low bits. */
    private static final double SHIFT = 0x1.8p52;

    /** Beyond this size of x, the result is zero or infinite. */
    private static final double SATURATED = 750;

    private static final int TABLE_BITS = 8;
    private static final int BLOCK = 2048;

    private Exp() {}

    public static double exp(double x) {
        return rebuild(x, ExpMath.expm1(remainder(x)));
    }

    /** The same bits for each element. {@code out} must not be shorter; if it is {@code in}, a copy is made first. */
    public static void exp(double[] in, double[] out) {
        double[] arguments = in == out ? in.clone() : in;
        for (int from = 0, to; from < in.length; from = to) {
            to = from + Math.min(BLOCK, in.length - from);
            // The first two passes are arithmetic alone, so they run on vectors; the last looks up the table.
            reduce(arguments, out, from, to);
            ExpMath.expm1(out, from, out, from, to - from);
            rebuild(arguments, out, from, to);
        }
    }

    private static double remainder(double x) {
        double steps = x * ExpMath.STEPS_PER_UNIT + SHIFT - SHIFT;
        return x - steps * ExpMath.STEP_HIGH - steps * ExpMath.STEP_LOW;
    }

    private static void reduce(double[] in, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = remainder(in[i]);
        }
    }

    private static void rebuild(double[] in, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = rebuild(in[i], out[i]);
        }
    }

    private static double rebuild(double x, double kernel) {
        if (Math.abs(x) > SATURATED) {
            return x > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        long steps = Double.doubleToRawLongBits(x * ExpMath.STEPS_PER_UNIT + SHIFT);
        int j = (int) steps & (ExpMath.POWERS_LENGTH - 1);
        double power = ExpMath.powers(j);
        // 2^n is a normal number for every x here, so two products with it overflow and underflow as they should.
        double scale = Double.longBitsToDouble(((steps >> TABLE_BITS) + Double.MAX_EXPONENT) << 52);
        return (power + (ExpMath.Low.powers(j) + power * kernel)) * scale * scale;
    }
}
