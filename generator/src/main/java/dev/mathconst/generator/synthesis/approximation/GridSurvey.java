package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A first look at a function on a grid: it refuses poles and gaps by name, and finds zeros and symmetry. What slips
 * between the points is left to the proof.
 */
final class GridSurvey {
    static final int GAPS = 256;

    private static final int BITS = Curve.SEARCH_BITS;

    /** Enough to tell a top that levels off from one that does not. */
    private static final int CLIMB_BITS = 8;

    private static final int HALVINGS = 112;

    private final Curve curve;
    private final Interval interval;
    private final List<Ball> points;
    private final List<Ball> values = new ArrayList<>();

    GridSurvey(Curve curve, Interval interval) {
        this.curve = curve;
        this.interval = interval;
        this.points = interval.grid(GAPS);
        for (int k = 0; k <= GAPS; k++) {
            try {
                values.add(curve.pointAt(points.get(k), BITS));
            } catch (Curve.UndefinedException e) {
                throw gap(k, e);
            }
        }
        refusePoles();
    }

    boolean isZero() {
        return values.stream().allMatch(Ball::isZero);
    }

    boolean isConstant() {
        return values.stream().allMatch(value -> value.compareMidpoints(values.get(0)) == 0);
    }

    /** Whether some value that is not zero lies below {@code 2^exponent}. */
    boolean fallsBelow(int exponent) {
        return values.subList(1, GAPS).stream().anyMatch(value -> !value.isZero() && value.midpointTop() <= exponent);
    }

    boolean touchesZero() {
        return values.stream().anyMatch(value -> Points.sign(value) * Points.sign(values.get(0)) <= 0);
    }

    /** The largest absolute value on the grid. */
    Ball largest() {
        return values.stream().map(Points::size).reduce(Points::max).orElseThrow();
    }

    private MathException gap(int first, Curve.UndefinedException cause) {
        int last = first;
        while (last < GAPS && !curve.isDefinedAt(points.get(last + 1))) {
            last++;
        }
        if (first == 0 && last == GAPS) {
            return cause;
        }
        Ball from = first == 0 ? points.get(0) : edge(points.get(first), points.get(first - 1), curve::isDefinedAt);
        Ball to = last == GAPS ? points.get(GAPS) : edge(points.get(last), points.get(last + 1), curve::isDefinedAt);
        return new MathException(curve.role() + " is undefined from x = " + curve.name(from) + " to x = "
                        + curve.name(to) + " (" + cause.reason() + "); choose an interval without that part")
                .at(cause.place());
    }

    /** Where a test starts to hold, by halving between a point where it does not and one where it does. */
    private static Ball edge(Ball failing, Ball holding, Predicate<Ball> test) {
        Ball no = failing;
        Ball yes = holding;
        for (int k = 0; k < HALVINGS; k++) {
            Ball middle = Points.between(no, yes, 0.5);
            if (test.test(middle)) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }

    private void refusePoles() {
        for (int k = 0; k <= GAPS; k++) {
            Ball x = points.get(k);
            if (k == 0 || k == GAPS) {
                // An end such as pi/2 is known only to many bits, so a pole there shows as growth without end.
                int known = x.mantissa().bitLength();
                if (known > 2 * BITS && isTop(k, 1) && outgrows(x, known / 2)) {
                    throw curve.pole(x);
                }
            }
            if (isTop(k, 1)) {
                Climb.Top top = climb(k, 1);
                if (!top.settled() && outgrows(top.x(), HALVINGS / 2)) {
                    throw curve.pole(top.x());
                }
            }
        }
    }

    private boolean outgrows(Ball x, int bits) {
        Ball step = interval.step(bits);
        return Stream.of(Points.sum(x, step), Points.difference(x, step))
                .filter(interval::holds)
                .allMatch(near -> Points.less(size(near).multiply(5), size(x).multiply(4)));
    }

    private Ball size(Ball x) {
        return Points.size(curve.pointAt(x, 64));
    }

    /** Whether the absolute value has a local maximum (1) or minimum (-1) at a point of the grid. */
    private boolean isTop(int k, int direction) {
        Ball here = spot(k, direction).height();
        return (k == 0 || Points.less(spot(k - 1, direction).height(), here))
                && !Points.less(here, spot(k + 1, direction).height());
    }

    private Climb.Spot spot(int k, int direction) {
        int index = Math.max(0, Math.min(GAPS, k));
        return new Climb.Spot(points.get(index), Points.size(values.get(index)).multiply(direction));
    }

    private Climb.Top climb(int k, int direction) {
        return Climb.from(
                x -> size(x).multiply(direction),
                spot(k - 1, direction),
                spot(k, direction),
                spot(k + 1, direction),
                CLIMB_BITS);
    }

    /** The zeros, rising. Refuses those through which no polynomial has a bounded relative error. */
    List<Zero> zeros() {
        List<Zero> zeros = new ArrayList<>();
        for (int k = 0; k <= GAPS; k++) {
            Ball near = zeroNear(k);
            if (near != null) {
                Zero.near(near, curve, interval).ifPresent(zeros::add);
            }
        }
        return zeros;
    }

    private @Nullable Ball zeroNear(int k) {
        int sign = Points.sign(values.get(k));
        boolean end = k == 0 || k == GAPS;
        if (sign == 0 || (end && Points.negligible(values.get(k), values.get(k == 0 ? 1 : GAPS - 1), 100))) {
            return points.get(k);
        }
        boolean endIsZero = k == GAPS - 1 && Points.negligible(values.get(GAPS), values.get(k), 100);
        if (k < GAPS && Points.sign(values.get(k + 1)) == -sign && !endIsZero) {
            return edge(points.get(k), points.get(k + 1), x -> Points.sign(curve.pointAt(x, 16)) != sign);
        }
        if (isTop(k, -1) && (k == 0 || Points.sign(values.get(k - 1)) == sign)) {
            Climb.Top top = climb(k, -1);
            return top.settled() ? null : top.x();
        }
        return null;
    }

    /** Whether the function is even (1) or odd (-1) about a center, as far as the interval reaches on both sides. */
    static boolean isSymmetric(Curve curve, Interval interval, Ball center, int sign) {
        Ball reach = Points.min(Points.difference(interval.to(), center), Points.difference(center, interval.from()));
        Ball largest = Ball.of(0, 64);
        for (int k = 1; k <= 24 && Points.sign(reach) > 0; k++) {
            Ball offset = Points.cut(reach, 64).multiply(Ball.ofDouble(k * 0.6180339887498949 % 1, 64));
            Ball right = curve.pointAt(Points.sum(center, offset), BITS);
            Ball left = curve.pointAt(Points.difference(center, offset), BITS);
            largest = Points.max(largest, Points.size(right));
            if (!Points.negligible(right.subtract(left.multiply(sign)), largest, BITS - 16)) {
                return false;
            }
        }
        return true;
    }
}
