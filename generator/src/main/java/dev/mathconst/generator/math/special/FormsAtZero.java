package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.integer.Combinatorics;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The special functions that are singular at 0, as powers and logarithms times entire functions (DLMF 6.6, 10.2, 10.8,
 * 10.25, 10.27, 10.31). Through these a proof cancels the singularity, as in {@code k0(x) + log(x) i0(x)}.
 */
public final class FormsAtZero {
    private static final int HIGHEST_ORDER = 64;

    /** {@code Ei(x) = euler + log|x| + sum x^k/(k k!)}. */
    static final Analytic.AtZero EI = new Analytic.AtZero(bits ->
            eulerPlusLog(Formula.VARIABLE.apply(Analytic.ABS), bits).add(exponentialSum(Formula.VARIABLE, bits)));

    /** {@code E1(x) = -Ei(-x)}, for a positive x. */
    static final Analytic.AtZero E1 = new Analytic.AtZero(bits -> number(-1, bits)
            .multiply(eulerPlusLog(Formula.VARIABLE, bits)
                    .add(exponentialSum(number(-1, bits).multiply(Formula.VARIABLE), bits))));

    /** {@code Ci(x) = euler + log x + sum (-x^2)^k/(2k (2k)!)}. */
    public static final Analytic.AtZero CI = new Analytic.AtZero(bits -> eulerPlusLog(Formula.VARIABLE, bits)
            .add(entire(
                    number(-1, bits).multiply(Formula.VARIABLE).multiply(Formula.VARIABLE),
                    k -> Real.of(
                            k == 0 ? Rational.ZERO : inverseFactorial(2 * k).divide(Rational.of(2L * k)), bits),
                    Magnitude.ONE)));

    private FormsAtZero() {}

    private static Formula exponentialSum(Formula x, int bits) {
        return entire(
                x,
                k -> Real.of(k == 0 ? Rational.ZERO : inverseFactorial(k).divide(Rational.of(k)), bits),
                Magnitude.ONE);
    }

    /** For every kind and order but J and I of a whole order, which have Taylor series. */
    static Analytic.AtZero bessel(Bessel kind, Real order) {
        return new Analytic.AtZero(bits -> {
            if (Math.abs(order.toDouble()) > HIGHEST_ORDER) {
                throw new UndecidedException("the order is too high for an expansion at 0");
            }
            Formula half = Formula.VARIABLE.divide(number(2, bits));
            Formula z = half.multiply(half).multiply(number(kind.isModified() ? 1 : -1, bits));
            BigInteger whole = order.exactInteger();
            return whole != null
                    ? secondKind(kind, whole.intValue(), half, z, bits)
                    : fractional(kind, order.withPrecision(bits), half, z);
        });
    }

    private static Formula secondKind(Bessel kind, int order, Formula half, Formula z, int bits) {
        int n = Math.abs(order);
        IntFunction<Rational> plain = k -> inverseFactorial(k).multiply(inverseFactorial(n + k));
        IntFunction<Rational> harmonics = k -> Combinatorics.harmonic(k, 1).add(Combinatorics.harmonic(n + k, 1));
        IntFunction<Rational> finite =
                k -> k < n ? inverseFactorial(k).divide(inverseFactorial(n - k - 1)) : Rational.ZERO;
        Formula poles = entire(
                number(-1, bits).multiply(z),
                k -> Real.of(finite.apply(k), bits),
                Ball.of(Integers.factorial(n), bits).upperBound());
        Formula logarithmic = number(2, bits)
                .multiply(eulerPlusLog(half, bits))
                .multiply(entire(z, k -> Real.of(plain.apply(k), bits), Magnitude.ONE))
                .subtract(entire(
                        z, k -> Real.of(plain.apply(k).multiply(harmonics.apply(k)), bits), Magnitude.powerOfTwo(1)));
        int parity = n % 2 == 0 ? 1 : -1;
        Formula rising = logarithmic
                .multiply(power(half, Real.of(n, bits)))
                .multiply(number(kind == Bessel.K ? -parity : -1, bits));
        Formula sum = n == 0 ? rising : rising.add(poles.multiply(power(half, Real.of(-n, bits))));
        return sum.divide(
                kind == Bessel.K ? number(2, bits) : Formula.of(Real.pi(bits).multiply(order < 0 ? -parity : -1)));
    }

