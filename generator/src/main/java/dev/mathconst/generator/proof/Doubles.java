package dev.mathconst.generator.proof;

import dev.mathconst.generator.number.Magnitude;

/** Doubles as bounds. */
final class Doubles {
    private Doubles() {}

    /** At least the size of a finite double. */
    static Magnitude magnitude(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long fraction = Double.doubleToRawLongBits(value) & ((1L << 52) - 1);
        return Magnitude.of(Math.abs(value) < Double.MIN_NORMAL ? fraction : fraction | 1L << 52, exponent);
    }
}
