package dev.mathconst.generator.math.integer;

import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.Arrays;

/** Stirling, Euler and harmonic numbers, exactly. */
public final class Combinatorics {
    public static final int STIRLING_LIMIT = 2_000;
    public static final int EULER_LIMIT = 10_000;

    private Combinatorics() {}

    /** The signed number of the first kind: the coefficient of x^k in {@code x (x - 1) ... (x - n + 1)}. */
    public static BigInteger stirlingFirst(int n, int k) {
        if (k > n) {
            return BigInteger.ZERO;
        }
        BigInteger[] row = new BigInteger[k + 1];
        Arrays.fill(row, BigInteger.ZERO);
        row[0] = BigInteger.ONE;
        for (int m = 0; m < n; m++) {
            Budget.check();
            BigInteger factor = BigInteger.valueOf(-m);
            // Only the powers from which k can still be reached are kept.
            for (int j = Math.min(k, m + 1); j >= Math.max(0, k - (n - 1 - m)); j--) {
                row[j] = row[j].multiply(factor).add(j == 0 ? BigInteger.ZERO : row[j - 1]);
            }
        }
        return row[k];
    }

    /** The number of the second kind: the k-th difference of x^n at 0, over k!. */
    public static BigInteger stirlingSecond(int n, int k) {
        if (k > n) {
            return BigInteger.ZERO;
        }
        BigInteger sum = BigInteger.ZERO;
        BigInteger binomial = BigInteger.ONE;
        for (int j = 0; j <= k; j++) {
            Budget.check();
            sum = binomial.multiply(BigInteger.valueOf(j).pow(n)).subtract(sum);
            binomial = binomial.multiply(BigInteger.valueOf(k - j)).divide(BigInteger.valueOf(j + 1L));
        }
        return sum.divide(Integers.factorial(k));
    }

    /**
     * E(n), the n-th derivative of sech at 0. Its size is the one integer in an enclosure of {@code 2 n! (2 / pi)^(n +
     * 1)} times the alternating sum of {@code 1 / k^(n + 1)} over odd k, whose first omitted term bounds
     * the rest.
     */
    public static BigInteger euler(int n) {
        if (n % 2 == 1) {
            return BigInteger.ZERO;
        }
        BigInteger scale = Integers.factorial(n).shiftLeft(n + 2);
        int bits = (int) (Integers.log2(scale) - (n + 1) * StrictMath.log(Math.PI) / StrictMath.log(2)) + 6;
        int precision = bits + 64;
        int last = (int) StrictMath.pow(2, bits / (n + 1.0)) + 1;
        Ball sum = Ball.of(1, precision).widen(Magnitude.powerOfTwo(-bits));
        for (int k = 3; k <= last; k += 2) {
            Budget.check();
            Ball term = Ball.of(k, Math.max(64, precision - n * (31 - Integer.numberOfLeadingZeros(k))))
                    .pow(-n - 1L);
            sum = k % 4 == 1 ? sum.add(term) : sum.subtract(term);
        }
        Ball size = Ball.of(scale, precision)
                .multiply(sum)
                .divide(Circular.pi(precision).pow(n + 1L));
        BigInteger nearest = Steps.round(Real.of(size)).floor();
        return n % 4 == 0 ? nearest : nearest.negate();
    }

    /** The sum of {@code 1 / k^order} for k from 1 to n, by halves. */
    public static Rational harmonic(int n, int order) {
        return n == 0 ? Rational.ZERO : reciprocals(1, n, order);
    }

    private static Rational reciprocals(int first, int last, int order) {
        if (first == last) {
            return Rational.of(first).pow(-order);
        }
        Budget.check();
        int middle = (first + last) >>> 1;
        return reciprocals(first, middle, order).add(reciprocals(middle + 1, last, order));
    }
}
