package dev.mathconst.generator.math.number;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** Sums series in which each term is the one before times a ratio of integers, p(k)/q(k). */
public final class Hypergeometric {
    private Hypergeometric() {}

    /**
     * {@code 1 + x p(1)/q(1) + x^2 p(1)p(2)/(q(1)q(2)) + ...} for |x| at most 1/2 and {@code 0 < p(k) <= q(k)}, by
     * Smith's rectangular splitting in fixed point. It stops at the first term below the last place.
     */
    static Ball sum(Ball x, IntToLongFunction p, IntToLongFunction q) {
        if (x.upperBound().compareTo(Magnitude.powerOfTwo(-1)) > 0) {
            throw new IllegalArgumentException("the series needs |x| <= 1/2");
        }
        int point = x.precision() + 16;
        int terms = 0;
        for (Magnitude term = Magnitude.ONE, size = x.upperBound(); term.top() > -point; ) {
            terms++;
            term = term.multiply(size)
                    .multiply(Magnitude.of(p.applyAsLong(terms), 0))
                    .divide(Magnitude.of(q.applyAsLong(terms), 0));
        }
        int width = (int) Math.ceil(Math.sqrt(terms));
        BigInteger[] powers = new BigInteger[width + 1];
        powers[0] = BigInteger.ONE.shiftLeft(point);
        powers[1] = Ball.floorShift(x.mantissa(), x.exponent() + point);
        for (int k = 2; k <= width; k++) {
            Budget.check();
            powers[k] = powers[k - 1].multiply(powers[1]).shiftRight(point);
        }
        // The running value is sum / divisor; dividing only when the divisor would overflow saves most divisions.
        BigInteger sum = BigInteger.ZERO;
        long divisor = 1;
        for (int k = terms - 1; k >= 0; k--) {
            long denominator = q.applyAsLong(k + 1);
            if (Math.multiplyHigh(divisor, 2 * denominator) != 0) {
                sum = sum.divide(BigInteger.valueOf(divisor));
                divisor = 1;
            }
            divisor *= denominator;
            long numerator = p.applyAsLong(k + 1);
            sum = (numerator == 1 ? sum : sum.multiply(BigInteger.valueOf(numerator)))
                    .add(powers[k % width].multiply(BigInteger.valueOf(divisor)));
            if (k % width == 0 && k > 0) {
                Budget.check();
                sum = sum.multiply(powers[width]).shiftRight(point);
            }
        }
        // A power is off by under 4 units and the running value stays below 2, so a step adds at most 4 + 1 + 9 units,
        // and no step enlarges an earlier error. The tail is under 2 units, and the slope of the sum is at most 4.
        Magnitude error = Magnitude.of(16L * terms + 4, -point).add(x.radius().scaleByTwo(2));
        return Ball.of(sum.divide(BigInteger.valueOf(divisor)), -point, error, x.precision());
    }

    /**
     * The sum of {@code a(k) p(1)...p(k) / (q(1)...q(k))} for k below {@code terms}, by binary splitting (Haible and
     * Papanikolaou). The caller adds the bound on the tail.
     */
    public static Ball partialSum(
            IntFunction<BigInteger> a, IntFunction<BigInteger> p, IntFunction<BigInteger> q, int terms, int precision) {
        Split all = split(a, p, q, 0, terms);
        return Ball.of(all.sum, precision).divide(Ball.of(all.q, precision));
    }

    private record Split(BigInteger p, BigInteger q, BigInteger sum) {}

    private static Split split(
            IntFunction<BigInteger> a, IntFunction<BigInteger> p, IntFunction<BigInteger> q, int from, int to) {
        if (to - from == 1) {
            BigInteger numerator = from == 0 ? BigInteger.ONE : p.apply(from);
            return new Split(
                    numerator,
                    from == 0 ? BigInteger.ONE : q.apply(from),
                    a.apply(from).multiply(numerator));
        }
        Budget.check();
        Split left = split(a, p, q, from, (from + to) >>> 1);
        Split right = split(a, p, q, (from + to) >>> 1, to);
        return new Split(
                left.p.multiply(right.p),
                left.q.multiply(right.q),
                left.sum.multiply(right.q).add(left.p.multiply(right.sum)));
    }
}
