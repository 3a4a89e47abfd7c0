package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import java.math.BigInteger;

/**
 * A double with an exponent of its own, {@code fraction * 2^exponent}, which neither overflows nor underflows on the way
 * through a formula. Every operation rounds in a given direction. Beyond even this range, {@link #INFINITY} stands for a
 * size without an upper bound, and {@link #TINY} for one that is not zero but has no lower bound.
 *
 * @param fraction zero, or of a size from 1 to below 2
 */
record Wide(double fraction, long exponent) implements Comparable<Wide> {
    private static final long LIMIT = 1L << 40;

    static final Wide ZERO = new Wide(0, 0);
    static final Wide ONE = new Wide(1, 0);
    static final Wide INFINITY = new Wide(1, 4 * LIMIT);
    static final Wide TINY = new Wide(1, -4 * LIMIT);

    /** NaN gives infinity, which bounds anything. */
    static Wide of(double value) {
        return Double.isFinite(value) ? of(value, 0, true) : INFINITY.withSign(value < 0 ? -1 : 1);
    }

    static Wide powerOfTwo(long power) {
        return new Wide(1, power);
    }

    private static Wide of(double value, long power, boolean up) {
        if (value == 0) {
            return ZERO;
        }
        int shift =
                Math.abs(value) < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p64) - 64 : Math.getExponent(value);
        long total = power + shift;
        if (Math.abs(total) <= LIMIT) {
            return new Wide(Math.scalb(value, -shift), total);
        }
        boolean away = up == (value > 0);
        Wide size = total > 0 ? (away ? INFINITY : powerOfTwo(LIMIT)) : (away ? powerOfTwo(-LIMIT) : TINY);
        return size.withSign(value < 0 ? -1 : 1);
    }

    /** The upper or the lower end of a ball. */
    static Wide of(Ball ball, boolean up) {
        Ball end = up ? ball.upper() : ball.lower();
        BigInteger mantissa = end.mantissa();
        int cut = Math.max(0, mantissa.abs().bitLength() - FloatType.DOUBLE.bits());
        long floor = mantissa.shiftRight(cut).longValueExact();
        boolean raised = up && cut > 0 && mantissa.getLowestSetBit() < cut;
        return of((double) (floor + (raised ? 1 : 0)), end.exponent() + cut, up);
    }

    /** From the nearest double and the sign of what it lacks. */
    private static Wide rounded(double nearest, double lack, long power, boolean up) {
        double directed =
                up ? (lack > 0 ? Math.nextUp(nearest) : nearest) : (lack < 0 ? Math.nextDown(nearest) : nearest);
        return of(directed, power, up);
    }

    int signum() {
        return (int) Math.signum(fraction);
    }

    boolean isZero() {
        return fraction == 0;
    }

    boolean isInfinite() {
        return exponent > LIMIT;
    }

    boolean isTiny() {
        return exponent < -LIMIT;
    }

    /** Whether the size is below {@code 2^power}. */
    boolean isBelow(long power) {
        return isZero() || exponent < power;
    }

    Wide negate() {
        return isZero() ? this : new Wide(-fraction, exponent);
    }

    Wide abs() {
        return withSign(1);
    }

    Wide withSign(int sign) {
        return signum() * sign < 0 ? negate() : this;
    }

    Wide add(Wide other, boolean up) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (exponent < other.exponent) {
            return other.add(this, up);
        }
        if (isInfinite() || isTiny()) {
            return exponent == other.exponent && signum() != other.signum() ? withSign(up ? 1 : -1) : this;
        }
        double small = Math.scalb(other.fraction, (int) Math.max(-200, other.exponent - exponent));
        double sum = fraction + small;
        return rounded(sum, small - (sum - fraction), exponent, up);
    }

    Wide multiply(Wide other, boolean up) {
        int sign = signum() * other.signum();
        boolean huge = isInfinite() || other.isInfinite();
        boolean tiny = isTiny() || other.isTiny();
        if (sign == 0 || huge || tiny) {
            return sign == 0 ? ZERO : (huge && (!tiny || up == (sign > 0)) ? INFINITY : TINY).withSign(sign);
        }
        double product = fraction * other.fraction;
        return rounded(product, Math.fma(fraction, other.fraction, -product), exponent + other.exponent, up);
    }

    /** A divisor of zero is taken as {@link #TINY}. */
    Wide divide(Wide other, boolean up) {
        if (other.isZero() || other.isInfinite() || other.isTiny()) {
            return multiply((other.isInfinite() ? TINY : INFINITY).withSign(other.signum()), up);
        }
        if (isZero() || isInfinite() || isTiny()) {
            return multiply(other, up);
        }
        double quotient = fraction / other.fraction;
        double lack = Math.fma(-quotient, other.fraction, fraction) * other.fraction;
        return rounded(quotient, lack, exponent - other.exponent, up);
    }

    /** Of a number that is not negative. */
    Wide sqrt(boolean up) {
        if (isZero() || isInfinite() || isTiny()) {
            return this;
        }
        double even = (exponent & 1) == 0 ? fraction : 2 * fraction;
        double root = Math.sqrt(even);
        return rounded(root, Math.fma(-root, root, even), exponent >> 1, up);
    }

    /** The sum, rounded up, as for bounds on errors. So are the next three. */
    Wide plus(Wide other) {
        return add(other, true);
    }

    Wide times(Wide other) {
        return multiply(other, true);
    }

    Wide times(double other) {
        return multiply(of(other), true);
    }

    /** The quotient as a double. */
    double over(Wide other) {
        return divide(other, true).toDouble(true);
    }

    Wide min(Wide other) {
        return compareTo(other) <= 0 ? this : other;
    }

    Wide max(Wide other) {
        return compareTo(other) >= 0 ? this : other;
    }

    boolean exceeds(double bound) {
        return compareTo(of(bound)) > 0;
    }

    /** The nearest double. */
    double toDouble() {
        return Math.scalb(fraction, (int) Math.max(-4000, Math.min(4000, exponent)));
    }

    double toDouble(boolean up) {
        double nearest = toDouble();
        int lack = Math.abs(exponent) < 1000 ? 0 : compareTo(of(nearest));
        return up ? (lack > 0 ? Math.nextUp(nearest) : nearest) : (lack < 0 ? Math.nextDown(nearest) : nearest);
    }

    /** Of a number that is neither infinite nor tiny. */
    Ball toBall(int precision) {
        return Ball.ofDouble(fraction, precision).scaleByTwo(exponent);
    }

    @Override
    public int compareTo(Wide other) {
        if (signum() != other.signum() || isZero()) {
            return Integer.compare(signum(), other.signum());
        }
        return exponent == other.exponent
                ? Double.compare(fraction, other.fraction)
                : signum() * Long.compare(exponent, other.exponent);
    }
}
