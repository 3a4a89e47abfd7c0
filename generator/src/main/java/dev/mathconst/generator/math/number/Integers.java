package dev.mathconst.generator.math.number;

import java.math.BigInteger;

/** What {@link BigInteger} lacks, or does too slowly for long numbers. */
public final class Integers {
    public static final double LOG2_TEN = StrictMath.log(10) / StrictMath.log(2);

    private Integers() {}

    /** Bits that carry this many decimal digits. */
    public static int bitsForDigits(int digits) {
        return (int) Math.ceil(digits * LOG2_TEN);
    }

    /** The base-2 logarithm of the size of a nonzero integer, for estimates. */
    public static double log2(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - 60);
        return shift + StrictMath.log(Math.abs(value.shiftRight(shift).doubleValue())) / StrictMath.log(2);
    }

    /** As {@link BigInteger#gcd}, which is quadratic and cannot be stopped; this one keeps to the time budget. */
    public static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        if (a.signum() == 0 || b.signum() == 0) {
            return a.add(b).abs();
        }
        int twos = Math.min(a.getLowestSetBit(), b.getLowestSetBit());
        BigInteger x = a.abs().shiftRight(a.getLowestSetBit());
        BigInteger y = b.abs().shiftRight(b.getLowestSetBit());
        BigInteger[] pair = {x.max(y), x.min(y)};
        while (pair[1].bitLength() > 62) {
            Budget.check();
            lehmerStep(pair);
        }
        if (pair[1].signum() == 0) {
            return pair[0].shiftLeft(twos);
        }
        long u = pair[1].longValue();
        long v = pair[0].bitLength() < 64
                ? pair[0].longValue()
                : pair[0].mod(pair[1]).longValue();
        while (v != 0) {
            long rest = u % v;
            u = v;
            v = rest;
        }
        return BigInteger.valueOf(u).shiftLeft(twos);
    }

    /** Knuth, TAOCP 4.5.2, algorithm L: as many steps of Euclid's algorithm as the leading words decide. */
    private static void lehmerStep(BigInteger[] pair) {
        int shift = pair[0].bitLength() - 61;
        long u = pair[0].shiftRight(shift).longValue();
        long v = pair[1].shiftRight(shift).longValue();
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (v + c != 0 && v + d != 0 && (u + a) / (v + c) == (u + b) / (v + d)) {
            long q = (u + a) / (v + c);
            long nextC = a - q * c;
            long nextD = b - q * d;
            long nextV = u - q * v;
            a = c;
            b = d;
            u = v;
            c = nextC;
            d = nextD;
            v = nextV;
        }
        BigInteger x = pair[0];
        BigInteger y = pair[1];
        pair[0] = b == 0 ? y : x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
        pair[1] = b == 0 ? x.mod(y) : x.multiply(BigInteger.valueOf(c)).add(y.multiply(BigInteger.valueOf(d)));
    }

    /**
     * The floor of the n-th root of a number that is not negative. Newton's method from the root of the leading half;
     * it falls from above and stops when it no longer falls. JDK 17's {@code sqrt} takes every step at full length.
     */
    public static BigInteger root(BigInteger value, int n) {
        if (value.signum() == 0 || n == 1) {
            return value;
        }
        int rootBits = (value.bitLength() - 1) / n + 1;
        if (rootBits == 1) {
            return BigInteger.ONE;
        }
        BigInteger x;
        if (rootBits <= 40) {
            x = BigInteger.valueOf((long) (StrictMath.pow(2, log2(value) / n) * (1 + 1e-9)) + 1);
        } else {
            int low = rootBits / 2 - 4;
            x = root(value.shiftRight(low * n), n).add(BigInteger.ONE).shiftLeft(low);
        }
        do {
            Budget.check();
            BigInteger quotient = value.divide(n == 2 ? x : x.pow(n - 1));
            BigInteger next = n == 2
                    ? x.add(quotient).shiftRight(1)
                    : x.multiply(BigInteger.valueOf(n - 1L)).add(quotient).divide(BigInteger.valueOf(n));
            x = next.min(x);
        } while ((n == 2 ? x.multiply(x) : x.pow(n)).compareTo(value) > 0);
        return x;
    }

    /** The product of the integers from {@code first} to {@code last}; 1 when there are none. */
    public static BigInteger product(long first, long last) {
        if (last - first < 8) {
            BigInteger product = BigInteger.ONE;
            for (long k = first; k <= last; k++) {
                product = product.multiply(BigInteger.valueOf(k));
            }
            return product;
        }
        Budget.check();
        long middle = first + (last - first) / 2;
        return product(first, middle).multiply(product(middle + 1, last));
    }

    /** n!, refused when it would pass the limit on integer size. */
    public static BigInteger factorial(long n) {
        Limits.checkIntegerBits(n * (StrictMath.log(n + 1.0) - 1) / StrictMath.log(2));
        return product(2, n);
    }
}
