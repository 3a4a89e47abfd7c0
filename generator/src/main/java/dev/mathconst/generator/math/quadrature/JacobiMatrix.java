package dev.mathconst.generator.math.quadrature;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric tridiagonal matrix of a recurrence {@code P[k+1] = (x - a[k]) P[k] - b[k] P[k-1]}. Its eigenvalues are
 * the nodes of the Gauss rule (Golub and Welsch 1969).
 *
 * <p>Bisection finds each in doubles, and Newton's method doubles its bits up to the precision. The
 * residual of the eigenvector then bounds the eigenvalue's error, and over the gap to the next the vector's (Davis and
 * Kahan), so no radius has to pass through the recurrence.
 */
public final class JacobiMatrix {

    private final List<Real> a;
    private final List<Real> b;
    private final int n;
    private final int precision;
    private final double[] roughA;
    private final double[] roughB;
    private final boolean symmetric;
    private final Map<Integer, Row[]> rowsByPrecision = new HashMap<>();

    /** The diagonal entry, and the one before it with its square and reciprocal. */
    private record Row(Ball diagonal, Ball before, Ball square, Ball inverse) {}

    /**
     * What the recurrence gives at x, for the vector scaled to length 1.
     *
     * @param last the absolute value of the last component
     */
    private record Eigenpair(Ball x, Magnitude residual, Ball last) {
        Ball node() {
            return x.widen(residual);
        }
    }

    /** {@code b[0]} is the integral of the weight function, and its precision is the one to work at. */
    JacobiMatrix(List<Real> a, List<Real> b) {
        this.a = a;
        this.b = b;
        n = a.size();
        precision = b.get(0).precision();
        roughA = a.stream().mapToDouble(Real::toDouble).toArray();
        roughB = b.stream().mapToDouble(Real::toDouble).toArray();
        symmetric = a.stream().allMatch(Real::isZero);
    }

    Rule rule() {
        if (n == 1) {
            return new Rule(a, b, b.get(0));
        }
        Eigenpair[] pairs = new Eigenpair[n];
        Ball[] nodes = new Ball[n];
        int first = symmetric ? n / 2 : 0;
        for (int k = first; k < n; k++) {
            pairs[k] = symmetric && 2 * k + 1 == n ? at(Ball.of(0, precision)) : refine(estimate(k));
            nodes[k] = pairs[k].node();
            if (n - 1 - k < first) {
                nodes[n - 1 - k] = nodes[k].negate();
            }
        }
        Ball scale = b.stream().map(Real::ball).reduce(Ball::multiply).orElseThrow();
        Real[] points = new Real[n];
        Real[] weights = new Real[n];
        for (int k = first; k < n; k++) {
            Real atZero = nodes[k].containsZero() ? weightAtZero() : null;
            points[k] = atZero != null ? Real.of(0, precision) : Real.of(nodes[k]);
            weights[k] = Real.of(weight(pairs[k], nodes, k, scale));
            if (atZero != null || (symmetric && n == 2)) {
                weights[k] = atZero != null ? atZero : b.get(0).divide(2);
            }
            if (n - 1 - k < first) {
                points[n - 1 - k] = points[k].negate();
                weights[n - 1 - k] = weights[k];
            }
        }
        return new Rule(List.of(points), List.of(weights), b.get(0));
    }

    /** {@code b[0] ... b[n-1] / (P'[n](x) last)^2}, which keeps its relative accuracy however small it is. */
    private Ball weight(Eigenpair pair, Ball[] nodes, int k, Ball scale) {
        Budget.check();
        Ball slope = Ball.of(1, precision);
        Magnitude inverseGap = Magnitude.ZERO;
        for (int j = 0; j < n; j++) {
            if (j != k) {
                Ball distance = j < k ? nodes[k].subtract(nodes[j]) : nodes[j].subtract(nodes[k]);
                if (!distance.isPositive()) {
                    throw new UndecidedException("the nodes of the rule could not be told apart");
                }
                slope = slope.multiply(distance);
                if (Math.abs(j - k) == 1) {
                    inverseGap = inverseGap.max(Magnitude.ONE.divide(distance.lowerBound()));
                }
            }
        }
        Ball last = pair.last.widen(pair.residual.multiply(inverseGap).scaleByTwo(1));
        return scale.divide(slope.multiply(last).square());
    }

