package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.special.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * 2F1(a, b; c; 1 - y) for y up to 1/2 and {@code c - a - b = m + e}, where m is a whole number from 0 and |e| is at most
 * 1/2. The function is a sum of two solutions of its equation around y = 0, with weights that fit its value and slope at
 * 1/2.
 *
 * <p>Frobenius' two solutions merge as e nears 0. So the second one here is their difference over e, term by term, with
 * the division done in closed form. One formula then serves at an integer {@code c - a - b}, near one, and on a ball that
 * holds one.
 */
final class GaussNearOne {
    private final Real a;
    private final Real b;
    private final Real c;
    private final int m;
    private final Map<Integer, PerSolution> weights = new ConcurrentHashMap<>();

    /** A number for each of the two solutions. */
    private record PerSolution(Ball first, Ball second) {}

    /** The solutions, and y times their slopes. */
    private record Solutions(PerSolution value, PerSolution slope) {}

    GaussNearOne(Real a, Real b, Real c) {
        Real excess = c.subtract(a).subtract(b);
        if (Sizes.isVague(excess, -8)) {
            throw new UndecidedException("hypergeometric_2F1: too few digits of a parameter could be found");
        }
        RatioSeries.checkTerms(excess.toDouble());
        this.a = a;
        this.b = b;
        this.c = c;
        this.m = (int) Math.round(excess.toDouble());
    }

    Ball at(Ball y) {
        PerSolution weight = weights.get(y.precision());
        if (weight == null) {
            weight = fit(y.precision());
            weights.put(y.precision(), weight);
        }
        PerSolution value = solve(y).value;
        return weight.first.multiply(value.first).add(weight.second.multiply(value.second));
    }

    private PerSolution fit(int bits) {
        Real half = Real.of(Rational.HALF, bits);
        Real one = Real.of(1, bits);
        Ball value = new RatioSeries(List.of(a, b), List.of(c, one)).sum(half, bits);
        Ball slope = new RatioSeries(List.of(a.add(1), b.add(1)), List.of(c.add(1), one))
                .sum(half, bits)
                .multiply(half.multiply(a).multiply(b).divide(c).negate().ball());
        Solutions at = solve(half.ball());
        // Abel's formula gives the Wronskian, which the solutions themselves would cancel: at y = 0 it is the first
        // solution's power of y times -(m + e), or -1 for m = 0, and it has a factor (1 - y)^-c.
        Ball excess = c.withPrecision(bits).subtract(a).subtract(b).ball();
        Ball wronskian = Exponential.exp(a.withPrecision(bits).add(b).ball().multiply(Exponential.logTwo(bits)))
                .multiply(m == 0 ? one.ball() : excess)
                .negate();
        return new PerSolution(
                value.multiply(at.slope.second)
                        .subtract(slope.multiply(at.value.second))
                        .divide(wronskian),
                slope.multiply(at.value.first)
                        .subtract(value.multiply(at.slope.first))
                        .divide(wronskian));
    }

    /** The second solution starts with m terms of {@code 2F1(a, b; 1 - m - e; y)}, which have no pole in e. */
    private Solutions solve(Ball y) {
        int bits = y.precision();
        Ball e = c.withPrecision(bits).subtract(a).subtract(b).subtract(m).ball();
        Ball p = a.withPrecision(bits).ball();
        Ball q = b.withPrecision(bits).ball();
        Ball head = Ball.of(0, bits);
        Ball headSlope = head;
        Ball term = Ball.of(1, bits);
        for (int k = 0; k < m; k++) {
            Budget.check();
            head = head.add(term);
            headSlope = headSlope.add(term.multiply(k));
            Ball divisor = k == m - 1 ? Ball.of(-1, bits) : e.negate().add(k + 1L - m);
            term = term.multiply(y).multiply(p.add(k).multiply(q.add(k))).divide(divisor.multiply(k + 1L));
        }
        Solutions rest = fromTermM(y, p, q, e);
        Ball power = y.pow(m);
        return new Solutions(
                new PerSolution(rest.value.first.multiply(power), head.add(rest.value.second.multiply(term))),
                new PerSolution(rest.slope.first.multiply(power), headSlope.add(rest.slope.second.multiply(term))));
    }

    /**
     * Sums the terms v of the first solution, and {@code d = (t - v) / e}, where t goes on with the series of the second.
     * Both v and t start as multiples of {@code y^m} that agree at e = 0. It stops at a negligible {@code |v| + |d|}, once
     * that falls by an eighth at every later step.
     */
    private Solutions fromTermM(Ball y, Ball p, Ball q, Ball e) {
        int bits = y.precision();
        Ball log = Exponential.log(y);
        Ball v = Exponential.exp(log.multiply(e));
        Ball d = log.multiply(relativeExpm1(log.multiply(e))).negate();
        Ball zero = Ball.of(0, bits);
        Ball[] sums = {zero, zero, zero, zero};
        Magnitude peak = Magnitude.ZERO;
        for (int j = 0; ; j++) {
            RatioSeries.checkTerms(j);
            long n = (long) m + j;
            // The next t is y t1 t2 times this one, and the next v is y v1 v2 times; d1 = (t1 - v1) / e, and so d2.
            Ball t1 = p.add(n).divide(n + 1);
            Ball t2 = q.add(n).divide(e.negate().add(j + 1L));
            Ball v1 = p.add(n).add(e).divide(e.add(n + 1));
            Ball v2 = q.add(n).add(e).divide(j + 1L);
            Ball d1 = p.subtract(1).divide(e.add(n + 1).multiply(n + 1));
            Ball d2 = q.add(m - 1L).add(e).divide(e.negate().add(j + 1L).multiply(j + 1L));
            Magnitude size = v.upperBound().add(d.upperBound()).multiply(Magnitude.of(n + 1, 0));
            peak = peak.max(size);
            if (Sizes.isNegligible(size, peak, bits)) {
                Magnitude ratio = later(t1)
                        .multiply(later(t2))
                        .max(later(v1).multiply(later(v2)))
                        .add(d1.upperBound().multiply(later(t2)))
                        .add(d2.upperBound().multiply(later(v1)))
                        .multiply(y.upperBound())
                        .multiply(
                                Magnitude.of(n + 2, 0).divide(Ball.of(n + 1, 64).lowerBound()));
                if (ratio.compareTo(Magnitude.of(7, -3)) <= 0) {
                    Arrays.setAll(sums, k -> sums[k].widen(size.scaleByTwo(3)));
                    return new Solutions(new PerSolution(sums[0], sums[1]), new PerSolution(sums[2], sums[3]));
                }
            }
            sums[0] = sums[0].add(v);
            sums[1] = sums[1].add(d);
            sums[2] = sums[2].add(v.multiply(e.add(n)));
            sums[3] = sums[3].add(d.multiply(n).subtract(v));
            d = d.multiply(t1.multiply(t2))
                    .add(v.multiply(d1.multiply(t2).add(v1.multiply(d2))))
                    .multiply(y);
            v = v.multiply(v1.multiply(v2)).multiply(y);
        }
    }

    /** A bound on this and every later value of a quotient that moves steadily towards 1. */
    private static Magnitude later(Ball quotient) {
        return quotient.upperBound().max(Magnitude.ONE);
    }

    /** {@code (exp(t) - 1) / t}, and 1 at 0. */
    private static Ball relativeExpm1(Ball t) {
        return t.containsZero()
                ? new RatioSeries(List.of(), List.of(Real.of(2, t.precision()))).sum(Real.of(t), t.precision())
                : Exponential.expm1(t).divide(t);
    }
}
