package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The parts of the Euler-Maclaurin formula for zeta that its complex values and its derivatives share: the powers of the
 * integers, where to stop, and the bound on the rest (Theorem 1 of Johansson, "Rigorous high-precision computation of the
 * Hurwitz zeta function and its derivatives").
 *
 * @param end the first integer whose power is not summed
 * @param corrections the number of Bernoulli terms; 0 if the powers fall so fast that no integral is needed either
 */
record ZetaSum(int end, int corrections, Magnitude rest) {
    /** Powers are remembered up to here; a later one is a product of earlier ones, or is computed. */
    private static final int REMEMBERED = 1 << 15;

    /** Enough for the precisions at which a function is approximated. */
    private static final List<CachedConstant> LOGARITHMS = IntStream.rangeClosed(1, 200)
            .mapToObj(n -> new CachedConstant(bits -> Exponential.log(Ball.of(n, bits))))
            .toList();

    static Ball logarithm(int n, int bits) {
        return n <= LOGARITHMS.size() && bits < 1000
                ? LOGARITHMS.get(n - 1).at(bits)
                : Exponential.log(Ball.of(n, bits));
    }

    /**
     * It stops where the rest is negligible beside {@code 2^-s}, the first term that varies.
     *
     * @param least at most the real part of s, and not far below 0
     * @param size at least the modulus of s
     */
    static ZetaSum plan(Ball least, Magnitude size, int bits) {
        double order = Math.max(0, least.toDouble());
        double end = BernoulliTerms.start(Math.min(bits, 2000)) + size.toDouble() / (bits < 2000 ? 3 : 1);
        double plainEnd = order > 2 ? 1 + StrictMath.pow(2, 1 + (bits + 8) / (order - 1)) : Double.POSITIVE_INFINITY;
        if (plainEnd <= Math.min(Math.max(end, bits), 4.0 * ComplexZeta.HEIGHT_LIMIT)) {
            int count = (int) Math.ceil(plainEnd);
            return new ZetaSum(count, 0, power(count, least).multiply(Magnitude.of(count + 1L, 0)));
        }
        if (size.toDouble() > 2.0 * ComplexZeta.HEIGHT_LIMIT) {
            throw ComplexZeta.tooHigh();
        }
        int count = (int) (BernoulliTerms.start(bits) + size.toDouble() / (bits < 2000 ? 3 : 1));
        Magnitude turn = Magnitude.of(25L * count, -2);
        Magnitude rest = power(count, least).multiply(Magnitude.of(4L * count, 0));
        for (int k = 1; ; k++) {
            Magnitude ratio = size.add(Magnitude.of(2L * k, 0)).divide(turn);
            rest = rest.multiply(ratio).multiply(ratio);
            boolean valid = least.add(2L * k - 2).isPositive();
            if (valid && ((double) rest.top() < -bits - order || ratio.compareTo(Magnitude.ONE) > 0)) {
                return new ZetaSum(count, k, rest);
            }
        }
    }

    private static Magnitude power(int n, Ball exponent) {
        return Exponential.exp(
                        logarithm(n, 96).multiply(exponent.withPrecision(96)).negate())
                .upperBound();
    }

    /** {@code n^-s}, to be asked for with n rising from 1. */
    static IntFunction<Complex> powers(Complex s) {
        return new IntFunction<>() {
            private final List<Complex> known = new ArrayList<>(List.of(Complex.of(Real.of(1, s.precision()))));

            @Override
            public Complex apply(int n) {
                if (n <= known.size()) {
                    return known.get(n - 1);
                }
                Budget.check();
                int factor = 2;
                while (factor * factor <= n && n % factor != 0) {
                    factor++;
                }
                Complex power = factor * factor <= n
                        ? apply(factor).multiply(apply(n / factor))
                        : ComplexFunctions.exp(
                                s.multiply(Real.of(logarithm(n, s.precision()).negate())));
                if (n == known.size() + 1 && n <= REMEMBERED) {
                    known.add(power);
                }
                return power;
            }
        };
    }

    /** {@code B(2k) / ((2k)! end^(2k-1))}, for each correction. */
    List<Real> weights(int bits) {
        List<Real> weights = new ArrayList<>();
        Ball scale = Ball.of(end, bits);
        for (int k = 1; k <= corrections; k++) {
            Budget.check();
            scale = scale.divide(Ball.of(2L * k * (2 * k - 1), bits).multiply((long) end * end));
            weights.add(Real.of(BernoulliTerms.even(k, bits).multiply(scale)));
        }
        return weights;
    }
}
