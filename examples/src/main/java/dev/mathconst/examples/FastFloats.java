package dev.mathconst.examples;

/** Float functions that trade the last bits for speed, from {@code fast-floats.toml}. No result lies beyond 1 or -1. */
public final class FastFloats {
    private FastFloats() {}

    /** The sine, within 3 ulp. */
    public static float sin(float x) {
        return FastFloatsMath.Floats.sin(x);
    }

    /** The hyperbolic tangent, within 3 ulp. */
    public static float tanh(float x) {
        return FastFloatsMath.Floats.tanh(x);
    }
}
