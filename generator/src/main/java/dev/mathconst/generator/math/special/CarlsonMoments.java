package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The integrals of {@code (t + c)^-k / s(t)} over positive t, where {@code s^2 = (t + x)(t + y)(t + z)}. Up to factors they
 * are the derivatives of Carlson's integrals. Integrating the derivative of {@code s / (t + c)^k} relates four successive
 * ones, so a few values give them all.
 */
final class CarlsonMoments {
    private CarlsonMoments() {}

    /** For k below {@code count}. The pole c is positive. */
    static List<Real> at(int count, Real x, Real y, Real z, Real c) {
        return stably(count, List.of(x, y, z, c), v -> recur(count, v));
    }

    /** The same for a negative c, as finite parts. */
    static List<Real> across(int count, Real x, Real y, Real z, Real c) {
        return recur(count, List.of(x, y, z, c));
    }

    /** With the pole at x, and a further factor {@code 1/(t + p)}; for a negative p, principal values. */
    static List<Real> thirdKind(int count, Real x, Real y, Real z, Real p) {
        if (p.signum() < 0) {
            return overPole(at(count + 1, x, y, z, x), List.of(x, y, z, p));
        }
        return stably(count, List.of(p, y, z, x), v -> {
            Real pole = v.get(3);
            return overPole(
                    recur(count + 1, List.of(pole, v.get(1), v.get(2), pole)),
                    List.of(pole, v.get(1), v.get(2), v.get(0)));
        });
    }

    /** Partial fractions, from the moments at x and the arguments x, y, z and p. */
    private static List<Real> overPole(List<Real> plain, List<Real> v) {
        Real gap = v.get(3).subtract(v.get(0));
        if (gap.isZero()) {
            return plain.subList(1, plain.size());
        }
        List<Real> moments = new ArrayList<>(List.of(first(v)));
        for (int k = 1; k < plain.size() - 1; k++) {
            moments.add(plain.get(k).subtract(moments.get(k - 1)).divide(gap));
        }
        return moments;
    }

    /**
     * The recurrence divides by the distances from the last argument to the others, so it runs on midpoints, with the bits
     * that small distances cancel. A moment falls in each argument and is homogeneous of a degree under k + 2 in all, which
     * bounds its change over their radii.
     */
    private static List<Real> stably(int count, List<Real> arguments, UnaryOperator<List<Real>> moments) {
        int precision = Sizes.precision(arguments.toArray(Real[]::new));
        List<Ball> balls = arguments.stream()
                .map(v -> v.withPrecision(precision + 8).ball())
                .toList();
        Ball pole = balls.get(3).midpoint();
        Magnitude doubt = Magnitude.ZERO;
        double loss = 0;
        for (Ball ball : balls) {
            if (!ball.isZero()) {
                if (!ball.isPositive()) {
                    throw tooVague();
                }
                doubt = doubt.max(ball.radius().divide(ball.lowerBound()));
            }
            Ball gap = ball.midpoint().subtract(pole);
            loss = gap.isZero() ? loss : Math.max(loss, pole.midpointLog2() - gap.midpointLog2());
        }
        Magnitude change = doubt.multiply(Magnitude.of(count + 2L, 1));
        if (change.top() > -1 || !pole.isPositive()) {
            throw tooVague();
        }
        int bits = Sizes.allowing(precision, (count + 2) * (loss + 2));
        return moments
                .apply(balls.stream()
                        .map(v -> Real.of(v.midpoint().withPrecision(bits)))
                        .toList())
                .stream()
                .map(Real::ball)
                .map(moment -> Real.of(
                        moment.widen(moment.upperBound().multiply(change)).withPrecision(precision)))
                .toList();
    }

    private static UndecidedException tooVague() {
        return new UndecidedException("too few digits of the argument of an elliptic integral could be found");
    }

    /** The moment for k = 1, of x, y, z and c. */
    private static Real first(List<Real> v) {
        for (int k = 0; k < 3; k++) {
            if (v.get(k).subtract(v.get(3)).isZero()) {
                return Carlson.rd(v.get((k + 1) % 3), v.get((k + 2) % 3), v.get(3))
                        .multiply(Rational.of(2, 3));
            }
        }
        return Carlson.rj(v.get(0), v.get(1), v.get(2), v.get(3)).multiply(Rational.of(2, 3));
    }

    /**
     * With {@code s^2 = u^3 + e1 u^2 + e2 u + e3} in {@code u = t + c}, and for k from 2: {@code (3/2 - k) M(k-2) + (1 - k) e1
     * M(k-1) + (1/2 - k) e2 M(k) - k e3 M(k+1) = -s(0) / c^k}. Each argument that equals c takes the last term away.
     */
    private static List<Real> recur(int count, List<Real> v) {
        Real c = v.get(3);
        List<Real> e = new ArrayList<>(List.of(Real.of(1, c.precision())));
        for (Real argument : v.subList(0, 3)) {
            Real gap = argument.subtract(c);
            if (!gap.isZero()) {
                e.add(Real.of(0, c.precision()));
                for (int j = e.size() - 1; j > 0; j--) {
                    e.set(j, Real.of(e.get(j).add(e.get(j - 1).multiply(gap)).ball()));
                }
            }
        }
        int top = e.size() - 1;
        Real edge = Real.of(
                Powers.sqrt(v.get(0).multiply(v.get(1)).multiply(v.get(2))).ball());
        List<Real> moments = new ArrayList<>();
        if (top > 0) {
            moments.add(Carlson.rf(v.get(0), v.get(1), v.get(2)).multiply(2));
        }
        if (top > 1 && count > 1) {
            moments.add(first(v));
        }
        if (top > 2 && count > 2) {
            moments.add(second(v, moments, e, edge));
        }
        Real source = edge.divide(c);
        for (int k = 2; moments.size() < count; k++) {
            Budget.check();
            source = source.divide(c);
            Real sum = source.multiply(2);
            for (int j = 0; j < top; j++) {
                sum = sum.add(moments.get(k - 2 + j).multiply(e.get(j)).multiply(3L - j - 2L * k));
            }
            moments.add(sum.divide(e.get(top).multiply(2L * k + top - 3)));
        }
        return moments;
    }

    /** The relation for k = 1 diverges; that for the greatest argument z in place of c diverges alike, and is subtracted. */
    private static Real second(List<Real> v, List<Real> moments, List<Real> e, Real edge) {
        List<Real> sorted = Carlson.sorted(v.get(0), v.get(1), v.get(2));
        Real z = sorted.get(2);
        Real c = v.get(3);
        Real atZ = first(List.of(sorted.get(0), sorted.get(1), z, z))
                .multiply(sorted.get(0).subtract(z))
                .multiply(sorted.get(1).subtract(z));
        return c.subtract(z)
                .multiply(moments.get(0))
                .subtract(e.get(2).multiply(moments.get(1)))
                .add(atZ)
                .divide(2)
                .add(edge.multiply(z.subtract(c)).divide(c.multiply(z)))
                .divide(e.get(3));
    }
}
