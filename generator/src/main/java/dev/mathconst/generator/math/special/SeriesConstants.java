package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Hypergeometric;
import dev.mathconst.generator.math.number.Magnitude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The named constants that are sums of series. All are enclosed rigorously. */
public final class SeriesConstants {
    private static final CachedConstant EULER = new CachedConstant(SeriesConstants::computeEuler);

    /** Khinchin's constant sums the powers of this many integers directly. */
    private static final int DIRECT_POWERS = 1 << 10;

    private SeriesConstants() {}

    public static Ball euler(int precision) {
        return EULER.at(precision);
    }

    /**
     * Brent and McMillan: with {@code S(e)} the sum of {@code (n^k / ((1+e)...(k+e)))^2}, the constant is {@code -S'(0) /
     * (2 S(0)) - log n}, within {@code pi exp(-4n)}. The terms from 3.6 n on add less than {@code exp(-4n)} times their
     * index, relative to S.
     */
    private static Ball computeEuler(int precision) {
        int bits = precision + Sizes.GUARD;
        int n = (int) (bits / (4 * Sizes.LOG2_E)) + 2;
        int terms = (int) (3.6 * n) + 2;
        Split all = split((long) n * n, 1, terms, bits);
        Ball slope =
                all.qSlope.divide(all.q).subtract(all.sumSlope.add(all.qSlope).divide(all.sum.add(all.q)));
        return slope.scaleByTwo(-1)
                .subtract(Exponential.log(Ball.of(n, bits)))
                .widen(Magnitude.of(4L + terms, -bits))
                .withPrecision(precision);
    }

    /** A stretch of the series is {@code sum / q}; the slopes are the derivatives by e. */
    private record Split(Ball p, Ball q, Ball qSlope, Ball sum, Ball sumSlope) {}

    private static Split split(long square, int from, int to, int bits) {
        if (to - from == 1) {
            Ball p = Ball.of(square, bits);
            return new Split(p, Ball.of((long) from * from, bits), Ball.of(2L * from, bits), p, Ball.of(0, bits));
        }
        Budget.check();
        Split a = split(square, from, (from + to) >>> 1, bits);
        Split b = split(square, (from + to) >>> 1, to, bits);
        return new Split(
                a.p.multiply(b.p),
                a.q.multiply(b.q),
                a.q.multiply(b.qSlope).add(a.qSlope.multiply(b.q)),
                a.sum.multiply(b.q).add(a.p.multiply(b.sum)),
                a.sumSlope.multiply(b.q).add(a.sum.multiply(b.qSlope)).add(a.p.multiply(b.sumSlope)));
    }

    /** The Hessami Pilehroods' series, whose k-th term is below 2^(11 - 7k) (k + 1)^2. */
    public static Ball catalan(int precision) {
        int terms = precision / 7 + 10;
        return Hypergeometric.partialSum(
                        k -> BigInteger.valueOf(580L * k * k + 976L * k + 411),
                        k -> BigInteger.valueOf(k).pow(3).multiply(BigInteger.valueOf(64L * k - 32)),
                        k -> BigInteger.valueOf(3 * (6L * k + 5) * (6L * k + 1)).pow(2),
                        terms,
                        precision + Sizes.GUARD)
                .widen(Magnitude.of((terms + 1L) * (terms + 1L), 12 - 7L * terms))
                .divide(450)
                .withPrecision(precision);
    }

    /** Amdeberhan and Zeilberger's series for zeta(3). It alternates, and its k-th term is below 2^(8 - 10k) (k + 1)^2. */
    static Ball apery(int precision) {
        int terms = precision / 10 + 6;
        return Hypergeometric.partialSum(
                        k -> BigInteger.valueOf(205L * k * k + 250L * k + 77),
                        k -> BigInteger.valueOf(-k).pow(5),
                        k -> BigInteger.valueOf(4L * k + 2).pow(5),
                        terms,
                        precision + Sizes.GUARD)
                .widen(Magnitude.of((terms + 1L) * (terms + 1L), 8 - 10L * terms))
                .scaleByTwo(-6)
                .withPrecision(precision);
    }

