package dev.mathconst.generator.math.search;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/**
 * Interval arithmetic on exact ends. A ball that spans many binades forgets its small end, so it cannot show that {@code
 * cosh(1e9 x)} stays away from zero; two ends can.
 */
public final class Extents {
    private Extents() {}

    /** The least interval that holds all the balls. */
    public static Interval of(Ball... balls) {
        return new Interval(
                Arrays.stream(balls).map(Ball::lower).reduce(Points::min).orElseThrow(),
                Arrays.stream(balls).map(Ball::upper).reduce(Points::max).orElseThrow());
    }

    public static Interval add(Interval a, Interval b) {
        return of(a.from().add(b.from()), a.to().add(b.to()));
    }

    public static Interval multiply(Interval a, Interval b) {
        return corners(a, b, Ball::multiply);
    }

    public static Interval divide(Interval a, Interval b) {
        if (sign(b) == 0) {
            throw new UndecidedException("a division");
        }
        return corners(a, b, Ball::divide);
    }

    private static Interval corners(Interval a, Interval b, BinaryOperator<Ball> operation) {
        return of(
                operation.apply(a.from(), b.from()),
                operation.apply(a.from(), b.to()),
                operation.apply(a.to(), b.from()),
                operation.apply(a.to(), b.to()));
    }

    /** The sign that all points share, or else 0. */
    public static int sign(Interval a) {
        return a.from().isPositive() ? 1 : a.to().isNegative() ? -1 : 0;
    }
}
