package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/**
 * A binary floating-point format in the manner of IEEE 754, with subnormal numbers, and no wider than a double. A value
 * of it travels in a {@code double}, which holds it exactly.
 *
 * @param bits those of the significand, the hidden one included
 * @param minExponent the exponent of the smallest normal number
 */
public record BinaryFormat(String name, int bits, int minExponent, int maxExponent) {
    public static final BinaryFormat DOUBLE = new BinaryFormat("double", 53, Double.MIN_EXPONENT, Double.MAX_EXPONENT);
    public static final BinaryFormat FLOAT = new BinaryFormat("float", 24, Float.MIN_EXPONENT, Float.MAX_EXPONENT);
    public static final BinaryFormat HALF = new BinaryFormat("half", 11, -14, 15);
    public static final BinaryFormat BFLOAT16 = new BinaryFormat("bfloat16", 8, Float.MIN_EXPONENT, Float.MAX_EXPONENT);

    /** Which neighbour a number between two of a format becomes. */
    public enum Rounding {
        /** The nearer one; of two as near, that whose last bit is zero. */
        NEAREST,
        /** Toward minus infinity. */
        DOWN,
        /** Toward plus infinity. */
        UP,
        /** Toward zero. */
        ZERO
    }

    /** The doubles that have at most this many significant bits. */
    public static BinaryFormat shortDoubles(int bits) {
        return new BinaryFormat("double", bits, Double.MIN_EXPONENT - DOUBLE.bits + bits, Double.MAX_EXPONENT);
    }

    /** The base-2 logarithm of the spacing of the numbers in [2^exponent, 2^(exponent + 1)). */
    public long ulpExponent(long exponent) {
        return Math.max(exponent, minExponent) - bits + 1;
    }

    /** The distance from the absolute value of a finite number of this format to the next above it. */
    public double ulp(double value) {
        return Math.scalb(1.0, (int) ulpExponent(Math.getExponent(value)));
    }

    /** The greatest finite number. */
    public double largest() {
        return Math.scalb((double) ((1L << bits) - 1), maxExponent - bits + 1);
    }

    /** The same as {@link #round(BigInteger, long, Rounding)}, for a fraction. */
    public double round(Rational value, Rounding rounding) {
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
        return round(value.signum() < 0 ? sticky.negate() : sticky, -shift, rounding);
    }

    /**
     * Rounds {@code mantissa * 2^exponent}. Overflow gives an infinity, or the largest number where the direction is
     * toward zero; underflow gives a signed zero.
     */
    public double round(BigInteger mantissa, long exponent, Rounding rounding) {
        int sign = mantissa.signum();
        if (sign == 0) {
            return 0;
        }
        boolean outward = rounding == (sign > 0 ? Rounding.UP : Rounding.DOWN);
        BigInteger size = mantissa.abs();
        long leading = exponent + size.bitLength() - 1;
        if (leading > maxExponent) {
            return sign * (outward || rounding == Rounding.NEAREST ? Double.POSITIVE_INFINITY : largest());
        }
        if (leading < minExponent - bits) {
            return sign * (outward ? ulp(0) : 0.0);
        }
        long unit = ulpExponent(leading);
        int dropped = (int) (unit - exponent);
        long kept = size.shiftRight(dropped).longValueExact();
        int lowest = size.getLowestSetBit();
        if (lowest < dropped
                && (rounding == Rounding.NEAREST
                        ? size.testBit(dropped - 1) && (lowest < dropped - 1 || (kept & 1) == 1)
                        : outward)) {
            kept++;
        }
        double result = Math.scalb((double) kept, (int) unit);
        return sign * (Math.getExponent(result) > maxExponent ? Double.POSITIVE_INFINITY : result);
    }

    /**
     * The same for the true value of a number; the sign of a zero means nothing.
     *
     * @throws UndecidedException if the ends of its enclosure round differently
     */
    public double round(Real value, Rounding rounding) {
        Rational exact = value.exact();
        if (exact != null) {
            return round(exact, rounding);
        }
        Ball lower = value.ball().lower();
        Ball upper = value.ball().upper();
        double result = round(lower.mantissa(), lower.exponent(), rounding);
        if (result != round(upper.mantissa(), upper.exponent(), rounding)) {
            throw new UndecidedException("the rounding to " + name + " could not be decided");
        }
        return result;
    }

    /** The sign, exponent and fraction fields of a number of this format or an infinity. */
    public long toBits(double value) {
        double size = Math.abs(value);
        int exponent = Math.max(minExponent, Math.min(Math.getExponent(size), maxExponent + 1));
        long significand = Double.isInfinite(size) ? 1L << (bits - 1) : (long) Math.scalb(size, bits - 1 - exponent);
        // The hidden bit of a normal number carries into the exponent field.
        long magnitude = ((long) (exponent - minExponent) << (bits - 1)) + significand;
        return Math.copySign(1, value) < 0 ? magnitude | signBit() : magnitude;
    }

    /** The finite number that has these fields. Bits above the sign are ignored. */
    public double fromBits(long pattern) {
        long magnitude = pattern & (signBit() - 1);
        long steps = Math.max(0, (magnitude >> (bits - 1)) - 1);
        double size = Math.scalb((double) (magnitude - (steps << (bits - 1))), (int) ulpExponent(minExponent + steps));
        return (pattern & signBit()) == 0 ? size : -size;
    }

    private long signBit() {
        return (maxExponent + 1L) << bits;
    }
}
