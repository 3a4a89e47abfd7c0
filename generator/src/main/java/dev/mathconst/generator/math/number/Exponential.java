package dev.mathconst.generator.math.number;

import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** The exponential and the logarithm on balls. */
public final class Exponential {
    /** Extra bits inside a function, so that its own roundings do not show in the result. */
    static final int GUARD = 24;

    private static final CachedConstant LOG_TWO = new CachedConstant(Exponential::computeLogTwo);
    private static final Anchors LOGARITHMS = new Anchors(Exponential::logByEstimate);

    private Exponential() {}

    public static Ball logTwo(int precision) {
        return LOG_TWO.at(precision);
    }

    /** log 2 = 3/4 of the sum of (-1)^k k!^2 / (2^k (2k+1)!), whose terms alternate and fall faster than 8^-k. */
    private static Ball computeLogTwo(int precision) {
        int terms = precision / 3 + 2;
        return Hypergeometric.partialSum(
                        k -> BigInteger.valueOf(3),
                        k -> BigInteger.valueOf(-k),
                        k -> BigInteger.valueOf(8L * k + 4),
                        terms,
                        precision)
                .scaleByTwo(-2)
                .widen(Magnitude.powerOfTwo(-3L * terms));
    }

    /** The image of a ball under a monotone function, from its two ends. */
    public static Ball overEnds(Ball x, UnaryOperator<Ball> monotone) {
        return Ball.hull(monotone.apply(x.lower()), monotone.apply(x.upper()));
    }

    /** Whether the radius is so large that the ends give a clearly better enclosure than the slope. */
    static boolean isWide(Ball x) {
        return x.radius().top() > -10;
    }

    /** Takes out a multiple of log 2, halves the rest, sums Taylor's series, and squares back. */
    public static Ball exp(Ball x) {
        if (x.isZero()) {
            return Ball.of(1, x.precision());
        }
        if (isWide(x)) {
            if (x.upper().isPositive() && x.upper().midpointTop() > 49 && x.accurateBits() < 2) {
                throw new UndecidedException("no digit of the argument of exp could be found");
            }
            return overEnds(x, Exponential::exp);
        }
        if (x.midpointTop() > 50) {
            if (x.isPositive()) {
                throw Ball.tooLarge();
            }
            return Ball.of(0, x.precision()).widen(Magnitude.powerOfTwo(-Ball.EXPONENT_LIMIT));
        }
        int halvings = 2 + (int) StrictMath.cbrt(x.precision());
        int bits = x.precision() + GUARD + halvings;
        long twos = Math.round(x.toDouble() / StrictMath.log(2));
        Ball rest = twos == 0 ? x : x.subtract(logTwo(bits + 52).multiply(twos));
        halvings = (int) Math.max(0, halvings + Math.min(0, rest.upperBound().top()));
        Ball result = Hypergeometric.sum(
                rest.withPrecision(bits).scaleByTwo(-halvings).midpoint(), k -> 1, k -> k);
        for (int i = 0; i < halvings; i++) {
            Budget.check();
            result = result.multiply(result);
        }
        // For r below 2^-10, exp(r) - 1 < r (1 + 2^-9).
        Magnitude spread = rest.withPrecision(bits).radius().multiply(Magnitude.of(513, -9));
        return result.widen(result.upperBound().multiply(spread))
                .scaleByTwo(twos)
                .withPrecision(x.precision());
    }

    public static Ball expm1(Ball x) {
        if (isWide(x)) {
            return exp(x).subtract(1);
        }
        Ball fine = x.withPrecision(x.precision() + GUARD);
        Ball result = x.upperBound().top() > -12
                ? exp(fine).subtract(1)
                : fine.multiply(Hypergeometric.sum(fine, k -> 1, k -> k + 1L));
        return result.withPrecision(x.precision());
    }

    /** Takes out a power of two, then a nearby number whose logarithm is known. */
    public static Ball log(Ball x) {
        if (!x.isPositive()) {
            throw x.isNegative() || x.isZero()
                    ? new DomainException("log", "x", x, "x > 0")
                    : new UndecidedException("the logarithm of a value that cannot be told from zero");
        }
        if (x.accurateBits() < 10) {
            return overEnds(x, Exponential::log);
        }
        int bits = Math.max(x.precision(), x.mantissa().bitLength()) + GUARD;
        long twos = x.midpointTop() == 0 || x.midpointTop() == 1 ? 0 : x.midpointTop();
        Ball reduced = x.midpoint().withPrecision(bits).scaleByTwo(-twos);
        Ball result;
        if (Anchors.serve(reduced)) {
            int index = Anchors.nearest(reduced);
            result = LOGARITHMS.value(index, bits).add(logOfRatio(reduced, Anchors.point(index, bits)));
        } else {
            result = logByEstimate(reduced);
        }
        if (twos != 0) {
            result = result.add(logTwo(bits).multiply(twos));
        }
        return result.widen(x.radius().divide(x.lowerBound())).withPrecision(x.precision());
    }

    /** Corrects an estimate y by {@code log(x / e^y)}, for x from 1/2 to 2. */
    private static Ball logByEstimate(Ball x) {
        int bits = x.precision();
        if (x.subtract(1).midpointTop() < -50) {
            return logOfRatio(x, Ball.of(1, bits));
        }
        Ball rough = bits < 2000
                ? Ball.ofDouble(StrictMath.log(x.toDouble()), 64)
                : log(x.withPrecision(bits / 16).midpoint());
        Ball estimate = rough.withPrecision(bits).midpoint();
        return estimate.add(logOfRatio(x, exp(estimate)));
    }

    private static Ball logOfRatio(Ball x, Ball nearby) {
        return twiceAtanh(x.subtract(nearby).divide(x.add(nearby)));
    }

    public static Ball log1p(Ball x) {
        Ball fine = x.withPrecision(x.precision() + GUARD);
        Ball result = x.upperBound().top() > -12 ? log(fine.add(1)) : twiceAtanh(fine.divide(fine.add(2)));
        return result.withPrecision(x.precision());
    }

    private static Ball twiceAtanh(Ball small) {
        return small.multiply(Hypergeometric.sum(small.square(), k -> 2L * k - 1, k -> 2L * k + 1))
                .scaleByTwo(1);
    }
}
