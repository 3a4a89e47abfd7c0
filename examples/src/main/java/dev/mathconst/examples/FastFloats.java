package dev.mathconst.examples;

/** Float functions that trade the last bits for speed, from {@code fast-floats.toml}. */
public final class FastFloats {
    /** Up to this size of x, two parts of pi leave the remainder a float's accuracy. */
    private static final float REDUCIBLE = 0x1p20f;

    private FastFloats() {}

    /** The sine, within 4 ulp. It is fast for arguments up to about a million. */
    public static float sin(float x) {
        if (x == 0 || !(Math.abs(x) <= REDUCIBLE)) {
            return (float) StrictMath.sin(x);
        }
        double halfTurns = Math.rint(x * FastFloatsMath.ONE_OVER_PI);
        double remainder = x - halfTurns * FastFloatsMath.PI_HIGH - halfTurns * FastFloatsMath.PI_LOW;
        int sign = 1 - 2 * ((int) halfTurns & 1);
        return sign * FastFloatsMath.Floats.sin((float) remainder);
    }

    /** The hyperbolic tangent, within 3 ulp. */
    public static float tanh(float x) {
        return Math.copySign(Math.min(1, FastFloatsMath.Floats.tanh(Math.abs(x))), x);
    }
}
