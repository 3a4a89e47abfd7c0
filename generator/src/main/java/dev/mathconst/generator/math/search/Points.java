package dev.mathconst.generator.math.search;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Arithmetic on the midpoints of balls, for iterations that correct themselves. */
public final class Points {
    private Points() {}

    /** The sum without rounding, unless the terms lie many thousands of bits apart. */
    public static Ball sum(Ball a, Ball b) {
        if (a.mantissa().signum() == 0 || b.mantissa().signum() == 0) {
            return (a.mantissa().signum() == 0 ? b : a).midpoint();
        }
        long span = Math.max(a.midpointTop(), b.midpointTop()) - Math.min(a.exponent(), b.exponent()) + 2;
        int bits = (int) Math.max(64, Math.min(span, 1 << 16));
        return a.withPrecision(bits).add(b.withPrecision(bits)).midpoint();
    }

    public static Ball difference(Ball a, Ball b) {
        return sum(a, b.negate());
    }

    public static Ball middle(Ball a, Ball b) {
        return sum(a, b).scaleByTwo(-1);
    }

    /** The point about this part of the way from a to b, with no more bits than it needs. */
    public static Ball between(Ball a, Ball b, double part) {
        Ball width = difference(b, a);
        Ball point = sum(a, cut(width, 64).multiply(Ball.ofDouble(part, 64)));
        return cut(point, (int) Math.max(0, point.midpointTop() - width.midpointTop()) + 96);
    }

    public static Ball cut(Ball value, int bits) {
        return value.withPrecision(bits).midpoint();
    }

    public static Ball quotient(Ball a, Ball b) {
        return a.midpoint().divide(b.midpoint()).midpoint();
    }

    public static int sign(Ball value) {
        return value.mantissa().signum();
    }

    public static Ball size(Ball value) {
        return (sign(value) < 0 ? value.negate() : value).midpoint();
    }

    public static boolean less(Ball a, Ball b) {
        return a.compareMidpoints(b) < 0;
    }

    public static Ball max(Ball a, Ball b) {
        return less(a, b) ? b : a;
    }

    public static Ball min(Ball a, Ball b) {
        return less(b, a) ? b : a;
    }

    /** Whether {@code |a|} is below about {@code |b| 2^-bits}. Zero is negligible beside anything. */
    public static boolean negligible(Ball a, Ball b, long bits) {
        return sign(a) == 0 || a.midpointTop() <= b.midpointTop() - bits;
    }

    public static double ratio(Ball a, Ball b) {
        return quotient(cut(a, 64), cut(b, 64)).toDouble();
    }

    /** Up to 12 digits of a place, for messages. */
    public static String show(Ball x) {
        return show(x, 12);
    }

    public static String show(Ball x, int digits) {
        return show(x, digits, RoundingMode.HALF_EVEN);
    }

    /** Three digits of an error, rounded up so that the text can serve as a goal. */
    public static String showError(double error) {
        return Double.isFinite(error) ? show(Ball.ofDouble(error, 64), 3, RoundingMode.UP) : "unbounded";
    }

    private static String show(Ball x, int digits, RoundingMode mode) {
        BigDecimal value =
                Decimals.roughly(x).round(new MathContext(digits, mode)).stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