    private static Formula fractional(Bessel kind, Real order, Formula half, Formula z) {
        Formula own = firstKind(order, half, z);
        if (!kind.isSecondKind()) {
            return own;
        }
        Formula mirror = firstKind(order.negate(), half, z);
        Real pi = Real.pi(order.precision());
        Real angle = order.multiply(pi);
        Formula dividend = kind == Bessel.K
                ? mirror.subtract(own).multiply(Formula.of(pi.divide(2)))
                : own.multiply(Formula.of(Trigonometry.cos(angle))).subtract(mirror);
        return dividend.divide(Formula.of(Trigonometry.sin(angle)));
    }

    /** Of the factors of {@code (v + 1)_k} at most two are below 1 in size, and their product is above {@code |sin(pi v)|/8}. */
    private static Formula firstKind(Real order, Formula half, Formula z) {
        Real sine = Trigonometry.sin(order.multiply(Real.pi(order.precision())));
        Magnitude bound = sine.reciprocal().multiply(8).ball().upperBound();
        IntFunction<Real> coefficient = k -> IntStream.rangeClosed(1, k)
                .mapToObj(j -> order.add(j).multiply(j))
                .reduce(Real.of(1, order.precision()), Real::multiply)
                .reciprocal();
        return entire(z, coefficient, bound).multiply(power(half, order)).divide(Formula.of(Gamma.gamma(order.add(1))));
    }

    private static Formula eulerPlusLog(Formula x, int bits) {
        return x.apply(Analytic.LOG).add(Formula.of(Real.of(SeriesConstants.euler(bits))));
    }

    private static Formula power(Formula x, Real exponent) {
        return x.apply(Analytic.power(exponent));
    }

    private static Formula number(long value, int bits) {
        return Formula.of(Real.of(value, bits));
    }

    private static Rational inverseFactorial(int k) {
        return Rational.of(BigInteger.ONE, Integers.factorial(k));
    }

    /** The sum of {@code coefficient(k) x^k} for x up to 1 in size, where no coefficient passes {@code bound/k!}. */
    private static Formula entire(Formula x, IntFunction<Real> coefficient, Magnitude bound) {
        return x.apply(new Analytic(
                "a power series",
                point -> around(point, 1, coefficient, bound).get(0),
                s -> s.substituteInto(around(s.get(0), s.length(), coefficient, bound))));
    }

    /**
     * Term m of Taylor coefficient j is at most {@code bound |x|^m/(j! m!)}, and the terms from it on at most twice that.
     * The sums stop when this is below the precision, or far below the width of x.
     */
    private static Series around(Real x, int length, IntFunction<Real> coefficient, Magnitude bound) {
        Magnitude size = x.ball().upperBound();
        if (size.compareTo(Magnitude.ONE) > 0) {
            throw new UndecidedException("the argument is not near 0");
        }
        Magnitude negligible =
                Magnitude.powerOfTwo(-x.precision()).max(x.ball().radius().scaleByTwo(-16));
        int count = 1;
        Magnitude rest = size.multiply(bound).scaleByTwo(1);
        while (rest.compareTo(negligible) > 0) {
            rest = rest.multiply(size).divide(Magnitude.of(++count, 0));
        }
        List<Real> known =
                IntStream.range(0, length + count).mapToObj(coefficient).toList();
        Real[] terms = new Real[length];
        for (int j = 0; j < length; j++) {
            Budget.check();
            Real sum = known.get(j + count - 1);
            for (int m = count - 1; m > 0; m--) {
                sum = sum.multiply(x).multiply(j + m).divide(m).add(known.get(j + m - 1));
            }
            terms[j] = rest.isZero() ? sum : Real.of(sum.ball().widen(rest));
            rest = rest.divide(Magnitude.of(j + 1L, 0));
        }
        return Series.of(length, j -> terms[j]);
    }
}
