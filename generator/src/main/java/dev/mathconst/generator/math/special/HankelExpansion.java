package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bessel's functions of a large argument, from the terms {@code t(k) = t(k-1) (4 nu^2 - (2k-1)^2) / (8 k x)}. By Olver's
 * bounds (DLMF 10.17.14, 10.40.11), the remainder before t(n) is under {@code 2 (n + 1) |t(n)| exp(2 |nu^2 - 1/4| / x)}. At
 * half an odd order the terms end, and the sum is exact.
 */
final class HankelExpansion {
    /** How many terms reach the precision, and the bits that they cancel. */
    private record Plan(int terms, double loss) {}

    private HankelExpansion() {}

    /** Null where the terms do not get small enough. */
    static @Nullable Real evaluate(Bessel kind, Real order, Real x, int precision) {
        Plan plan = x.ball().isPositive() ? plan(kind, order, x, precision + Sizes.GUARD) : null;
        if (plan == null) {
            return null;
        }
        int bits = Sizes.allowing(precision, plan.loss + Sizes.integerBits(x, 64));
        Real nu = order.withPrecision(bits);
        Real argument = x.withPrecision(bits);
        Ball fourSquares = nu.square().multiply(4).ball();
        Ball eightX = argument.ball().scaleByTwo(3);
        // The sums of the terms whose index is 0, 1, 2 and 3 modulo 4.
        Ball[] sums = new Ball[4];
        Arrays.fill(sums, Ball.of(0, bits));
        Ball term = Ball.of(1, bits);
        for (int k = 0; k < plan.terms; k++) {
            Budget.check();
            sums[k % 4] = sums[k % 4].add(term);
            term = term.multiply(fourSquares.subtract((2L * k + 1) * (2L * k + 1)))
                    .divide(eightX.multiply(k + 1L));
        }
        Magnitude rest = rest(term.upperBound(), plan.terms, fourSquares, argument.ball());
        return kind.isModified()
                ? exponential(kind, argument.ball(), sums, rest)
                : oscillating(kind, nu, argument, sums, rest);
    }

    /** Olver's bound, from the first term that is left out. */
    private static Magnitude rest(Magnitude term, int index, Ball fourSquares, Ball modulus) {
        if (term.isZero()) {
            return term;
        }
        Ball variation = fourSquares.subtract(1).abs().divide(modulus).scaleByTwo(-1);
        return Exponential.exp(variation.withPrecision(64))
                .upperBound()
                .multiply(term)
                .multiply(Magnitude.of(index + 1L, 1));
    }

    /**
     * I or K in the right half plane; null where the terms do not get small enough. The bound holds up to the negative
     * axis, so I comes from K at z and at -z (DLMF 10.34.2).
     */
    static @Nullable Complex modified(Bessel kind, Real order, Complex z) {
        Real modulus = ComplexFunctions.abs(z);
        // Off the real axis both solutions count, as they do for J.
        Plan plan = modulus.ball().isPositive() ? plan(Bessel.J, order, modulus, z.precision() + Sizes.GUARD) : null;
        if (plan == null) {
            return null;
        }
        int bits = Sizes.allowing(
                z.precision(), plan.loss + plan.terms / 2.0 + Sizes.integerBits(modulus, Circular.ARGUMENT_BITS));
        Complex fine = Sizes.rounded(z, bits);
        Real nu = order.withPrecision(bits);
        Real fourSquares = Real.of(nu.square().multiply(4).ball());
        Complex step = fine.reciprocal().divide(8);
        Complex falling = Complex.of(Real.of(0, bits));
        Complex rising = falling;
        Complex term = falling.add(1);
        for (int k = 0; k < plan.terms; k++) {
            Budget.check();
            falling = falling.add(term);
            rising = k % 2 == 0 ? rising.add(term) : rising.subtract(term);
            term = term.multiply(step)
                    .multiply(fourSquares.subtract((2L * k + 1) * (2L * k + 1)).divide(k + 1L));
        }
        Magnitude rest = rest(Sizes.bound(term), plan.terms, fourSquares.ball(), modulus.ball());
        Real pi = Real.pi(bits);
        Complex root = ComplexFunctions.sqrt(fine.multiply(pi.multiply(2)));
        Complex decaying = Sizes.widen(falling, rest).multiply(ComplexFunctions.exp(fine.negate()));
        if (kind == Bessel.K) {
            return decaying.multiply(pi).divide(root);
        }
        Complex growing = Sizes.widen(rising, rest).multiply(ComplexFunctions.exp(fine));
        if (z.im().ball().containsZero()) {
            return Sizes.widen(growing, Sizes.bound(decaying)).divide(root);
        }
        Complex turn = ComplexBessel.turn(nu.add(Real.of(Rational.HALF, bits)).multiply(z.im().signum()));
        return growing.add(decaying.multiply(turn)).divide(root);
    }

