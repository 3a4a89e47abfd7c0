package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.linear.LinearSystem;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Taylor coefficients from samples, and Padé approximants. */
public final class Expansions {
    private Expansions() {}

    /** A rational function, lowest powers first. */
    public record Ratio(List<Real> numerator, List<Real> denominator) {}

    /**
     * The Taylor coefficients of a function that has no formula, from the polynomial through points close around {@code
     * at}, which need not be in the domain itself. The radii are estimates: the change made by the last four points.
     */
    public static List<Real> sampledTaylor(RealFunction f, Real at, int degree, int precision) {
        int spacing = Math.max(24, precision / 16);
        int count = degree + 8 + 3 * precision / (2 * spacing);
        long scale = at.ball().containsZero() ? 0 : Math.min(0, at.ball().midpointTop());
        int bits = precision + 64 + (degree + 2) * (spacing + 2) + 2 * count;
        Ball center = at.withPrecision(bits).ball();
        Ball[] nodes = new Ball[count];
        Ball[] differences = new Ball[count];
        for (int j = 0; j < count; j++) {
            nodes[j] = Ball.of(j % 2 == 0 ? j + 1 : -j, bits).scaleByTwo(scale - spacing);
            differences[j] = Sampling.at("taylor", f, Real.of(center.midpoint().add(nodes[j])))
                    .ball();
        }
        for (int order = 1; order < count; order++) {
            Budget.check();
            for (int j = count - 1; j >= order; j--) {
                differences[j] =
                        differences[j].subtract(differences[j - 1]).divide(nodes[j].subtract(nodes[j - order]));
            }
        }
        Ball[] fine = monomials(nodes, differences, count, degree + 2);
        Ball[] coarse = monomials(nodes, differences, count - 4, degree + 2);
        List<Real> coefficients = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            Ball change = fine[k].subtract(coarse[k]);
            if (change.lowerBound().top() > fine[k].upperBound().top() - 32
                    && change.lowerBound().top() > -precision / 2) {
                throw new MathException("taylor: the function is not smooth at " + at);
            }
            Magnitude drift = fine[k + 1].multiply(2L * k + 2).upperBound().multiply(center.radius());
            coefficients.add(
                    Real.of(fine[k].widen(change.upperBound().add(drift)).withPrecision(precision)));
        }
        return coefficients;
    }

    /** The lowest coefficients of the Newton form on the first {@code count} nodes. */
    private static Ball[] monomials(Ball[] nodes, Ball[] differences, int count, int length) {
        Ball[] result = new Ball[length];
        Arrays.fill(result, Ball.of(0, nodes[0].precision()));
        for (int j = count - 1; j >= 0; j--) {
            for (int k = length - 1; k >= 0; k--) {
                result[k] = (k == 0 ? differences[j] : result[k - 1]).subtract(result[k].multiply(nodes[j]));
            }
        }
        return result;
    }

    /** The ratio of degrees m and n, its denominator starting with 1, that matches all m + n + 1 terms of the series. */
    public static Ratio pade(List<Real> series, int m, int n) {
        // A singular system may still have a solution with a shorter denominator.
        for (int order = n; order >= 0; order--) {
            List<Real> denominator;
            try {
                denominator = denominator(series, m, order, n);
            } catch (LinearSystem.SingularException e) {
                continue;
            }
            Real zero = series.get(0).multiply(0);
            Series product = Series.of(m + n + 1, series::get)
                    .multiply(Series.of(m + n + 1, k -> k <= n ? denominator.get(k) : zero));
            if (IntStream.rangeClosed(m + order + 1, m + n)
                    .allMatch(k -> product.get(k).signum() == 0)) {
                return new Ratio(product.truncate(m + 1).coefficients(), denominator);
            }
        }
        throw new MathException(
                "pade: no approximant of type (" + m + ", " + n + ") matches the series; change m or n by one");
    }

    private static List<Real> denominator(List<Real> series, int m, int order, int n) {
        Real zero = series.get(0).multiply(0);
        List<List<Real>> matrix = new ArrayList<>();
        List<Real> right = new ArrayList<>();
        for (int k = m + 1; k <= m + order; k++) {
            int row = k;
            matrix.add(IntStream.rangeClosed(1, order)
                    .mapToObj(j -> row >= j ? series.get(row - j) : zero)
                    .toList());
            right.add(series.get(k).negate());
        }
        List<Real> denominator = new ArrayList<>(List.of(zero.add(1)));
        denominator.addAll(LinearSystem.solve(matrix, right));
        denominator.addAll(Collections.nCopies(n - order, zero));
        return denominator;
    }
}
