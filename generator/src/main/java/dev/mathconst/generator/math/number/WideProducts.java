package dev.mathconst.generator.math.number;

import org.jspecify.annotations.Nullable;

/**
 * Sums products of balls in doubles, where the radii are so large that the roundings of doubles do not show beside them.
 * That is the usual case for a long series over a whole interval, and it is some fifty times as fast.
 */
public final class WideProducts {
    /** A product this many bits below the largest counts by its size alone. */
    private static final int NEGLIGIBLE_BITS = 200;

    private WideProducts() {}

    /** A ball over {@code 2^exponent}, which is above all its points. Each double errs by less than 2^-52. */
    record InDoubles(double midpoint, double radius, long exponent) {
        static InDoubles of(Ball ball) {
            long exponent = ball.upperBound().top();
            int excess = Math.max(0, ball.mantissa().bitLength() - 62);
            double head = (double) ball.mantissa().shiftRight(excess).longValue();
            int shift = (int) Math.max(-2000, Math.min(0, ball.exponent() + excess - exponent));
            return new InDoubles(
                    Math.scalb(head, shift), ball.radius().scaleByTwo(-exponent).toDouble(), exponent);
        }
    }

    /** The sum of {@code a[j] b[k - j]} for j from {@code first} to k; null if it needs more bits than doubles have. */
    public static @Nullable Ball convolve(Real[] a, Real[] b, int first, int k) {
        long top = Long.MIN_VALUE;
        int count = 0;
        int precision = a[0].precision();
        for (int j = first; j <= k; j++) {
            if (!a[j].isZero() && !b[k - j].isZero()) {
                top = Math.max(
                        top, a[j].ball().scaled().exponent + b[k - j].ball().scaled().exponent);
                precision = Math.max(precision, Math.max(a[j].precision(), b[k - j].precision()));
                count++;
            }
        }
        double midpoint = 0;
        double radius = 0;
        double size = 0;
        for (int j = first; j <= k; j++) {
            if (!a[j].isZero() && !b[k - j].isZero()) {
                InDoubles x = a[j].ball().scaled();
                InDoubles y = b[k - j].ball().scaled();
                long gap = top - x.exponent - y.exponent;
                if (gap < NEGLIGIBLE_BITS) {
                    double scale = Double.longBitsToDouble((1023 - gap) << 52);
                    midpoint += x.midpoint * y.midpoint * scale;
                    radius += (Math.abs(x.midpoint) * y.radius + x.radius * (Math.abs(y.midpoint) + y.radius)) * scale;
                    size += scale;
                }
            }
        }
        // Every product is below its scale, so this covers the conversions, the roundings of both sums, and what was
        // left out.
        double rounding = (count + 16) * 0x1p-50 * size;
        if (radius <= 0x1p12 * rounding) {
            return null;
        }
        Magnitude error = Ball.ofDouble(radius + rounding, 64).upperBound();
        return Ball.ofDouble(midpoint, precision).widen(error).scaleByTwo(top);
    }
}
