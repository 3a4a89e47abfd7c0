package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;

/**
 * The run of Bernoulli numbers that the Euler-Maclaurin formula needs. They come from the tangent numbers (Brent and
 * Harvey, "Fast computation of Bernoulli, tangent and secant numbers"), which are exact and so can be remembered.
 */
public final class BernoulliTerms {
    /** Time grows with the cube of the digits, and memory with their square. */
    private static final int DIGITS = 15_000;

    /** As many as those digits need. */
    private static final int COUNT = 4_000;

    /** The tangent numbers so far, and the column of the triangle that ends in the last. */
    private record Triangle(List<BigInteger> tangents, List<BigInteger> column) {}

    private static final AtomicReference<Triangle> KNOWN =
            new AtomicReference<>(new Triangle(List.of(BigInteger.ONE), List.of(BigInteger.ONE)));

    private BernoulliTerms() {}

    /** Where a sum may hand over to the formula, whose terms then fall below 2^-bits. Refuses too many bits. */
    public static int start(int bits) {
        if (bits > Integers.bitsForDigits(DIGITS) + 1024) {
            throw tooPrecise();
        }
        return bits < 2000 ? bits / 4 + 8 : bits;
    }

    private static LimitException tooPrecise() {
        return new LimitException("this function would have to work with more than " + Limits.grouped(DIGITS)
                + " digits, which is its limit");
    }

    /** B(2k), for k from 1. */
    public static Ball even(int k, int bits) {
        return Ball.of(numerator(k), bits).divide(Ball.of(denominator(k), bits)).scaleByTwo(-2L * k);
    }

    private static BigInteger numerator(int k) {
        return tangent(k).multiply(BigInteger.valueOf(k % 2 == 1 ? 2L * k : -2L * k));
    }

    private static BigInteger denominator(int k) {
        return BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE);
    }

    private static BigInteger tangent(int k) {
        Triangle known = Objects.requireNonNull(KNOWN.get());
        if (k > COUNT) {
            throw tooPrecise();
        }
        if (known.tangents.size() < k) {
            known = KNOWN.accumulateAndGet(extend(known, k), (a, b) -> a.tangents.size() > b.tangents.size() ? a : b);
        }
        return known.tangents.get(k - 1);
    }

    private static Triangle extend(Triangle known, int count) {
        List<BigInteger> tangents = new ArrayList<>(known.tangents);
        List<BigInteger> column = new ArrayList<>(known.column);
        for (int n = tangents.size(); n < count; n++) {
            Budget.check();
            BigInteger above = BigInteger.ZERO;
            for (int row = 0; row < n; row++) {
                above = column.get(row)
                        .multiply(BigInteger.valueOf(n - row))
                        .add(above.multiply(BigInteger.valueOf(n - row + 2L)));
                column.set(row, above);
            }
            column.add(above.shiftLeft(1));
            tangents.add(column.get(n));
        }
        return new Triangle(tangents, column);
    }

    /**
     * Adds {@code B(2k) weight(k)} for k from {@code first} until a term is negligible beside {@code scale}. That term
     * also serves as the bound on the rest, which holds where the summand's even derivatives keep their signs.
     */
    static Ball sum(int first, IntFunction<Ball> weight, Magnitude scale, int bits) {
        Ball sum = Ball.of(0, bits);
        for (int k = first; ; k++) {
            Budget.check();
            Ball term = even(k, bits).multiply(weight.apply(k));
            sum = sum.add(term);
            if (Sizes.isNegligible(term.upperBound(), scale, bits) || term.containsZero()) {
                return sum.widen(term.upperBound());
            }
        }
    }
}
