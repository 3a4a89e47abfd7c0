package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.search.Climb;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
        List<Climb.Spot> sizes = spots(1);
        for (int k = 0; k <= GAPS; k++) {
            if (Climb.isTop(sizes, k)) {
                Climb.Top top = Climb.from(this::size, sizes, k, CLIMB_BITS);
                // An end such as pi/2 is known only to many bits, so a pole there shows as growth without end.
                boolean inexactEnd = k % GAPS == 0 && points.get(k).mantissa().bitLength() > 2 * BITS;
                if (!top.settled() || inexactEnd) {
                    curve.refuseBreak(top.x(), top.settled() ? 2 * BITS : HALVINGS, false);
                }
            }
        }
    }

    private Ball size(Ball x) {
        return Points.size(curve.pointAt(x, 64));
    }

    /** The absolute values on the grid (1), or their negatives (-1). */
    private List<Climb.Spot> spots(int direction) {
        return IntStream.rangeClosed(0, GAPS)
                .mapToObj(k ->
                        new Climb.Spot(points.get(k), Points.size(values.get(k)).multiply(direction)))
                .toList();
    }

    /** The zeros, rising. Refuses those through which no polynomial has a bounded relative error. */
    List<Zero> zeros() {
        List<Zero> zeros = new ArrayList<>();
        List<Climb.Spot> depths = spots(-1);
        for (int k = 0; k <= GAPS; k++) {
            Ball near = zeroNear(k, depths);
            if (near != null) {
                Zero.near(near, curve, interval).ifPresent(zeros::add);
            }
        }
        return zeros;
    }

    private @Nullable Ball zeroNear(int k, List<Climb.Spot> depths) {
        int sign = Points.sign(values.get(k));
        boolean end = k == 0 || k == GAPS;
        if (sign == 0 || (end && Points.negligible(values.get(k), values.get(k == 0 ? 1 : GAPS - 1), 100))) {
            return points.get(k);
        }
        boolean endIsZero = k == GAPS - 1 && Points.negligible(values.get(GAPS), values.get(k), 100);
        if (k < GAPS && Points.sign(values.get(k + 1)) == -sign && !endIsZero) {
            return edge(points.get(k), points.get(k + 1), x -> Points.sign(curve.pointAt(x, 16)) != sign);
        }
        if (Climb.isTop(depths, k) && (k == 0 || Points.sign(values.get(k - 1)) == sign)) {
            Climb.Top top = Climb.from(x -> size(x).negate(), depths, k, CLIMB_BITS);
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
