package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The first coefficients of {@code f = c0 + c1 T1(t) + c2 T2(t) + ...}, where t runs from -1 to 1 over an interval.
 *
 * <p>They come from Gauss-Chebyshev sums on about twice as many nodes each round, until two rounds agree to the
 * precision; the radii are estimates. A function that is not smooth at an end is integrated by {@link TanhSinh} instead.
 */
public final class ChebyshevSeries {
    private static final String NAME = "chebyshev_series";

    /** How many Taylor coefficients beyond the degree must show a pattern of zeros before samples are asked. */
    private static final int PATTERN = 32;

    private final RealFunction f;
    private final Real center;
    private final Real halfWidth;
    private final int degree;
    private final int precision;

    private ChebyshevSeries(RealFunction f, Real a, Real b, int degree, int precision) {
        this.f = f;
        this.center = a.add(b).divide(2);
        this.halfWidth = b.subtract(a).divide(2);
        this.degree = degree;
        this.precision = precision;
    }

    public static List<Real> of(RealFunction f, Real a, Real b, int degree, int precision) {
        return new ChebyshevSeries(f, a, b, degree, precision).compute();
    }

    /** Coefficients that vanish by parity, or those of a polynomial, are given exactly. */
    private List<Real> compute() {
        List<Real> taylor = taylor();
        Real probe = Real.of(Rational.of(709, 1000), precision);
        boolean ends = !taylor.isEmpty()
                && taylor.subList(taylor.size() - PATTERN / 2, taylor.size()).stream()
                        .allMatch(Real::isZero);
        if (ends && agrees(taylor, probe) && agrees(taylor, probe.negate())) {
            return fromPowers(taylor).subList(0, degree + 1);
        }
        List<Ball> sampled = sampled();
        Real right = at(probe);
        Real left = at(probe.negate());
        boolean even = vanishes(taylor, 1) && right.subtract(left).ball().containsZero();
        boolean odd = vanishes(taylor, 0) && right.add(left).ball().containsZero();
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> (k % 2 == 0 ? odd : even) && sampled.get(k).containsZero()
                        ? Real.of(0, precision)
                        : Real.of(sampled.get(k)))
                .toList();
    }

    /** The Taylor coefficients in t; none if they are not to be had. */
    private List<Real> taylor() {
        try {
            return f.formula(precision)
                    .map(formula -> formula.expand(center.withPrecision(precision), degree + 1 + PATTERN))
                    .map(series -> Series.of(series.length(), k -> series.get(k).multiply(halfWidth.pow(k)))
                            .coefficients())
                    .orElse(List.of());
        } catch (MathException | UndecidedException notAnalytic) {
            return List.of();
        }
    }

    private static boolean vanishes(List<Real> taylor, int parity) {
        return !taylor.isEmpty()
                && IntStream.range(0, taylor.size())
                        .allMatch(k -> k % 2 != parity || taylor.get(k).isZero());
    }

    /** Whether the function is this polynomial, judged exactly at t where that is possible. */
    private boolean agrees(List<Real> powers, Real t) {
        Real value = Real.of(0, precision);
        for (int k = powers.size() - 1; k >= 0; k--) {
            value = value.multiply(t).add(powers.get(k));
        }
        return value.subtract(at(t)).ball().containsZero();
    }

    /** Horner's rule in the Chebyshev basis, by {@code 2 t T(k) = T(k+1) + T(|k-1|)}. */
    private List<Real> fromPowers(List<Real> powers) {
        Real zero = Real.of(0, precision);
        List<Real> result = Collections.nCopies(powers.size() + 1, zero);
        for (int n = powers.size() - 1; n >= 0; n--) {
            Budget.check();
            List<Real> next = new ArrayList<>(Collections.nCopies(result.size(), zero));
            next.set(0, powers.get(n));
            for (int k = 0; k + 1 < result.size(); k++) {
                Real half = result.get(k).divide(2);
                next.set(k + 1, next.get(k + 1).add(half));
                next.set(Math.abs(k - 1), next.get(Math.abs(k - 1)).add(half));
            }
            result = next;
        }
        return result;
    }

    private List<Ball> sampled() {
        int nodes = degree + 32;
        List<Ball> previous = sums(nodes);
        while (nodes < 16 * precision) {
            // An odd count shares no aliases with the one before.
            nodes = 2 * nodes + 1;
            List<Ball> current = sums(nodes);
            Magnitude change = Magnitude.ZERO;
            Magnitude noise = Magnitude.ZERO;
            for (int k = 0; k <= degree; k++) {
                change = change.max(current.get(k)
                        .midpoint()
                        .subtract(previous.get(k).midpoint())
                        .upperBound());
                noise = noise.max(current.get(k).radius().add(previous.get(k).radius()));
            }
            if (change.compareTo(noise) <= 0) {
                Magnitude error = change;
                return current.stream().map(c -> c.widen(error)).toList();
            }
            previous = current;
        }
        return IntStream.rangeClosed(0, degree).mapToObj(this::integral).toList();
    }

    private List<Ball> sums(int nodes) {
        List<Real> cosines = ChebyshevNodes.cosines(2 * nodes, precision);
        Ball[] sums = new Ball[degree + 1];
        Arrays.fill(sums, Ball.of(0, precision));
        for (int j = 0; j < nodes; j++) {
            Budget.check();
            Ball value = at(cosines.get(2 * j + 1)).ball();
            for (int k = 0; k <= degree; k++) {
                int angle = (int) ((2L * j + 1) * k % (4L * nodes));
                sums[k] = sums[k].add(value.multiply(
                        cosines.get(Math.min(angle, 4 * nodes - angle)).ball()));
            }
        }
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> sums[k].scaleByTwo(k == 0 ? 0 : 1).divide(nodes))
                .toList();
    }

    private Ball integral(int k) {
        Real one = Real.of(1, precision);
        Function<Real, Real> integrand =
                t -> at(t).multiply(Trigonometry.cos(Trigonometry.acos(t).multiply(k)))
                        .divide(Powers.sqrt(one.subtract(t).multiply(one.add(t))));
        Real zero = Real.of(0, precision);
        Ball whole = TanhSinh.integrate(integrand, one.negate(), zero, precision, NAME)
                .add(TanhSinh.integrate(integrand, zero, one, precision, NAME));
        return whole.scaleByTwo(k == 0 ? 0 : 1).divide(Circular.pi(precision));
    }

    private Real at(Real t) {
        return Sampling.at(NAME, f, center.add(halfWidth.multiply(t)).withPrecision(t.precision()));
    }
}
