package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Carlson's symmetric elliptic integrals, of real arguments. The duplication theorem draws the arguments together, and
 * the series DLMF 19.19.7 finishes (Carlson, "Numerical computation of real or complex elliptic integrals").
 */
public final class Carlson {
    private Carlson() {}

    public static Real rf(Real x, Real y, Real z) {
        requireDomain("ellint_rf", x, y, z, 1);
        int precision = Sizes.precision(x, y, z);
        List<Real> sorted = sorted(x, y, z);
        if (sorted.get(0).isZero()) {
            return Real.pi(precision)
                    .divide(Powers.agm(Powers.sqrt(sorted.get(1)), Powers.sqrt(sorted.get(2)))
                            .multiply(2));
        }
        if (areEqual(x, y, z)) {
            return Powers.sqrt(x).reciprocal();
        }
        return Real.of(firstKind(balls(precision, x, y, z)).withPrecision(precision));
    }

    /** Cauchy's principal value for a negative y. */
    public static Real rc(Real x, Real y) {
        requireNotNegative("ellint_rc", "x", x);
        if (y.isZero()) {
            throw new DomainException("ellint_rc", "y", y, "y != 0");
        }
        Real gap = x.subtract(y);
        return y.signum() > 0 ? rf(x, y, y) : Powers.sqrt(x.divide(gap)).multiply(rf(gap, y.negate(), y.negate()));
    }

    public static Real rd(Real x, Real y, Real z) {
        if (z.signum() <= 0) {
            throw new DomainException("ellint_rd", "z", z, "z > 0");
        }
        requireDomain("ellint_rd", x, y, z, 1);
        return thirdKind(x, y, z, z, true);
    }

    /** Cauchy's principal value for a negative p, by DLMF 19.20.14. */
    public static Real rj(Real x, Real y, Real z, Real p) {
        requireDomain("ellint_rj", x, y, z, 1);
        if (p.isZero()) {
            throw new DomainException("ellint_rj", "p", p, "p != 0");
        }
        if (p.signum() > 0) {
            return thirdKind(x, y, z, p, false);
        }
        List<Real> sorted = sorted(x, y, z);
        Real low = sorted.get(0).multiply(sorted.get(1));
        Real top = sorted.get(2);
        Real q = p.negate();
        Real shifted = top.multiply(sorted.get(0).add(sorted.get(1)).add(q))
                .subtract(low)
                .divide(top.add(q));
        Real product = shifted.multiply(q);
        Real circular = Powers.sqrt(low.multiply(top).divide(low.add(product))).multiply(rc(low.add(product), product));
        return shifted.subtract(top)
                .multiply(thirdKind(x, y, z, shifted, false))
                .add(circular.subtract(rf(x, y, z)).multiply(3))
                .divide(top.add(q));
    }

    /** DLMF 19.21.10, around the middle argument so that nothing cancels. */
    public static Real rg(Real x, Real y, Real z) {
        requireDomain("ellint_rg", x, y, z, 3);
        List<Real> sorted = sorted(x, y, z);
        Real low = sorted.get(0);
        Real middle = sorted.get(1);
        Real high = sorted.get(2);
        if (middle.isZero()) {
            return Powers.sqrt(high).divide(2);
        }
        Real spread = middle.subtract(low).multiply(high.subtract(middle));
        return middle.multiply(rf(x, y, z))
                .add(spread.multiply(rd(low, high, middle)).divide(3))
                .add(Powers.sqrt(low.multiply(high).divide(middle)))
                .divide(2);
    }

    private static void requireDomain(String function, Real x, Real y, Real z, int mostZeros) {
        requireNotNegative(function, "x", x);
        requireNotNegative(function, "y", y);
        requireNotNegative(function, "z", z);
        List<Real> all = List.of(x, y, z);
        if (all.stream().filter(Real::isZero).count() > mostZeros) {
            throw new DomainException(function, z.isZero() ? "z" : "y", 0, "in which at most one of x, y and z is 0");
        }
        if (all.stream().filter(value -> value.ball().containsZero()).count() > mostZeros) {
            throw new UndecidedException(function + ": two arguments cannot be told from zero");
        }
    }

    private static void requireNotNegative(String function, String name, Real value) {
        if (value.ball().isNegative()) {
            throw new DomainException(function, name, value, name + " >= 0");
        }
        if (value.ball().lower().isNegative()) {
            throw new UndecidedException(function + ": " + name + " cannot be told from a negative number");
        }
    }

    static List<Real> sorted(Real x, Real y, Real z) {
        return Stream.of(x, y, z)
                .sorted((a, b) -> a.ball().compareMidpoints(b.ball()))
                .toList();
    }

