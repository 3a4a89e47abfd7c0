package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.linear.FixedPointField;
import dev.mathconst.generator.math.linear.LuFactors;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Feigenbaum's delta: the leading eigenvalue of the doubling operator {@code g(x) -> g(g(a x)) / a}, {@code a = g(1)}, at
 * its fixed point. After Briggs, "A precise calculation of the Feigenbaum constants": g is 1 plus a polynomial in x^2, found
 * by Newton's method at Chebyshev points, and delta follows by inverse iteration. All is in fixed point.
 */
public final class Feigenbaum {
    /** A little less than what each coefficient of g gains. */
    private static final double BITS_PER_TERM = 5.2;

    /** The result has this many more terms than the one that it is checked against. */
    private static final int CHECK_TERMS = 4;

    private static final int ITERATION_LIMIT = 100;

    private static final CachedConstant DELTA = new CachedConstant(Feigenbaum::compute);

    private final int n;
    private final int point;
    private final int goal;
    private final BigInteger one;

    /** Row i holds the powers of the i-th point in x^2, from the first. */
    private final BigInteger[][] powers;

    /** The coefficients of x^2, x^4, ... */
    private final BigInteger[] g;

    private BigInteger delta;

    /** Starts from estimates with {@code given} bits after the point. */
    private Feigenbaum(int n, BigInteger[] start, BigInteger shift, int given) {
        this.n = n;
        this.goal = 6 * n + 8;
        // The powers' matrix amplifies a rounding by up to 2.6 bits a term.
        this.point = goal + 3 * n + 32;
        this.one = BigInteger.ONE.shiftLeft(point);
        this.g = new BigInteger[n];
        Arrays.setAll(g, j -> j < start.length ? start[j].shiftLeft(point - given) : BigInteger.ZERO);
        this.delta = shift.shiftLeft(point - given);
        this.powers = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            double t = ChebyshevNodes.share(i + 1, n);
            powers[i] = powersOf(BigInteger.valueOf((long) Math.scalb(t, 40)).shiftLeft(point - 40));
        }
    }

    /** The radius is the change from a smaller discretization: an estimate, not a proof. */
    public static Ball delta(int precision) {
        return DELTA.at(precision);
    }

    private static Ball compute(int precision) {
        Feigenbaum coarse = solved((int) (precision / BITS_PER_TERM) + 2);
        Feigenbaum fine = coarse.refined(coarse.n + CHECK_TERMS);
        return fine.ball()
                .widen(fine.ball().subtract(coarse.ball()).upperBound())
                .withPrecision(precision);
    }

    private Ball ball() {
        return Ball.of(delta, -point, Magnitude.ZERO, point + 8);
    }

    private static Feigenbaum solved(int n) {
        if (n > 6) {
            return solved(n / 2 + 1).refined(n);
        }
        // The first guesses, in eighths: g = 1 - 3/2 x^2 + 1/8 x^4, and delta a little over 4 1/2.
        BigInteger[] start = {BigInteger.valueOf(-12), BigInteger.ONE};
        return new Feigenbaum(n, start, BigInteger.valueOf(37), 3).solve();
    }

    private Feigenbaum refined(int terms) {
        return new Feigenbaum(terms, g, delta, point).solve();
    }

    private Feigenbaum solve() {
        findFixedPoint();
        findEigenvalue();
        return this;
    }

    /** Newton's method, keeping its first matrix. It stops when the residual is below the goal. */
    private void findFixedPoint() {
        LuFactors<BigInteger> newton = new LuFactors<>(new FixedPointField(point), derivativeMinus(one));
        for (int iteration = 0; ; iteration++) {
            checkProgress(iteration);
            BigInteger a = valueAt(one);
            BigInteger[] residual = new BigInteger[n];
            for (int i = 0; i < n; i++) {
                BigInteger inner = valueAt(times(times(a, a), powers[i][0]));
                residual[i] = valueAt(powers[i][0]).subtract(over(valueAt(times(inner, inner)), a));
            }
            if (Stream.of(residual).allMatch(this::isSmall)) {
                return;
            }
            BigInteger[] step = newton.solve(residual);
            Arrays.setAll(g, j -> g[j].add(step[j]));
        }
    }

    /** Inverse iteration, shifted by the estimate so far. It stops when delta moves by less than the goal. */
    private void findEigenvalue() {
        // Too good a shift would make the matrix singular.
        BigInteger shift = delta.add(one.shiftRight(goal / 2));
        LuFactors<BigInteger> inverse = new LuFactors<>(new FixedPointField(point), derivativeMinus(shift));
        BigInteger[] values = new BigInteger[n];
        Arrays.setAll(values, i -> powers[i][0]);
        for (int iteration = 0; ; iteration++) {
            checkProgress(iteration);
            BigInteger[] vector = inverse.solve(values);
            BigInteger growth = dot(powers[n - 1], vector);
            Arrays.setAll(values, i -> over(dot(powers[i], vector), growth));
            BigInteger before = delta;
            delta = shift.add(over(one, growth));
            if (iteration > 0 && isSmall(delta.subtract(before))) {
                return;
            }
        }
    }

    private static void checkProgress(int iteration) {
        Budget.check();
        if (iteration == ITERATION_LIMIT) {
            throw new MathException("the computation of first_feigenbaum did not converge");
        }
    }

    private boolean isSmall(BigInteger value) {
        return value.bitLength() < point - goal;
    }

    /** The operator's derivative at g, less {@code shift} times the identity: from coefficients to values at the points. */
    private BigInteger[][] derivativeMinus(BigInteger shift) {
        BigInteger a = valueAt(one);
        BigInteger alpha = over(one, a);
        BigInteger[][] matrix = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            Budget.check();
            BigInteger at = times(a, powers[i][0]);
            BigInteger[] inner = powersOf(times(a, at));
            BigInteger u = one.add(dot(g, inner));
            BigInteger[] outer = powersOf(times(u, u));
            BigInteger chain = times(slope(outer), u).shiftLeft(1);
            // Every coefficient moves a by as much as itself.
            BigInteger throughA =
                    times(chain, times(slope(inner), at)).shiftLeft(1).subtract(times(one.add(dot(g, outer)), alpha));
            for (int j = 0; j < n; j++) {
                matrix[i][j] = times(alpha, outer[j].add(times(chain, inner[j])).add(throughA))
                        .subtract(times(shift, powers[i][j]));
            }
        }
        return matrix;
    }

    private BigInteger valueAt(BigInteger t) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = n - 1; j >= 0; j--) {
            sum = times(sum.add(g[j]), t);
        }
        return one.add(sum);
    }

    private BigInteger slope(BigInteger[] powersOfT) {
        BigInteger sum = g[0];
        for (int j = 1; j < n; j++) {
            sum = sum.add(times(g[j], powersOfT[j - 1]).multiply(BigInteger.valueOf(j + 1L)));
        }
        return sum;
    }

    private BigInteger[] powersOf(BigInteger t) {
        BigInteger[] row = new BigInteger[n];
        Arrays.setAll(row, j -> j == 0 ? t : times(row[j - 1], t));
        return row;
    }

    private BigInteger dot(BigInteger[] a, BigInteger[] b) {
        return new FixedPointField(point).dot(a, b);
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(point);
    }

    private BigInteger over(BigInteger a, BigInteger b) {
        return a.shiftLeft(point).divide(b);
    }
}
