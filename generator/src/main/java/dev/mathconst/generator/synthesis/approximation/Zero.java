package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.Optional;

/** A zero of the function. Under relative error the approximation must share it, with its multiplicity. */
final class Zero {
    private static final int MOST_STEPS = 40;

    private final Curve curve;
    private final Interval interval;
    private final int multiplicity;
    private final boolean exact;
    private Ball place;
    private int knownBits = 90;

    private Zero(Curve curve, Interval interval, Ball place, int multiplicity, boolean exact) {
        this.curve = curve;
        this.interval = interval;
        this.place = place;
        this.multiplicity = multiplicity;
        this.exact = exact;
    }

    /** The zero within about 2^-100 widths of x; empty if the function is merely small there. */
    static Optional<Zero> near(Ball x, Curve curve, Interval interval) {
        double nearest = x.toDouble();
        Ball simple = Points.negligible(x, interval.width(), 90) ? Ball.of(0, 64) : Ball.ofDouble(nearest, 64);
        boolean exact = Points.negligible(Points.difference(simple, x), interval.width(), 90)
                && (interval.holds(simple) || curve.isDefinedAt(simple))
                && curve.at(simple, 16).containsZero();
        Ball place = exact ? simple : x;
        double order = Double.NaN;
        Ball slope = null;
        for (int side = -1; side <= 1; side += 2) {
            Ball step = interval.step(50).multiply(side);
            if (!interval.holds(Points.sum(place, step))) {
                continue;
            }
            Ball far = curve.pointAt(Points.sum(place, step), 64);
            order = far.midpointLog2()
                    - curve.pointAt(Points.sum(place, step.scaleByTwo(-1)), 64).midpointLog2();
            if (!(Math.abs(order - Math.rint(order)) < 1e-4 && order >= -0.5 && order <= Limits.DEGREE)) {
                throw unlike(curve, place);
            }
            Ball leading = far.multiply(Math.round(order) % 2 == 0 ? 1 : side);
            if (slope != null && !Points.negligible(leading.subtract(slope), slope, 10)) {
                throw order < 0.5 ? curve.jump(place) : unlike(curve, place);
            }
            slope = leading;
        }
        int multiplicity = (int) Math.round(order);
        return multiplicity == 0
                ? Optional.empty()
                : Optional.of(new Zero(curve, interval, place, multiplicity, exact));
    }

    private static MathException unlike(Curve curve, Ball x) {
        return new MathException(curve.role() + " is zero at x = " + curve.name(x)
                + " in a way that no polynomial follows (as a root, a corner or a flat stretch), so the relative error"
                + " cannot be small there; use error = \"absolute\" or leave that point out");
    }

    int multiplicity() {
        return multiplicity;
    }

    /** Whether the zero is a number of this type. */
    boolean isNumberOf(FloatType type) {
        return exact && type.round(place.mantissa(), place.exponent()) == place.toDouble();
    }

    /** The place, to this many bits of the width: by Newton's steps on the root of that multiplicity, until they vanish. */
    Ball place(int bits) {
        for (int count = 0; !exact && knownBits < bits; count++) {
            if (count == MOST_STEPS) {
                throw unlike(curve, place);
            }
            int aim = Math.min(2 * knownBits - 40, bits + 16);
            Ball step = interval.step(knownBits - 16).multiply(Points.less(place, interval.middle()) ? 1 : -1);
            // Both points lie on the inner side of the zero, where the root is linear in the distance.
            Ball near = root(Points.sum(place, step), aim);
            Ball far = root(Points.sum(place, step.scaleByTwo(1)), aim);
            Ball change = step.subtract(Points.quotient(step.multiply(near), far.subtract(near)));
            place = Points.sum(place, Points.cut(change, aim - knownBits + 32));
            knownBits = Points.negligible(change, step, 8) ? aim : knownBits;
        }
        return place;
    }

    private Ball root(Ball x, int bits) {
        Ball size = Points.size(curve.pointAt(x, bits));
        return multiplicity == 1 ? size : size.root(multiplicity).midpoint();
    }
}
