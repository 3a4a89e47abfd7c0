package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import java.util.ArrayList;
import java.util.List;

/** The points from one exact ball up to another. */
record Interval(Ball from, Ball to) {
    Ball width() {
        return Points.difference(to, from);
    }

    /** The middle, cut to a few bits below the width. */
    Ball middle() {
        return at(0.5);
    }

    /** The point this part of the way along: exactly an end for 0 and 1. */
    Ball at(double part) {
        if (part == 0 || part == 1) {
            return part == 0 ? from : to;
        }
        Ball point = Points.between(from, to, part);
        return part == 0.5 && Points.negligible(point, width(), 60) ? Ball.of(0, 64) : point;
    }

    /** A power of two that is about the width times {@code 2^-bits}. */
    Ball step(long bits) {
        return Ball.of(1, 64).scaleByTwo(width().midpointTop() - 1 - bits);
    }

    boolean holds(Ball x) {
        return !Points.less(x, from) && !Points.less(to, x);
    }

    /** The {@code gaps + 1} Chebyshev extrema, rising. Those of twice as many gaps include them. */
    List<Ball> grid(int gaps) {
        List<Ball> points = new ArrayList<>();
        for (int k = 0; k <= gaps; k++) {
            points.add(at(2 * k == gaps ? 0.5 : (1 - StrictMath.cos(Math.PI * ((double) k / gaps))) / 2));
        }
        return points;
    }

    @Override
    public String toString() {
        return "[" + Points.show(from) + ", " + Points.show(to) + "]";
    }
}
