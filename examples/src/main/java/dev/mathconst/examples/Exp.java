package dev.mathconst.examples;

/**
 * The exponential function on all doubles, within 1 ulp. With {@code x = (128 n + j) ln(2)/128 + r} it is {@code 2^n
 * 2^(j/128) exp(r)} (Tang, 1989). The constants, the table and the kernel come from {@code exp.toml}.
 */
public final class Exp {
    /** A sum with this number is rounded to an integer, which then stands in its low bits. */
    private static final double SHIFT = 0x1.8p52;

    /** Up to this size of x, the result is a normal number. */
    private static final double PLAIN = 708;

    /** Beyond this size of x, the result is zero or infinite. */
    private static final double SATURATED = 750;

    private static final int STEP_BITS = 7;
    private static final int STEP_MASK = ExpMath.POWERS_LENGTH - 1;
    private static final int BLOCK = 2048;

    private Exp() {}

    public static double exp(double x) {
        if (!(Math.abs(x) <= PLAIN)) {
            return extreme(x);
        }
        double shifted = x * ExpMath.STEPS_PER_UNIT + SHIFT;
        return rebuild(shifted, ExpMath.expm1(remainder(x, shifted)));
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

    private static double remainder(double x, double shifted) {
        double steps = shifted - SHIFT;
        return x - steps * ExpMath.STEP_HIGH - steps * ExpMath.STEP_LOW;
    }

    private static void reduce(double[] in, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = remainder(in[i], in[i] * ExpMath.STEPS_PER_UNIT + SHIFT);
        }
    }

    private static void rebuild(double[] in, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = in[i];
            out[i] = Math.abs(x) <= PLAIN ? rebuild(x * ExpMath.STEPS_PER_UNIT + SHIFT, out[i]) : extreme(x);
        }
    }

    private static double rebuild(double shifted, double kernel) {
        long steps = Double.doubleToRawLongBits(shifted);
        long exponent = steps >> STEP_BITS << 52;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(significand((int) steps, kernel)) + exponent);
    }

    private static double significand(int steps, double kernel) {
        double power = ExpMath.powers(steps & STEP_MASK);
        return power + (ExpMath.Low.powers(steps & STEP_MASK) + power * kernel);
    }

    /** NaN, and results near or beyond the ends of the range, where the exponent cannot simply be added. */
    private static double extreme(double x) {
        double bounded = Math.max(-SATURATED, Math.min(SATURATED, x));
        double shifted = bounded * ExpMath.STEPS_PER_UNIT + SHIFT;
        int steps = (int) (shifted - SHIFT);
        return Math.scalb(significand(steps, ExpMath.expm1(remainder(bounded, shifted))), steps >> STEP_BITS);
    }
}
