package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** A finite part of the range of an integral, with {@code from < to}. */
record Subrange(Real from, Real to) {
    static Subrange between(Real a, Real b) {
        return a.ball().compareMidpoints(b.ball()) <= 0 ? new Subrange(a, b) : new Subrange(b, a);
    }

    Real width() {
        return to.subtract(from);
    }

    Ball ball() {
        return Ball.hull(from.ball(), to.ball());
    }

    /** Whether x certainly lies between the ends. */
    boolean holds(Real x) {
        return x.subtract(from).ball().isPositive() && to.subtract(x).ball().isPositive();
    }

    /** An exact point near this share of the way. */
    Real at(double share) {
        return Real.of(from.ball()
                .add(width().ball().multiply(Ball.ofDouble(share, 64)))
                .midpoint());
    }

    /** The two halves; none if the precision has no point between the ends. */
    List<Subrange> halves() {
        Real middle = at(0.5);
        return holds(middle) && location() < from.precision() - 8
                ? List.of(new Subrange(from, middle), new Subrange(middle, to))
                : List.of();
    }

    /** The bits that it takes to say where the stretch is, in units of its width. */
    long location() {
        return Math.max(
                0, ball().upperBound().top() - width().ball().upperBound().top());
    }

    /** A precision for bounds on the stretch, with room for a formula that cancels near a zero of low order. */
    int roughBits() {
        long small = Math.max(0, -width().ball().upperBound().top());
        long bits = (128 + from.precision() / 8 + location() + 3 * small) / 64 * 64;
        return (int) Math.min(from.precision(), bits);
    }
}
