package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/** Java's two binary floating-point types. A value of either travels in a {@code double}, which holds it exactly. */
public enum FloatType {
    FLOAT(BinaryFormat.FLOAT),
    DOUBLE(BinaryFormat.DOUBLE);

    /** A record of a string and integers. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final BinaryFormat format;

    FloatType(BinaryFormat format) {
        this.format = format;
    }

    public BinaryFormat format() {
        return format;
    }

    public String keyword() {
        return format.name();
    }

    /** Bits in the significand, the hidden one included. */
    public int bits() {
        return format.bits();
    }

    /** The exponent of the smallest normal number. */
    public int minExponent() {
        return format.minExponent();
    }

    public int maxExponent() {
        return format.maxExponent();
    }

    /** The base-2 logarithm of the spacing of this type's numbers in [2^exponent, 2^(exponent + 1)). */
    public long ulpExponent(long exponent) {
        return format.ulpExponent(exponent);
    }

    /** The greatest finite number. */
    public double greatest() {
        return this == FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
    }

    public double leastNormal() {
        return Math.scalb(1.0, minExponent());
    }

    /** The next number of this type below one of them. */
    public double below(double value) {
        return this == FLOAT ? Math.nextDown((float) value) : Math.nextDown(value);
    }

    public double round(double value) {
        return this == FLOAT ? (float) value : value;
    }

    /** The nearest number of this type, ties to even; infinite on overflow and a signed zero on underflow. */
    public double round(Rational value) {
        return format.round(value, BinaryFormat.Rounding.NEAREST);
    }

    /** The same for {@code mantissa * 2^exponent}. */
    public double round(BigInteger mantissa, long exponent) {
        return format.round(mantissa, exponent, BinaryFormat.Rounding.NEAREST);
    }
}
