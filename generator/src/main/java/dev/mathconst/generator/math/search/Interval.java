package dev.mathconst.generator.math.search;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import java.util.ArrayList;
import java.util.List;

/** The points from one exact ball up to another. */
public record Interval(Ball from, Ball to) {
    public Ball width() {
        return Points.difference(to, from);
    }

    /** The middle, cut to a few bits below the width. */
    public Ball middle() {
        return at(0.5);
    }

    /** The point this part of the way along: exactly an end for 0 and 1. */
    public Ball at(double part) {
        if (part == 0 || part == 1) {
            return part == 0 ? from : to;
        }
        Ball point = Points.between(from, to, part);
        return part == 0.5 && Points.negligible(point, width(), 60) ? Ball.of(0, 64) : point;
    }

    /** A power of two that is about the width times {@code 2^-bits}. */
    public Ball step(long bits) {
        return Ball.of(1, 64).scaleByTwo(width().midpointTop() - 1 - bits);
    }

    public boolean holds(Ball x) {
        return !Points.less(x, from) && !Points.less(to, x);
    }

    /** The nearest point of the interval. */
    public Ball clamp(Ball x) {
        return Points.max(from, Points.min(to, x));
    }

    /** The points of the interval within about {@code 2^-bits} widths of x. */
    public Interval around(Ball x, long bits) {
        return new Interval(clamp(Points.difference(x, step(bits))), clamp(Points.sum(x, step(bits))));
    }

    /** The {@code gaps + 1} Chebyshev extrema, rising. Those of twice as many gaps include them. */
    public List<Ball> grid(int gaps) {
        List<Ball> points = new ArrayList<>();
        for (int k = 0; k <= gaps; k++) {
            points.add(at(2 * k == gaps ? 0.5 : ChebyshevNodes.share(k, gaps)));
        }
        return points;
    }

    @Override
    public String toString() {
        return "[" + Points.show(from) + ", " + Points.show(to) + "]";
    }
}
