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
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Taylor coefficients from samples, and Padé approximants. */
public final class Expansions {
    private Expansions() {}

    /** A rational function, lowest powers first. */
    public record Ratio(List<Real> numerator, List<Real> denominator) {}

    /**
     * The Taylor coefficients of a function that has no formula, from the polynomial through points close around {@code
     * at}, which need not be in the domain itself. The radii are estimates: the change made by the last four points. The
     * points on each side alone must give the same coefficients, which they do not at a kink.
     */
    public static List<Real> sampledTaylor(RealFunction f, Real at, int degree, int precision) {
        int spacing = Math.max(24, precision / 16);
        // Closer points leave out a kink or a pole that is only near.
        return checkedTaylor(f, at, degree, precision, spacing)
                .or(() -> checkedTaylor(f, at, degree, precision, precision / 2))
                .orElseThrow(() -> new MathException("taylor: the function is not smooth at " + at
                        + ", so it has no derivative of that order there"));
    }

    private static Optional<List<Real>> checkedTaylor(RealFunction f, Real at, int degree, int precision, int spacing) {
        int count = degree + 8 + 3 * precision / (2 * spacing);
        long scale = at.ball().containsZero() ? 0 : Math.min(0, at.ball().midpointTop());
        int bits = precision + 64 + (degree + 2) * (spacing + 2) + 2 * count;
        Ball center = at.withPrecision(bits).ball();
        Ball unit = Ball.of(1, bits).scaleByTwo(scale - spacing);
        List<NewtonForm> fits = Stream.<IntUnaryOperator>of(
                        j -> j % 2 == 0 ? j + 1 : -j, j -> 2 * j + 1, j -> -2 * j - 1)
                .map(place -> NewtonForm.of(f, center, j -> unit.multiply(place.applyAsInt(j)), count, degree + 2))
                .toList();
        NewtonForm both = fits.get(0);
        List<Real> coefficients = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            Ball change = both.change(k);
            Magnitude drift = both.fine[k + 1].multiply(2L * k + 2).upperBound().multiply(center.radius());
            Magnitude jump = fits.get(1).fine[k].subtract(fits.get(2).fine[k]).lowerBound();
            Magnitude doubt =
                    fits.get(1).change(k).upperBound().add(fits.get(2).change(k).upperBound());
            if (jump.compareTo(doubt.scaleByTwo(12)) > 0
                    || (change.lowerBound().top() > both.fine[k].upperBound().top() - 32
                            && change.lowerBound().top() > -precision / 2)) {
                return Optional.empty();
            }
            // A kink in a higher derivative spoils the digits beyond the jump that it leaves here.
            Magnitude error = change.upperBound().add(drift).add(jump);
            coefficients.add(Real.of(both.fine[k].widen(error).withPrecision(precision)));
        }
        return Optional.of(coefficients);
    }

    /** The lowest coefficients of the polynomial through some samples, and of that through all but the last four. */
    private static final class NewtonForm {
        final Ball[] fine;
        private final Ball[] coarse;

        private NewtonForm(Ball[] nodes, Ball[] differences, int length) {
            fine = monomials(nodes, differences, nodes.length, length);
            coarse = monomials(nodes, differences, nodes.length - 4, length);
        }

        static NewtonForm of(RealFunction f, Ball center, IntFunction<Ball> offset, int count, int length) {
            Ball[] nodes = new Ball[count];
            Ball[] differences = new Ball[count];
            for (int j = 0; j < count; j++) {
                nodes[j] = offset.apply(j);
                differences[j] = Sampling.at(
                                "taylor", f, Real.of(center.midpoint().add(nodes[j])))
                        .ball();
            }
            for (int order = 1; order < count; order++) {
                Budget.check();
                for (int j = count - 1; j >= order; j--) {
                    differences[j] =
                            differences[j].subtract(differences[j - 1]).divide(nodes[j].subtract(nodes[j - order]));
                }
            }
            return new NewtonForm(nodes, differences, length);
        }

        Ball change(int k) {
            return fine[k].subtract(coarse[k]);
        }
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