    /** The constant term of the Euler-Maclaurin formula for {@code 1^1 2^2 ... n^n}. */
    public static Ball glaisher(int precision) {
        int bits = precision + 2 * Sizes.GUARD;
        int n = BernoulliTerms.start(bits);
        Ball falling = Ball.of(1, bits);
        Ball product = falling;
        for (int k = n; k > 1; k--) {
            Budget.check();
            falling = falling.multiply(k);
            product = product.multiply(falling);
        }
        Ball size = Ball.of(n, bits);
        Ball tail = BernoulliTerms.sum(
                2, k -> size.pow(2 - 2L * k).divide(2L * k * (2L * k - 1) * (2L * k - 2)), Magnitude.ONE, bits);
        Ball logarithm = Exponential.log(product.multiply(falling))
                .subtract(Exponential.log(size).multiply(6L * n * (n + 1) + 1).divide(12))
                .add(size.square().scaleByTwo(-2))
                .add(tail);
        return Exponential.exp(logarithm).withPrecision(precision);
    }

    /**
     * Shanks and Wrench: log K log 2 is the sum of {@code (zeta(2n) - 1) / n} times {@code 1 - 1/2 + ... + 1/(2n - 1)}.
     * The terms from n on add less than {@code 4^(1 - n)}.
     */
    public static Ball khinchin(int precision) {
        int bits = precision + 2 * Sizes.GUARD;
        int firstDirect = bits / 20 + 2;
        int terms = bits / 2;
        Ball turnSquared = Circular.pi(bits).scaleByTwo(1).square();
        Ball factor = Ball.of(1, bits).scaleByTwo(-1);
        Ball harmonic = Ball.of(1, bits);
        Ball sum = Ball.of(0, bits);
        List<BigInteger> powers = new ArrayList<>();
        for (int k = 2; k <= DIRECT_POWERS; k++) {
            Budget.check();
            powers.add(
                    BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(k).pow(2 * firstDirect - 2)));
        }
        for (int n = 1; n < terms; n++) {
            Budget.check();
            Ball excess;
            if (n < firstDirect) {
                factor = factor.multiply(turnSquared).divide(2L * n * (2L * n - 1));
                excess = BernoulliTerms.even(n, bits).abs().multiply(factor).subtract(1);
            } else {
                excess = nextPowerSum(powers, bits);
            }
            sum = sum.add(excess.multiply(harmonic).divide(n));
            harmonic = harmonic.subtract(Ball.of(1, bits).divide(2L * n * (2L * n + 1)));
        }
        return Exponential.exp(sum.widen(Magnitude.powerOfTwo(2 - 2L * terms)).divide(Exponential.logTwo(bits)))
                .withPrecision(precision);
    }

    /**
     * Steps the fixed-point powers {@code k^(-2n)}, from k = 2, to the next n and adds them. Each is short by under a unit,
     * and those that have vanished add less than a unit for each that there was.
     */
    private static Ball nextPowerSum(List<BigInteger> powers, int point) {
        BigInteger sum = BigInteger.ZERO;
        for (int index = powers.size() - 1; index >= 0; index--) {
            BigInteger power = powers.get(index).divide(BigInteger.valueOf((index + 2L) * (index + 2L)));
            if (power.signum() == 0) {
                powers.remove(index);
            } else {
                powers.set(index, power);
                sum = sum.add(power);
            }
        }
        return Ball.of(sum, -point, Magnitude.of(2L * DIRECT_POWERS, -point), point);
    }

    /**
     * Gosper's series, whose n-th term is {@code (F(4n+3) + (-1)^n F(2n+2)) / (F(2n+1) F(2n+2))}, at most 3, over
     * the Lucas numbers {@code L(1) L(3) ... L(2n+1)}. Signs go + + - -. All later terms add less than the reciprocal of
     * that product.
     */
    public static Ball reciprocalFibonacci(int precision) {
        int bits = precision + Sizes.GUARD;
        BigInteger odd = BigInteger.ONE;
        BigInteger even = BigInteger.ONE;
        Ball weight = Ball.of(1, bits);
        Ball sum = Ball.of(0, bits);
        for (int n = 0; weight.midpointTop() > -bits; n++) {
            Budget.check();
            weight = weight.divide(Ball.of(even.shiftLeft(1).subtract(odd), bits));
            BigInteger numerator = odd.pow(2).add(even.pow(2)).add(n % 2 == 0 ? even : even.negate());
            Ball term = weight.multiply(Ball.of(numerator, bits)).divide(Ball.of(odd.multiply(even), bits));
            sum = n % 4 < 2 ? sum.add(term) : sum.subtract(term);
            odd = odd.add(even);
            even = even.add(odd);
        }
        return sum.widen(weight.upperBound()).withPrecision(precision);
    }
}
