package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Interval;
import java.util.List;

/**
 * A closed part of an interval.
 *
 * @param depth how many splits led to it; each leaves between a quarter and three quarters
 */
record Cell(Rational low, Rational high, int depth) {
    /** A cell this many bits narrower than its distance from zero is not split. */
    private static final int TINY_BITS = 160;

    /** Nor is one that touches zero after this many splits. */
    private static final int ZERO_DEPTH = 200;

    static Cell whole(Rational low, Rational high) {
        return new Cell(low, high, 0);
    }

    static Cell of(Interval interval) {
        return whole(interval.from().toRational(), interval.to().toRational());
    }

    Rational width() {
        return high.subtract(low);
    }

    /** The point that lies this share of the way from the low end to the high one. */
    Rational at(double share) {
        return low.add(width().multiply(Rational.ofDouble(share)));
    }

    /** A point with no short description, which is therefore unlikely to be a singular one. */
    Rational genericPoint() {
        return at(0.3819660112501051);
    }

    /** A short binary fraction within 1/32 of the width from the middle. */
    Rational middle() {
        return shortestBinary(at(15.0 / 32), at(17.0 / 32));
    }

    /** Two cells that meet at a short binary fraction, so that later ones are exact balls and meet at zero. */
    List<Cell> split() {
        Rational cut = shortestBinary(at(0.26), at(0.74));
        return List.of(new Cell(low, cut, depth + 1), new Cell(cut, high, depth + 1));
    }

    private static Rational shortestBinary(Rational low, Rational high) {
        int unit = top(high.subtract(low)) + 1;
        while (true) {
            Rational multiple = Rational.of(low.scaleByTwo(-unit).ceil()).scaleByTwo(unit);
            if (multiple.compareTo(high) <= 0) {
                return multiple;
            }
            unit--;
        }
    }

    /** The base-2 logarithm of the size of a fraction, to within 1. */
    private static int top(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    private boolean holdsZero() {
        return low.signum() * high.signum() <= 0;
    }

    /** How many leading bits the two ends share. */
    int sharedBits() {
        return holdsZero() ? 0 : Math.max(0, Math.max(top(low), top(high)) - top(width()));
    }

    boolean isTiny() {
        return holdsZero() ? depth >= ZERO_DEPTH : sharedBits() >= TINY_BITS && depth >= TINY_BITS / 2;
    }

    /** The working precision here: a small cell near a singular point meets more cancellation than a large one. */
    int precision(int base) {
        int bits = base + Math.min(3 * depth, 768) + Math.max(0, sharedBits() - depth);
        return (bits + 63) / 64 * 64;
    }

    Ball ball(int precision) {
        return Ball.hull(Ball.of(low, precision), Ball.of(high, precision));
    }

    /** The fraction with the least denominator in the cell, from the continued fractions of its ends. */
    Rational simplest() {
        if (holdsZero()) {
            return Rational.ZERO;
        }
        return low.signum() > 0
                ? simplest(low, high)
                : simplest(high.negate(), low.negate()).negate();
    }

    private static Rational simplest(Rational low, Rational high) {
        Rational ceiling = Rational.of(low.ceil());
        if (ceiling.compareTo(high) <= 0) {
            return ceiling;
        }
        Rational whole = Rational.of(low.floor());
        return whole.add(
                simplest(high.subtract(whole).reciprocal(), low.subtract(whole).reciprocal())
                        .reciprocal());
    }

    /** Where an exact zero or 0/0 is most likely: the simplest fraction, and the simplest fraction times pi. */
    List<Real> landmarks(int precision) {
        Real fraction = Real.of(simplest(), precision);
        if (holdsZero()) {
            return List.of(fraction);
        }
        Ball turns = ball(precision).divide(Real.pi(precision).ball());
        Cell scaled = whole(turns.lower().toRational(), turns.upper().toRational());
        return List.of(fraction, Real.pi(precision).multiply(scaled.simplest()));
    }

    /** The cell as a place in a message. */
    String place() {
        return "x = " + Ball.of(simplest(), 64);
    }
}
