package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import org.jspecify.annotations.Nullable;

/** The exponential integrals Ei and E(n) of a complex argument. On the negative axis, E(n) is the limit from above. */
public final class ComplexExponentialIntegral {
    private ComplexExponentialIntegral() {}

    public static Complex ei(Complex z) {
        if (z.im().isZero()) {
            return Complex.of(ExponentialIntegral.ei(z.re()));
        }
        if (z.re().ball().isPositive()
                && (NearAxis.isTiny(z.im(), z.precision()) || z.im().ball().containsZero())) {
            Complex foot = Complex.of(z.re());
            return NearAxis.moved(
                    z, foot, ei(foot), way -> ComplexFunctions.exp(way).divide(way));
        }
        Complex mirror = e(1, z.negate()).negate();
        return new Complex(mirror.re(), mirror.im().add(Real.pi(z.precision()).multiply(z.im().signum())));
    }

    /** For n from 0. */
    public static Complex e(int n, Complex z) {
        if (z.im().isZero() && (n == 0 || z.re().signum() >= 0)) {
            return Complex.of(ExponentialIntegral.e(n, z.re()));
        }
        if (n == 0) {
            return ComplexFunctions.exp(z.negate()).divide(z);
        }
        if (z.re().ball().isPositive()) {
            return NearAxis.at(z, ExponentialIntegralRules.e(n), box -> anywhere(n, box));
        }
        Complex value = anywhere(n, z);
        if (!z.im().isZero()) {
            return value;
        }
        // On the cut, the imaginary part is that of the logarithm's term alone, and may be tiny beside the real one.
        // As an inexact number, n spares the gamma function an exact factorial.
        Real order = Real.of(Ball.of(n, z.precision() + Sizes.GUARD).widen(Magnitude.powerOfTwo(-2L * z.precision())));
        Real power =
                Real.of(z.re().withPrecision(order.precision()).ball().negate().pow(n - 1L));
        return new Complex(
                value.re(),
                power.divide(Gamma.gamma(order))
                        .multiply(Real.pi(z.precision()))
                        .negate());
    }

    private static Complex anywhere(int n, Complex z) {
        int bits = Sizes.allowing(z.precision(), Math.min(Circular.ARGUMENT_BITS, (double)
                Sizes.bound(z).top()));
        Complex fine = Sizes.rounded(z, bits);
        Complex scaled = scaledFar(Real.of(n, bits), fine);
        return scaled == null
                ? ExponentialIntegral.bySeries(n, z)
                : Sizes.withPrecision(scaled.multiply(ComplexFunctions.exp(fine.negate())), z.precision());
    }

    /**
     * {@code exp(z) E(p, z)} for a positive p, or null if z is near 0 or p near {@code |z|}. The recurrence in p (DLMF 8.19.12)
     * is run up for a large z, and down for a large p, until what is left has a negligible factor. What is left is the same
     * function at an order of at least 2; integrating straight away from the real axis shows that to be below pi/2.
     */
    static @Nullable Complex scaledFar(Real p, Complex z) {
        int bits = z.precision();
        double order = p.toDouble();
        double logSize = z.norm().ball().midpointLog2() / 2;
        boolean up = Sizes.modulus(z) > order;
        double goal = -bits - Math.max(logSize, Sizes.LOG2_E * StrictMath.log(order));
        int terms = 0;
        for (double logFactor = 0; logFactor > goal || terms < 2; terms++) {
            double next = up ? order + terms : order - terms - 1;
            double change = (Sizes.LOG2_E * StrictMath.log(next) - logSize) * (up ? 1 : -1);
            if ((!up && next < 2) || change >= 0) {
                return null;
            }
            logFactor += change;
        }
        // Boxes grow as they turn, so the factor keeps its midpoint, and its error is carried as a distance.
        Complex step = (up ? z.reciprocal() : z).negate();
        Magnitude stretch = ComplexFunctions.abs(step).ball().upperBound();
        Complex factor = Sizes.rounded(Complex.of(Real.of(1, bits)), bits);
        Complex sum = Complex.of(Real.of(0, bits));
        Magnitude drift = Magnitude.ZERO;
        for (int k = 0; k < terms; k++) {
            Budget.check();
            Real weight = Real.of((up ? p.add(k) : p.subtract(k + 1L).reciprocal()).ball());
            Complex term = Sizes.widen(factor, drift);
            sum = sum.add(up ? term.multiply(step).negate() : term.multiply(weight));
            Complex product = factor.multiply(step).multiply(weight);
            drift = drift.multiply(stretch).multiply(weight.ball().upperBound()).add(Sizes.radius(product));
            factor = Sizes.midpoint(product);
        }
        return Sizes.widen(sum, Sizes.bound(factor).add(drift).scaleByTwo(1));
    }
}
