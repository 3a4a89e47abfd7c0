package dev.mathconst.generator.math.search;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a local maximum by Brent's parabolas and golden sections. It stops once both ends of the bracket are as high as
 * its best point to the requested bits, so it finds a corner as exactly as a smooth top.
 */
public final class Climb {
    private static final Ball GOLDEN = Ball.ofDouble(0.3819660112501051, 64);

    /** A point and the height there. */
    public record Spot(Ball x, Ball height) {}

    /** The best point; not {@code settled} at a pole or a jump, where no bracket is level. */
    public record Top(Ball x, Ball height, boolean settled) {}

    private final UnaryOperator<Ball> height;
    private final int bits;
    private Spot left;
    private Spot best;
    private Spot right;
    private Spot second;
    private Spot third;

    private Climb(UnaryOperator<Ball> height, Spot left, Spot best, Spot right, int bits) {
        this.height = height;
        this.bits = bits;
        this.left = left;
        this.best = best;
        this.right = right;
        boolean leftHigher = Points.less(right.height, left.height);
        this.second = leftHigher ? left : right;
        this.third = leftHigher ? right : left;
    }

    /** Whether spot k of a rising grid is a local maximum; of a level stretch only the first is. */
    public static boolean isTop(List<Spot> grid, int k) {
        return (k == 0 || Points.less(grid.get(k - 1).height, grid.get(k).height))
                && (k + 1 == grid.size() || !Points.less(grid.get(k).height, grid.get(k + 1).height));
    }

    /** From a local maximum of a grid. */
    public static Top from(UnaryOperator<Ball> height, List<Spot> grid, int k, int bits) {
        return from(
                height, grid.get(Math.max(0, k - 1)), grid.get(k), grid.get(Math.min(grid.size() - 1, k + 1)), bits);
    }

    /** From three rising points of which the middle is highest. It may coincide with a neighbour, at an interval's end. */
    public static Top from(UnaryOperator<Ball> height, Spot left, Spot middle, Spot right, int bits) {
        boolean atLeft = !Points.less(left.x, middle.x);
        Spot start = middle;
        if (atLeft || !Points.less(middle.x, right.x)) {
            Ball inward = Points.cut(Points.difference((atLeft ? right : left).x, middle.x), 8);
            Ball x = Points.sum(middle.x, inward.scaleByTwo(-bits / 2 - 4));
            start = new Spot(x, height.apply(x));
            if (!Points.less(middle.height, start.height)) {
                return new Top(middle.x, middle.height, true);
            }
        }
        return new Climb(height, left, start, right, bits).run();
    }

    private Top run() {
        long firstTop = width().midpointTop();
        // Steps are whole multiples of 2^(grain - 8), and at least 2^grain long.
        long grain = firstTop + Math.min(-3, (best.height.midpointTop() - bits - drop().midpointTop()) / 2 - 3);
        long finest = firstTop - 4L * bits - 80;
        Ball last = width();
        Ball beforeLast = last;
        while (!Points.negligible(drop(), best.height, bits)) {
            Budget.check();
            if (width().midpointTop() <= finest + 3 || Points.sign(best.height) == 0) {
                return new Top(best.x, best.height, false);
            }
            if (width().midpointTop() <= grain + 3 || grain < finest) {
                long missing = drop().midpointTop() - best.height.midpointTop() + bits;
                grain = Math.max(finest, width().midpointTop() - 4 - missing);
            }
            Ball toLeft = Points.difference(left.x, best.x);
            Ball toRight = Points.difference(right.x, best.x);
            Ball longer = Points.less(toRight, toLeft.negate()) ? toLeft : toRight;
            Ball least = Ball.of(1, 64).scaleByTwo(grain);
            Ball step = vertex();
            if (step != null && Points.less(Points.size(step), least) && Points.less(least, beforeLast)) {
                step = least.multiply(Points.sign(longer));
            } else if (step == null
                    || !Points.less(Points.size(step).scaleByTwo(1), beforeLast)
                    || !Points.less(Points.sum(toLeft, least), step)
                    || !Points.less(step, Points.difference(toRight, least))) {
                step = Points.cut(longer, 64).multiply(GOLDEN);
                last = Points.size(longer);
            }
            beforeLast = last;
            last = Points.size(step);
            Ball x = Points.sum(best.x, Points.cut(step, (int) Math.max(0, step.midpointTop() - grain) + 8));
            admit(new Spot(x, height.apply(x)));
        }
        return new Top(best.x, best.height, true);
    }

    private Ball width() {
        return Points.difference(right.x, left.x);
    }

    private Ball drop() {
        return best.height.subtract(Points.min(left.height, right.height)).midpoint();
    }

    /** The step to the vertex of the parabola through the three highest points. */
    private @Nullable Ball vertex() {
        Ball near = Points.difference(second.x, best.x);
        Ball far = Points.difference(third.x, best.x);
        Ball a = near.multiply(third.height.subtract(best.height));
        Ball b = far.multiply(second.height.subtract(best.height));
        Ball divisor = a.subtract(b).scaleByTwo(1);
        return Points.sign(divisor) == 0
                ? null
                : Points.quotient(near.multiply(a).subtract(far.multiply(b)), divisor);
    }

    private void admit(Spot spot) {
        boolean onLeft = Points.less(spot.x, best.x);
        if (Points.less(best.height, spot.height)) {
            left = onLeft ? left : best;
            right = onLeft ? best : right;
            third = second;
            second = best;
            best = spot;
            return;
        }
        left = onLeft ? spot : left;
        right = onLeft ? right : spot;
        if (!Points.less(spot.height, second.height)) {
            third = second;
            second = spot;
        } else if (!Points.less(spot.height, third.height)) {
            third = spot;
        }
    }
}
