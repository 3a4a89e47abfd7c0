package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/** Java's two binary floating-point types. A value of either travels in a {@code double}, which holds it exactly. */
public enum FloatType {
    FLOAT("float", 24, Float.MIN_EXPONENT, Float.MAX_EXPONENT),
    DOUBLE("double", 53, Double.MIN_EXPONENT, Double.MAX_EXPONENT);

    private final String keyword;
    private final int bits;
    private final int minExponent;
    private final int maxExponent;

    FloatType(String keyword, int bits, int minExponent, int maxExponent) {
        this.keyword = keyword;
        this.bits = bits;
        this.minExponent = minExponent;
        this.maxExponent = maxExponent;
    }

    public String keyword() {
        return keyword;
    }

    /** Bits in the significand, the hidden one included. */
    public int bits() {
        return bits;
    }

    /** The exponent of the smallest normal number. */
    public int minExponent() {
        return minExponent;
    }

    public int maxExponent() {
        return maxExponent;
    }

    /** The base-2 logarithm of the spacing of this type's numbers in [2^exponent, 2^(exponent + 1)). */
    public long ulpExponent(long exponent) {
        return Math.max(exponent, minExponent) - bits + 1;
    }

    /** The nearest number of this type, ties to even; infinite on overflow and a signed zero on underflow. */
    public double round(Rational value) {
        if (value.signum() == 0) {
            return 0;
        }
        BigInteger numerator = value.numerator().abs();
        int shift = bits + 2 + value.denominator().bitLength() - numerator.bitLength();
        BigInteger[] division = shift >= 0
                ? numerator.shiftLeft(shift).divideAndRemainder(value.denominator())
                : numerator.divideAndRemainder(value.denominator().shiftLeft(-shift));
        // A sticky last bit stands for the remainder, so the value is rounded only once.
        BigInteger sticky = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return value.signum() * round(sticky, -shift);
    }

    /** The same for {@code mantissa * 2^exponent}. */
    public double round(BigInteger mantissa, long exponent) {
        int sign = mantissa.signum();
        if (sign == 0) {
            return 0;
        }
        BigInteger size = mantissa.abs();
        long leading = exponent + size.bitLength() - 1;
        if (leading > maxExponent) {
            return sign * Double.POSITIVE_INFINITY;
        }
        if (leading < minExponent - bits) {
            return sign * 0.0;
        }
        long unit = ulpExponent(leading);
        int dropped = (int) (unit - exponent);
        long kept = size.shiftRight(dropped).longValueExact();
        if (dropped > 0 && size.testBit(dropped - 1) && (size.getLowestSetBit() < dropped - 1 || (kept & 1) == 1)) {
            kept++;
        }
        double result = Math.scalb((double) kept, (int) unit);
        return sign * (Math.getExponent(result) > maxExponent ? Double.POSITIVE_INFINITY : result);
    }
}
