package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/**
 * A short number that is not negative, {@code mantissa * 2^exponent}, for radii and error bounds. Operations round up,
 * apart from those named {@code Down}.
 */
public final class Magnitude implements Comparable<Magnitude> {
    public static final Magnitude ZERO = new Magnitude(0, 0);
    public static final Magnitude ONE = powerOfTwo(0);

    private static final int BITS = 30;

    /** Zero, or of exactly {@link #BITS} bits. */
    final long mantissa;

    final long exponent;

    private Magnitude(long mantissa, long exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    public static Magnitude powerOfTwo(long exponent) {
        return new Magnitude(1L << (BITS - 1), exponent - BITS + 1);
    }

    /** At least {@code mantissa * 2^exponent}, for a mantissa that is not negative. */
    public static Magnitude of(long mantissa, long exponent) {
        Magnitude down = ofDown(mantissa, exponent);
        return down.exponent > exponent && down.mantissa != 0 && down.mantissa << (down.exponent - exponent) != mantissa
                ? ofDown(down.mantissa + 1, down.exponent)
                : down;
    }

    private static Magnitude ofDown(long mantissa, long exponent) {
        if (mantissa == 0) {
            return ZERO;
        }
        int excess = Long.SIZE - Long.numberOfLeadingZeros(mantissa) - BITS;
        return new Magnitude(excess > 0 ? mantissa >> excess : mantissa << -excess, exponent + excess);
    }

    /** At least {@code |mantissa| * 2^exponent}. */
    static Magnitude of(BigInteger mantissa, long exponent) {
        int excess = Math.max(0, mantissa.bitLength() - 60);
        long head = mantissa.shiftRight(excess).longValue();
        boolean cut = head > 0 && excess > 0 && mantissa.getLowestSetBit() < excess;
        return of(Math.abs(head) + (cut ? 1 : 0), exponent + excess);
    }

    /** At most {@code |mantissa| * 2^exponent}. */
    static Magnitude ofDown(BigInteger mantissa, long exponent) {
        int excess = Math.max(0, mantissa.bitLength() - 60);
        return ofDown(mantissa.abs().shiftRight(excess).longValue(), exponent + excess);
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    /** The least n with {@code this < 2^n}; far below every real exponent for zero. */
    public long top() {
        return isZero() ? Long.MIN_VALUE / 4 : exponent + BITS;
    }

    public Magnitude add(Magnitude other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (exponent < other.exponent) {
            return other.add(this);
        }
        long gap = exponent - other.exponent;
        return gap > BITS ? of(mantissa + 1, exponent) : of((mantissa << gap) + other.mantissa, other.exponent);
    }

    public Magnitude multiply(Magnitude other) {
        return of(mantissa * other.mantissa, exponent + other.exponent);
    }

    public Magnitude divide(Magnitude other) {
        return of(((mantissa << BITS) + other.mantissa - 1) / other.mantissa, exponent - BITS - other.exponent);
    }

    /** At most {@code this - other}, and zero if that is negative. */
    public Magnitude subtractDown(Magnitude other) {
        if (other.isZero()) {
            return this;
        }
        if (compareTo(other) <= 0) {
            return ZERO;
        }
        long gap = exponent - other.exponent;
        return gap > BITS ? ofDown(mantissa - 1, exponent) : ofDown((mantissa << gap) - other.mantissa, other.exponent);
    }

    public Magnitude scaleByTwo(long shift) {
        return isZero() ? this : new Magnitude(mantissa, exponent + shift);
    }

    public Magnitude max(Magnitude other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** A double that is at least this. */
    public double toDouble() {
        double value = Math.scalb((double) mantissa, (int) Math.max(-5000, Math.min(5000, exponent)));
        return !isZero() && value <= Double.MIN_NORMAL ? Math.nextUp(value) : value;
    }

    @Override
    public int compareTo(Magnitude other) {
        int order = Long.compare(top(), other.top());
        return order != 0 ? order : Long.compare(mantissa, other.mantissa);
    }

    @Override
    public String toString() {
        return Decimals.brief(Ball.of(this, BITS));
    }
}