    private static Real exponential(Bessel kind, Ball x, Ball[] sums, Magnitude rest) {
        Ball even = sums[0].add(sums[2]);
        Ball odd = sums[1].add(sums[3]);
        Ball pi = Circular.pi(x.precision());
        Ball root = pi.multiply(x).scaleByTwo(1).sqrt();
        Ball decaying = even.add(odd).widen(rest).multiply(Exponential.exp(x.negate()));
        if (kind == Bessel.K) {
            return Real.of(decaying.multiply(pi).divide(root));
        }
        // I is the growing solution, plus at most K / pi (DLMF 10.34.3).
        return Real.of(even.subtract(odd)
                .widen(rest)
                .multiply(Exponential.exp(x))
                .widen(decaying.upperBound())
                .divide(root));
    }

    private static Real oscillating(Bessel kind, Real nu, Real x, Ball[] sums, Magnitude rest) {
        Real pi = Real.pi(x.precision());
        Real one = Real.of(1, x.precision());
        Complex amplitude = new Complex(
                Real.of(sums[0].subtract(sums[2]).widen(rest)),
                Real.of(sums[1].subtract(sums[3]).widen(rest)));
        // The two angles stay apart, so that each is reduced exactly.
        Complex hankel = ComplexFunctions.polar(one, x)
                .multiply(ComplexFunctions.polar(
                        one, pi.multiply(nu.multiply(2).add(1)).divide(-4)))
                .multiply(amplitude);
        return (kind == Bessel.J ? hankel.re() : hankel.im())
                .divide(Powers.sqrt(pi.multiply(x).divide(2)));
    }

    private static @Nullable Plan plan(Bessel kind, Real order, Real x, int bits) {
        double nu = Math.abs(order.toDouble());
        double size = x.toDouble();
        boolean ends = order.exactInteger() == null && order.multiply(2).exactInteger() != null;
        if (kind == Bessel.K && ends && size < bits + nu) {
            return new Plan((int) nu + 1, 0);
        }
        double growth = Sizes.LOG2_E * (nu * nu + 1) / size;
        if (size < Math.max(1, nu) || (kind == Bessel.I && 2 * Sizes.LOG2_E * size < bits + growth)) {
            return null;
        }
        double goal = -bits - 3 * growth;
        double logX = x.ball().midpointLog2();
        double logTerm = 0;
        double peak = 0;
        for (int k = 1; ; k++) {
            // An order within rounding of a half must not pass for one.
            double gap = Math.max(Math.abs(2 * nu - (2.0 * k - 1)), ends ? 0 : 1e-9);
            double change = StrictMath.log(gap * (2 * nu + 2.0 * k - 1) / (8.0 * k)) * Sizes.LOG2_E - logX;
            logTerm += change;
            peak = Math.max(peak, logTerm);
            if (logTerm < goal) {
                return new Plan(k, peak + (kind == Bessel.I ? growth / 2 : 0));
            }
            if (change > 0 && k > nu + 1) {
                return null;
            }
        }
    }
}
