package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a slow function during the search: a Chebyshev series on each of a few cells, made on first use. A
 * series is taken once its last coefficients are negligible; a cell where that would take too many nodes is halved.
 */
final class Interpolant {
    /** Bits that the nodes have beyond those of the search. */
    static final int GUARD = 48;

    private static final int BITS = Curve.SEARCH_BITS + GUARD;
    private static final int WANTED = BITS - 16;
    private static final int FIRST_GAPS = 16;
    private static final int MOST_GAPS = 256;
    private static final int MOST_HALVINGS = 4;

    private final Interval cell;
    private final UnaryOperator<Ball> function;
    private final int depth;

    private boolean sampled;
    private List<Ball> series = List.of();
    private Magnitude error = Magnitude.ZERO;
    private List<Interpolant> halves = List.of();

    Interpolant(Interval cell, UnaryOperator<Ball> function) {
        this(cell, function, 0);
    }

    private Interpolant(Interval cell, UnaryOperator<Ball> function, int depth) {
        this.cell = cell;
        this.function = function;
        this.depth = depth;
    }

    /** The value with an estimated radius, or null where no series converged. */
    @Nullable
    Ball at(Ball x) {
        if (!sampled) {
            sampled = true;
            sample();
        }
        if (!halves.isEmpty()) {
            return halves.get(Points.less(x, halves.get(1).cell.from()) ? 0 : 1).at(x);
        }
        if (series.isEmpty() || !cell.holds(x)) {
            return null;
        }
        Ball offset = Points.difference(x, Points.middle(cell.from(), cell.to()));
        Ball twice = Points.quotient(Points.cut(offset, BITS).scaleByTwo(2), Points.cut(cell.width(), BITS));
        Ball next = Ball.of(0, BITS);
        Ball afterNext = next;
        for (int k = series.size() - 1; k >= 1; k--) {
            Ball current =
                    series.get(k).add(twice.multiply(next)).subtract(afterNext).midpoint();
            afterNext = next;
            next = current;
        }
        return series.get(0)
                .add(twice.multiply(next).scaleByTwo(-1))
                .subtract(afterNext)
                .midpoint()
                .widen(error);
    }

    private void sample() {
        try {
            Ball[] values = new Ball[0];
            for (int gaps = FIRST_GAPS; gaps <= MOST_GAPS; gaps *= 2) {
                Ball[] cosines = ChebyshevNodes.cosines(gaps, BITS).stream()
                        .map(c -> c.ball().midpoint())
                        .toArray(Ball[]::new);
                values = refine(values, cosines, gaps);
                long top =
                        Arrays.stream(values).mapToLong(Ball::midpointTop).max().orElseThrow();
                long tail = Long.MIN_VALUE;
                for (int k = gaps - 3; k <= gaps; k++) {
                    tail = Math.max(tail, coefficient(values, cosines, k).midpointTop());
                }
                if (top - tail >= WANTED) {
                    Ball[] all = values;
                    series = IntStream.range(0, gaps)
                            .mapToObj(k -> coefficient(all, cosines, k))
                            .toList();
                    error = Magnitude.powerOfTwo(Math.max(top, -(1L << 40)) - WANTED + 4);
                    return;
                }
                if (gaps > FIRST_GAPS && (top - tail) * MOST_GAPS < (long) WANTED * (gaps - 3)) {
                    break;
                }
            }
        } catch (MathException | UndecidedException undefinedSomewhere) {
            // The halves, or the function itself, serve the points where it is defined.
        }
        if (depth < MOST_HALVINGS) {
            Ball middle = cell.middle();
            halves = List.of(
                    new Interpolant(new Interval(cell.from(), middle), function, depth + 1),
                    new Interpolant(new Interval(middle, cell.to()), function, depth + 1));
        }
    }

    private Ball[] refine(Ball[] coarse, Ball[] cosines, int gaps) {
        Ball middle = Points.middle(cell.from(), cell.to());
        Ball half = Points.cut(cell.width(), BITS).scaleByTwo(-1);
        Ball[] values = new Ball[gaps + 1];
        for (int k = 0; k <= gaps; k++) {
            Ball x = k == 0 ? cell.to() : k == gaps ? cell.from() : Points.sum(middle, half.multiply(cosines[k]));
            values[k] = k % 2 == 0 && coarse.length > 0 ? coarse[k / 2] : Points.cut(function.apply(x), BITS);
        }
        return values;
    }

    private static Ball coefficient(Ball[] values, Ball[] cosines, int k) {
        Budget.check();
        int gaps = values.length - 1;
        Ball sum = Ball.of(0, BITS);
        for (int j = 0; j <= gaps; j++) {
            Ball term = values[j].multiply(cosines[gaps - Math.abs(j * k % (2 * gaps) - gaps)]);
            sum = sum.add(j == 0 || j == gaps ? term.scaleByTwo(-1) : term);
        }
        return sum.divide(k == 0 ? gaps : gaps / 2).midpoint();
    }
}