    /** The weight of the node 0, exact where the recurrence is; null unless 0 is certainly a node. */
    private @Nullable Real weightAtZero() {
        Real previous = Real.of(0, precision);
        Real value = Real.of(1, precision);
        Real norm = value;
        Real sum = previous;
        for (int k = 0; k < n; k++) {
            Budget.check();
            norm = k == 0 ? norm : norm.multiply(b.get(k));
            sum = sum.add(value.square().divide(norm));
            Real next =
                    a.get(k).multiply(value).add(b.get(k).multiply(previous)).negate();
            previous = value;
            value = next;
        }
        return value.isZero() ? b.get(0).divide(sum) : null;
    }

    private double estimate(int rank) {
        double reach = 0;
        for (int k = 0; k < n; k++) {
            reach = Math.max(reach, Math.abs(roughA[k]) + (k == 0 ? 0 : Math.sqrt(roughB[k])));
        }
        return bisect(roughA, roughB, rank, 3 * reach);
    }

    /** The eigenvalue that has {@code rank} smaller ones, by the signs of the pivots (Sturm). None is beyond the bound. */
    public static double bisect(double[] diagonal, double[] squares, int rank, double bound) {
        Budget.check();
        double low = -bound;
        double high = bound;
        for (int step = 0; step < 64; step++) {
            double middle = (low + high) / 2;
            double pivot = 1;
            int below = 0;
            for (int k = 0; k < diagonal.length; k++) {
                pivot = diagonal[k] - middle - (k == 0 ? 0 : squares[k] / pivot);
                pivot = pivot == 0 ? Double.MIN_NORMAL : pivot;
                below += pivot < 0 ? 1 : 0;
            }
            if (below > rank) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private Eigenpair refine(double start) {
        int halvings = 0;
        while ((precision >> halvings) > 96) {
            halvings++;
        }
        Ball x = newton(Ball.ofDouble(start, 128));
        for (; halvings >= 0; halvings--) {
            x = newton(x.withPrecision(Math.min(precision, (precision >> halvings) + 64))
                    .midpoint());
        }
        return at(x);
    }

    private Ball newton(Ball x) {
        Budget.check();
        Row[] rows = rowsByPrecision.computeIfAbsent(x.precision(), this::rows);
        Ball value = Ball.of(1, x.precision());
        Ball previous = Ball.of(0, x.precision());
        Ball slope = previous;
        Ball previousSlope = previous;
        for (int k = 0; k < n; k++) {
            Ball shifted = symmetric ? x : x.subtract(rows[k].diagonal).midpoint();
            Ball nextSlope = shifted.multiply(slope).add(value).subtract(rows[k].square.multiply(previousSlope));
            Ball next = shifted.multiply(value).subtract(rows[k].square.multiply(previous));
            previous = value;
            previousSlope = slope;
            value = next.midpoint();
            slope = nextSlope.midpoint();
        }
        return slope.isZero() ? x : x.subtract(value.divide(slope)).midpoint();
    }

    private Eigenpair at(Ball x) {
        Budget.check();
        Row[] rows = rowsByPrecision.computeIfAbsent(x.precision(), this::rows);
        Ball previous = Ball.of(0, x.precision());
        Ball component = Ball.of(1, x.precision());
        Ball norm = component;
        Magnitude residual = Magnitude.ZERO;
        for (int k = 0; ; k++) {
            Ball rest = (symmetric ? x : x.subtract(rows[k].diagonal))
                    .multiply(component)
                    .subtract(rows[k].before.multiply(previous));
            if (k == n - 1) {
                Ball length = norm.sqrt();
                return new Eigenpair(
                        x,
                        residual.add(rest.upperBound()).divide(length.lowerBound()),
                        component.abs().divide(length));
            }
            Ball next = rest.multiply(rows[k + 1].inverse);
            residual = residual.add(next.radius().multiply(rows[k + 1].before.upperBound()));
            previous = component;
            component = next.midpoint();
            norm = norm.add(component.multiply(component));
        }
    }

    private Row[] rows(int bits) {
        Row[] rows = new Row[n];
        for (int k = 0; k < n; k++) {
            Budget.check();
            Ball square = b.get(k).ball().withPrecision(bits);
            Ball before = square.sqrt();
            rows[k] = new Row(a.get(k).ball().withPrecision(bits), before, square.midpoint(), before.reciprocal());
        }
        return rows;
    }
}
