package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first reference of the exchange. Each point is as far as can be from those before it, so the points spread over
 * the bands as the extrema of the optimum do. A uniform start has a level so small that long designs never recover.
 */
final class LejaPoints {
    private LejaPoints() {}

    private static final class Candidate {
        final Ripple point;
        final double sin;
        final double cos;
        /** The logarithm of the weight times the distances to the points taken. */
        double score;

        Candidate(Goal goal, int band, double position) {
            Ball exact = Ball.ofDouble(position, 64);
            point = new Ripple(band, exact, 1, Ball.of(0, 64));
            double frequency = goal.low(band) + position * goal.width(band);
            sin = StrictMath.sin(Math.PI / 2 * frequency);
            cos = StrictMath.cos(Math.PI / 2 * frequency);
            Ball factor = goal.at(band, exact).factor();
            Ball inside = goal.at(band, Ball.ofDouble(0.5, 64)).factor();
            boolean vanishes = !factor.isPositive() || factor.midpointTop() < inside.midpointTop() - 40;
            score = vanishes
                    ? Double.NEGATIVE_INFINITY
                    : (Integers.log2(factor.mantissa()) + (double) factor.exponent()) * StrictMath.log(2);
        }
    }

    static List<Ripple> of(Goal goal) {
        int count = goal.terms() + 1;
        double total =
                IntStream.range(0, goal.bandCount()).mapToDouble(goal::width).sum();
        List<Candidate> candidates = new ArrayList<>();
        for (int band = 0; band < goal.bandCount(); band++) {
            int steps = 16 + (int) (8 * count * Math.sqrt(goal.width(band) / total));
            for (int k = 0; k <= steps; k++) {
                Budget.check();
                candidates.add(new Candidate(goal, band, ChebyshevNodes.share(k, steps)));
            }
        }
        List<Ripple> points = new ArrayList<>();
        while (points.size() < count) {
            Budget.check();
            Candidate best = Collections.max(candidates, Comparator.comparingDouble(c -> c.score));
            if (!Double.isFinite(best.score)) {
                throw new MathException("remez: the bands are too narrow for so many taps");
            }
            points.add(best.point);
            for (Candidate other : candidates) {
                double a = best.sin * other.cos;
                double b = best.cos * other.sin;
                other.score += StrictMath.log(Math.abs((a - b) * (a + b)));
            }
        }
        points.sort(Ripple.BY_FREQUENCY);
        return points;
    }
}