    private static boolean areEqual(Real first, Real... others) {
        return Stream.of(others).allMatch(other -> other.subtract(first).isZero());
    }

    private static Ball[] balls(int precision, Real... values) {
        return Stream.of(values)
                .map(value -> value.withPrecision(precision + Sizes.GUARD).ball())
                .toArray(Ball[]::new);
    }

    private static Ball firstKind(Ball... v) {
        while (!areClose(v)) {
            duplicate(v, roots(v));
        }
        return series(1, v);
    }

    /** RJ; with {@code degenerate}, p is z and the integral is RD. */
    private static Real thirdKind(Real x, Real y, Real z, Real p, boolean degenerate) {
        int precision = Sizes.precision(x, y, z, p);
        if (areEqual(x, y, z, p)) {
            return Powers.sqrt(x).multiply(x).reciprocal();
        }
        Ball[] v = balls(precision, x, y, z, p);
        Ball sum = Ball.of(0, v[0].precision());
        long steps = 0;
        for (; !areClose(v); steps++) {
            Ball[] roots = roots(v);
            Ball d = roots[3].add(roots[0]).multiply(roots[3].add(roots[1])).multiply(roots[3].add(roots[2]));
            duplicate(v, roots);
            Ball term = d.reciprocal();
            if (!degenerate) {
                // This is Carlson's 1 + e, in a form that does not cancel.
                Ball argument = roots[3].multiply(v[3]).scaleByTwo(3).divide(d);
                term = term.multiply(firstKind(Ball.of(1, d.precision()), argument, argument));
            }
            sum = sum.add(term.scaleByTwo(-2 * steps));
        }
        Ball rest = series(3, v[0], v[1], v[2], v[3], v[3]).scaleByTwo(-2 * steps);
        return Real.of(sum.multiply(6).add(rest).withPrecision(precision));
    }

    private static Ball[] roots(Ball[] v) {
        return Stream.of(v)
                .map(value -> (value.containsZero() ? value.abs() : value).sqrt())
                .toArray(Ball[]::new);
    }

    private static void duplicate(Ball[] v, Ball[] roots) {
        Budget.check();
        Ball lambda = roots[0].multiply(roots[1].add(roots[2])).add(roots[1].multiply(roots[2]));
        Arrays.setAll(v, k -> v[k].add(lambda).scaleByTwo(-2));
    }

    /** A duplication gains two bits here, and the series needs a term for each such distance in the precision. */
    private static boolean areClose(Ball[] v) {
        long goal = v[0].midpointTop() - 4 - (long) Math.sqrt(v[0].precision()) / 2;
        return Stream.of(v).allMatch(value -> value.subtract(v[0]).midpointTop() < goal);
    }

    /**
     * With {@code a = twice / 2}, the sum of {@code a T(n) / (a + n)} over {@code A^a}, where the T(n) are the Taylor
     * coefficients of the product of {@code (1 - t (1 - v/A))^(-1/2)}. With every {@code |1 - v/A|} at most {@code m < 1/4},
     * the terms from the n-th on add less than {@code 2 (n + 1) m^n}.
     */
    private static Ball series(int twice, Ball... v) {
        int bits = v[0].precision();
        Ball center = v[0].midpoint();
        Ball[] product = new Ball[v.length + 1];
        Arrays.fill(product, Ball.of(0, bits));
        product[0] = Ball.of(1, bits);
        Magnitude distance = Magnitude.ZERO;
        for (Ball value : v) {
            Ball offset = value.subtract(center).divide(center);
            distance = distance.max(offset.upperBound());
            for (int k = v.length; k > 0; k--) {
                product[k] = product[k].add(product[k - 1].multiply(offset));
            }
        }
        if (distance.top() > -3) {
            throw new UndecidedException("too few digits of the argument of an elliptic integral could be found");
        }
        List<Ball> taylor = new ArrayList<>(List.of(product[0]));
        Ball sum = product[0];
        Magnitude power = distance;
        for (int n = 1; power.top() > -bits; n++) {
            Budget.check();
            Ball next = Ball.of(0, bits);
            for (int k = 1; k <= Math.min(n, v.length); k++) {
                next = next.add(product[k].multiply(taylor.get(n - k)).multiply(k - 2L * n));
            }
            taylor.add(next.divide(2L * n));
            sum = sum.add(taylor.get(n).multiply(twice).divide(twice + 2L * n));
            power = power.multiply(distance);
        }
        return sum.widen(power.multiply(Magnitude.of(taylor.size() + 1L, 1)))
                .divide(center.sqrt().pow(twice));
    }
}
