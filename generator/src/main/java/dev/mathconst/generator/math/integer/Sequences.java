package dev.mathconst.generator.math.integer;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;

/** Exact terms of the classical sequences. Each is refused before any work if it would pass the limit on integer size. */
public final class Sequences {
    public static final int BERNOULLI_LIMIT = 10_000;

    private static final double LOG2_GOLDEN_RATIO = StrictMath.log((1 + Math.sqrt(5)) / 2) / StrictMath.log(2);

    private Sequences() {}

    /** n (n - 2) (n - 4) ..., for n from -1. */
    public static BigInteger doubleFactorial(long n) {
        Limits.checkIntegerBits(n / 2.0 * (StrictMath.log(n + 2.0) - 1) / StrictMath.log(2));
        return product(BigInteger.valueOf(n), 2, (int) ((n + 1) / 2));
    }

    /** The coefficient of x^k in (1 + x)^n, for any integers. */
    public static BigInteger binomial(BigInteger n, BigInteger k) {
        if (k.signum() < 0 || (n.signum() >= 0 && k.compareTo(n) > 0)) {
            return BigInteger.ZERO;
        }
        if (n.signum() < 0) {
            BigInteger size = binomial(k.subtract(n).subtract(BigInteger.ONE), k);
            return k.testBit(0) ? size.negate() : size;
        }
        BigInteger count = k.min(n.subtract(k));
        Limits.checkIntegerBits(count.doubleValue() * n.bitLength());
        return product(n, 1, count.intValue()).divide(Integers.factorial(count.intValue()));
    }

    /** The product of {@code count} factors that fall from {@code first} by {@code step}. */
    private static BigInteger product(BigInteger first, int step, int count) {
        if (count <= 1) {
            return count == 1 ? first : BigInteger.ONE;
        }
        Budget.check();
        int half = count / 2;
        return product(first, step, half)
                .multiply(product(first.subtract(BigInteger.valueOf((long) step * half)), step, count - half));
    }

    /** F(n), for any sign of n, by the doubling formulas. */
    public static BigInteger fibonacci(long n) {
        Limits.checkIntegerBits(Math.abs((double) n) * LOG2_GOLDEN_RATIO);
        BigInteger current = BigInteger.ZERO;
        BigInteger next = BigInteger.ONE;
        for (long bit = Long.highestOneBit(Math.abs(n)); bit != 0; bit >>>= 1) {
            Budget.check();
            BigInteger even = current.multiply(next.shiftLeft(1).subtract(current));
            BigInteger odd = current.multiply(current).add(next.multiply(next));
            boolean step = (Math.abs(n) & bit) != 0;
            current = step ? odd : even;
            next = step ? even.add(odd) : odd;
        }
        return n < 0 && n % 2 == 0 ? current.negate() : current;
    }

    /**
     * B(n), with B(1) = -1/2. The denominator is von Staudt and Clausen's; the numerator is the one integer in an
     * enclosure of {@code 2 n! zeta(n) / (2 pi)^n} times that.
     */
    public static Rational bernoulli(int n) {
        if (n < 2 || n % 2 == 1) {
            return n == 0 ? Rational.ONE : n == 1 ? Rational.of(-1, 2) : Rational.ZERO;
        }
        BigInteger denominator = BigInteger.ONE;
        Primes primes = new Primes(() -> {});
        for (int d = 1; d <= n; d++) {
            if (n % d == 0 && primes.isPrime(BigInteger.valueOf(d + 1L))) {
                denominator = denominator.multiply(BigInteger.valueOf(d + 1L));
            }
        }
        BigInteger scale = Integers.factorial(n).multiply(denominator).shiftLeft(1);
        int bits = (int) (Integers.log2(scale) - n * StrictMath.log(2 * Math.PI) / StrictMath.log(2)) + 6;
        int precision = bits + 64;
        int terms = (int) StrictMath.pow(2, bits / (n - 1.0)) + 1;
        // The terms past the last sum to less than terms^(1 - n), which is below 2^-bits.
        Ball zeta = Ball.of(1, precision).widen(Magnitude.powerOfTwo(-bits));
        for (int k = 2; k <= terms; k++) {
            Budget.check();
            zeta = zeta.add(Ball.of(k, Math.max(64, precision - n * (31 - Integer.numberOfLeadingZeros(k))))
                    .pow(-n));
        }
        Ball size = Ball.of(scale, precision)
                .multiply(zeta)
                .divide(Circular.pi(precision).scaleByTwo(1).pow(n));
        BigInteger numerator = Real.of(size.scaleByTwo(1).add(1).scaleByTwo(-1)).floor();
        return Rational.of(n % 4 == 0 ? numerator.negate() : numerator, denominator);
    }
}
