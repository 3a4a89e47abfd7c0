package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Integers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves one point to each root of a polynomial, by Aberth's iteration (Math. Comp. 27, 1973). It proves nothing.
 *
 * <p>Points start on the circles that the Newton polygon of the coefficients gives (Bini, Numer. Algorithms 13, 1996). A
 * point stops when the value there cannot be told from zero, or when it has as many bits as were asked for.
 */
final class AberthIteration {
    private static final int SWEEPS = 100;
    private static final int NEWTON_STEPS = 40;
    /** Turns the starting points off every axis of symmetry. */
    private static final double START_ANGLE = 0.7;

    private final DiscPolynomial polynomial;
    private final Disc[] points;
    /** The points as doubles, for the distances that doubles resolve. */
    private final double[][] rough;

    /** The constant coefficient is not exactly zero. */
    AberthIteration(DiscPolynomial polynomial) {
        this.polynomial = polynomial;
        int n = polynomial.degree();
        points = new Disc[n];
        rough = new double[n][];
        List<Disc> start = circles(IntStream.rangeClosed(0, n)
                .mapToDouble(k -> log2(polynomial.coefficient(k)))
                .toArray());
        for (int k = 0; k < n; k++) {
            set(k, start.get(k));
        }
    }

    List<Disc> points() {
        return List.of(points);
    }

    private void set(int k, Disc z) {
        points[k] = z;
        rough[k] = new double[] {z.re().toDouble(), z.im().toDouble()};
    }

    private static double log2(Disc value) {
        return Ball.of(value.upperBound(), Long.SIZE).midpointLog2();
    }

    /** For each edge of the upper hull of these logarithms, as many points as it is long, at the radius of its slope. */
    private static List<Disc> circles(double[] sizes) {
        List<Disc> points = new ArrayList<>();
        int degree = sizes.length - 1;
        for (int from = 0, to; from < degree; from = to) {
            to = from + 1;
            for (int k = to + 1; k <= degree; k++) {
                if ((sizes[k] - sizes[from]) / (k - from) >= (sizes[to] - sizes[from]) / (to - from)) {
                    to = k;
                }
            }
            double logRadius = (sizes[from] - sizes[to]) / (to - from);
            long whole = (long) Math.floor(logRadius);
            double radius = StrictMath.pow(2, logRadius - (double) whole);
            for (int k = from; k < to; k++) {
                double angle = 2 * Math.PI * ((double) (k - from) / (to - from) + (double) from / degree) + START_ANGLE;
                points.add(Disc.point(
                        Ball.ofDouble(radius * StrictMath.cos(angle), 53).scaleByTwo(whole),
                        Ball.ofDouble(radius * StrictMath.sin(angle), 53).scaleByTwo(whole)));
            }
        }
        return points;
    }

    /** Iterates the points of these indices, at this precision. */
    void run(List<Integer> indices, int bits) {
        List<Integer> open = new ArrayList<>(indices);
        for (int sweep = 0; sweep < SWEEPS + points.length && !open.isEmpty(); sweep++) {
            List<Integer> moving = new ArrayList<>();
            for (int k : open) {
                if (step(k, bits)) {
                    moving.add(k);
                }
            }
            open = moving;
        }
    }

    /** {@code z -= N / (1 - S)}, with Newton's step N. False once the point has stopped. */
    private boolean step(int k, int bits) {
        Disc z = points[k].center(bits);
        Disc value = polynomial.at(z, bits);
        if (value.lowerBound().isZero()) {
            return false;
        }
        Disc slope = polynomial.derivative().at(z, bits);
        if (slope.isCenteredAtZero()) {
            set(k, z.times(Disc.point(Ball.of(1, bits), Ball.of(1, bits).scaleByTwo(-bits / 2))));
            return true;
        }
        Disc newton = value.over(slope);
        double[] sum = repulsion(k, newton);
        // The step is N - N S / (S - 1), so doubles limit only its small second term.
        double[] factor = quotient(sum[0], sum[1], sum[0] - 1, sum[1]);
        Disc step = Double.isFinite(factor[0] + factor[1])
                ? newton.minus(newton.times(Disc.point(Ball.ofDouble(factor[0], 53), Ball.ofDouble(factor[1], 53))))
                : newton;
        set(k, z.minus(step));
        return newton.top() > z.top() - bits + 4;
    }

    /** {@code S = sum N / (z - other)}. */
    private double[] repulsion(int k, Disc newton) {
        double re = newton.re().toDouble();
        double im = newton.im().toDouble();
        double size = Math.abs(rough[k][0]) + Math.abs(rough[k][1]);
        double[] sum = {0, 0};
        for (int j = 0; j < points.length; j++) {
            double x = rough[k][0] - rough[j][0];
            double y = rough[k][1] - rough[j][1];
            double gap = Math.abs(x) + Math.abs(y);
            double[] term = {0, 0};
            if (gap > 0x1p-24 * size && gap > 0x1p-400 && gap < 0x1p400) {
                term = quotient(re, im, x, y);
            } else if (j != k && !points[k].minus(points[j]).isCenteredAtZero()) {
                Disc ratio =
                        newton.center(Long.SIZE).over(points[k].minus(points[j]).center(Long.SIZE));
                term = new double[] {ratio.re().toDouble(), ratio.im().toDouble()};
            }
            sum[0] += term[0];
            sum[1] += term[1];
        }
        return sum;
    }

    private static double[] quotient(double a, double b, double c, double d) {
        double norm = c * c + d * d;
        return new double[] {(a * c + b * d) / norm, (b * c - a * d) / norm};
    }

    /**
     * Starts the m points of a tight cluster anew, which would otherwise close in by a few bits a sweep. Its center is
     * a simple root of the derivative of order m - 1, and the Taylor coefficients there give the circles.
     */
    void restart(List<Integer> cluster, Disc hull, int bits) {
        List<DiscPolynomial> derivatives = Stream.iterate(polynomial, DiscPolynomial::derivative)
                .limit(cluster.size() + 1L)
                .toList();
        int m = cluster.size();
        Disc center = hull.center(bits);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Disc value = derivatives.get(m - 1).at(center, bits);
            Disc slope = derivatives.get(m).at(center, bits);
            if (slope.lowerBound().isZero()) {
                return;
            }
            if (value.lowerBound().isZero()) {
                break;
            }
            center = center.minus(value.over(slope));
        }
        if (!center.mayMeet(hull)) {
            return;
        }
        double[] sizes = new double[m + 1];
        for (int k = 0; k <= m; k++) {
            sizes[k] = log2(derivatives.get(k).at(center, bits)) - Integers.log2(Integers.factorial(k));
        }
        // Points that are closer than the precision resolves would fall on one another.
        sizes[0] = Math.max(sizes[0], sizes[m] + (double) m * (center.top() - bits + 16));
        List<Disc> offsets = circles(sizes);
        for (int k = 0; k < m; k++) {
            set(cluster.get(k), center.minus(offsets.get(k)));
        }
    }
}
