package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.search.Points;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A polynomial with real coefficients, lowest power first. Without terms it is zero. */
final class RealPolynomial {
    static final RealPolynomial NONE = new RealPolynomial(new Ball[0]);
    static final RealPolynomial ONE = of(1, k -> Ball.of(1, 64));

    private static final Ball ZERO = Ball.of(0, 64);
    private static final Ring<Ball> BALLS = Ring.balls(64);

    /** Halvings after which a stretch that may hold a zero is taken to hold one. */
    private static final int ZERO_SEARCH_DEPTH = 400;

    private final Ball[] coefficients;

    private RealPolynomial(Ball[] coefficients) {
        this.coefficients = coefficients;
    }

    static RealPolynomial of(int length, IntFunction<Ball> coefficient) {
        Ball[] coefficients = new Ball[length];
        Arrays.setAll(coefficients, k -> coefficient.apply(k).midpoint());
        return new RealPolynomial(coefficients);
    }

    static RealPolynomial of(List<Ball> coefficients) {
        return of(coefficients.size(), coefficients::get);
    }

    /** The polynomial through the points, by Newton's divided differences. */
    static RealPolynomial through(List<Ball> nodes, List<Ball> values) {
        int n = nodes.size();
        Ball[] c = values.toArray(new Ball[0]);
        for (int order = 1; order < n; order++) {
            Budget.check();
            for (int k = n - 1; k >= order; k--) {
                c[k] = Points.quotient(c[k].subtract(c[k - 1]), nodes.get(k).subtract(nodes.get(k - order)));
            }
        }
        for (int node = n - 2; node >= 0; node--) {
            for (int k = node; k < n - 1; k++) {
                c[k] = c[k].subtract(c[k + 1].multiply(nodes.get(node))).midpoint();
            }
        }
        return new RealPolynomial(c);
    }

    int length() {
        return coefficients.length;
    }

    /** Zero beyond either end. */
    Ball get(int k) {
        return k >= 0 && k < coefficients.length ? coefficients[k] : ZERO;
    }

    boolean isZero() {
        return Arrays.stream(coefficients).allMatch(Ball::isZero);
    }

    /**
     * The value, by Horner's rule in fixed point: the search spends most of its time here, and this takes a third of
     * the time of balls. The error is about 2^-precision of the largest term.
     */
    Ball at(Ball x) {
        if (coefficients.length <= 1 || Points.sign(x) == 0) {
            return get(0);
        }
        long top = x.midpointTop();
        long largest = Long.MIN_VALUE;
        for (int k = 0; k < coefficients.length; k++) {
            largest = Math.max(largest, coefficients[k].midpointTop() + k * top);
        }
        int bits = x.precision();
        long unit = largest - bits - coefficients.length - 8;
        int down = (int) (top - x.exponent());
        BigInteger sum = BigInteger.ZERO;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            Ball c = coefficients[k];
            sum = sum.multiply(x.mantissa()).shiftRight(down);
            if (c.midpointTop() + k * top > unit && !c.isZero()) {
                sum = sum.add(c.mantissa().shiftLeft((int) (c.exponent() + k * top - unit)));
            }
        }
        return Ball.of(sum, unit, Magnitude.ZERO, bits).midpoint();
    }

    RealPolynomial add(RealPolynomial other) {
        return of(PolynomialArithmetic.add(BALLS, List.of(coefficients), List.of(other.coefficients)));
    }

    RealPolynomial subtract(RealPolynomial other) {
        return of(PolynomialArithmetic.subtract(BALLS, List.of(coefficients), List.of(other.coefficients)));
    }

    RealPolynomial multiply(RealPolynomial other) {
        return of(PolynomialArithmetic.multiply(BALLS, List.of(coefficients), List.of(other.coefficients)));
    }

    RealPolynomial divide(Ball divisor) {
        return of(length(), k -> Points.quotient(get(k), divisor));
    }

    /** This times the variable to a power; terms that would get a negative power are dropped. */
    RealPolynomial timesPower(int power) {
        return of(Math.max(0, length() + power), k -> get(k - power));
    }

    RealPolynomial truncate(int length) {
        return of(length, this::get);
    }

    /** The same polynomial in powers of {@code variable - origin}. */
    RealPolynomial around(Ball origin) {
        return of(PolynomialArithmetic.shifted(BALLS, List.of(coefficients), origin));
    }

    /** Whether there may be a zero from a to b, in either order: by Descartes' rule of signs, with halving. */
    boolean mayVanishBetween(Ball a, Ball b) {
        return length() > 1 && mayVanish(a, b, 0);
    }

    private boolean mayVanish(Ball a, Ball b, int depth) {
        RealPolynomial local = around(a);
        Ball width = b.subtract(a).midpoint();
        int last = length() - 1;
        RealPolynomial mapped = of(length(), k -> local.get(last - k).multiply(width.pow(last - k)))
                .around(Ball.of(1, 64));
        int sign = Points.sign(mapped.get(0));
        if (sign == 0 || Points.sign(mapped.get(last)) != sign || depth == ZERO_SEARCH_DEPTH) {
            return true;
        }
        if (Arrays.stream(mapped.coefficients).allMatch(c -> Points.sign(c) != -sign)) {
            return false;
        }
        Ball middle = a.add(b).scaleByTwo(-1).midpoint();
        return mayVanish(a, middle, depth + 1) || mayVanish(middle, b, depth + 1);
    }
}
