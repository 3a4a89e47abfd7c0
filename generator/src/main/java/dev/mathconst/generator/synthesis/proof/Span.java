package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;

/** An interval of doubles. Arithmetic rounds outward; an end that is lost to overflow is infinite or NaN. */
public record Span(double low, double high) {
    public static final Span ZERO = of(0);
    public static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Span of(double value) {
        return new Span(value, value);
    }

    public static Span of(Ball ball) {
        return ball.isZero()
                ? ZERO
                : outward(ball.lower().toDouble(), ball.upper().toDouble());
    }

    public static Span around(double radius) {
        return new Span(-radius, radius);
    }

    private static Span outward(double low, double high) {
        return new Span(Math.nextDown(low), Math.nextUp(high));
    }

    public boolean isFinite() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    public boolean isZero() {
        return low == 0 && high == 0;
    }

    public boolean holdsZero() {
        return !(low > 0 || high < 0);
    }

    /** The greatest absolute value. */
    public double greatest() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    /** The least absolute value. */
    public double least() {
        return holdsZero() ? 0 : Math.min(Math.abs(low), Math.abs(high));
    }

    public Span hull(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** What two enclosures of the same values have in common. */
    public Span intersect(Span other) {
        return other.isFinite() ? new Span(Math.max(low, other.low), Math.min(high, other.high)) : this;
    }

    public Span negate() {
        return new Span(-high, -low);
    }

    public Span add(Span other) {
        double first = low + other.low;
        double last = high + other.high;
        // A sum that rounds to zero is exact.
        return new Span(first == 0 ? 0 : Math.nextDown(first), last == 0 ? 0 : Math.nextUp(last));
    }

    /** Wider by {@code radius} on each side. */
    public Span plusMinus(double radius) {
        return radius == 0 ? this : add(around(radius));
    }

    public Span multiply(Span other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        return corners(low * other.low, low * other.high, high * other.low, high * other.high)
                .widened();
    }

    public Span square() {
        return new Span(Math.max(0, Math.nextDown(least() * least())), Math.nextUp(greatest() * greatest()));
    }

    /** NaN below zero. */
    public Span sqrt() {
        return new Span(low == 0 ? 0 : Math.nextDown(Math.sqrt(low)), Math.nextUp(Math.sqrt(high)));
    }

    public Span divide(Span other) {
        return other.holdsZero()
                ? ALL
                : corners(low / other.low, low / other.high, high / other.low, high / other.high)
                        .widened();
    }

    public Span scaleByTwo(long power) {
        int shift = (int) Math.max(-4000, Math.min(4000, power));
        return shift == 0 ? this : outward(Math.scalb(low, shift), Math.scalb(high, shift));
    }

    private Span widened() {
        return outward(low, high);
    }

    /** The least span that holds all four. */
    public static Span corners(double a, double b, double c, double d) {
        return new Span(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }
}
