package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.IntToLongFunction;

/**
 * The gamma function, the principal branch of its logarithm, and the digamma function of a complex argument. To the right
 * of 1/2 the recurrence raises it until Stirling's series reaches the precision; to the left of -1/2 it is reflected.
 */
public final class ComplexGamma {
    private ComplexGamma() {}

    public static Complex gamma(Complex z) {
        double x = z.re().toDouble();
        if (z.im().isZero()) {
            return Complex.of(Gamma.gamma(z.re()));
        }
        if (x < -0.5) {
            Complex fine = fine(z);
            Complex sine = ComplexFunctions.sin(fine.multiply(Real.pi(fine.precision())));
            return Sizes.withPrecision(
                    sine.multiply(gamma(fine.negate().add(1))).reciprocal().multiply(Real.pi(fine.precision())),
                    z.precision());
        }
        if (x < 0.5) {
            return gamma(z.add(1)).divide(z);
        }
        return NearAxis.at(z, GammaRules.GAMMA, box -> {
            Raised raised = Raised.of(fine(box));
            return Sizes.withPrecision(
                    ComplexFunctions.exp(stirling(raised.top())).divide(raised.product()), z.precision());
        });
    }

    /** On the negative axis, the limit from above, which loses pi at each pole. */
    public static Complex logGamma(Complex z) {
        double x = z.re().toDouble();
        Real pi = Real.pi(z.precision());
        if (z.im().isZero()) {
            Real size = Gamma.logGamma(z.re());
            return z.re().signum() > 0 ? Complex.of(size) : new Complex(size, pi.multiply(Rational.of(z.re().floor())));
        }
        if (x < -0.5) {
            if (z.im().signum() < 0) {
                return logGamma(z.conjugate()).conjugate();
            }
            // Above the axis, log sin(pi z) = log(1 - exp(2 pi i z)) - log 2 + i pi (1/2 - z) has no jump.
            Complex angle = Sizes.rounded(reduced(z), z.precision()).timesI().multiply(pi.multiply(2));
            return Complex.of(Logarithms.log(pi.multiply(2)))
                    .subtract(ComplexFunctions.log(ComplexFunctions.expm1(angle).negate()))
                    .add(z.add(z).add(-1).timesI().multiply(pi.divide(2)))
                    .subtract(logGamma(z.negate().add(1)));
        }
        if (x < 0.5) {
            return logGamma(z.add(1)).subtract(ComplexFunctions.log(z));
        }
        return NearAxis.at(z, GammaRules.LOG_GAMMA, box -> {
            Raised raised = Raised.of(box);
            return Sizes.withPrecision(stirling(raised.top()).subtract(raised.logProduct()), z.precision());
        });
    }

    public static Complex digamma(Complex z) {
        double x = z.re().toDouble();
        if (z.im().isZero()) {
            return Complex.of(Gamma.digamma(z.re()));
        }
        if (x < -0.5) {
            return digamma(z.negate().add(1)).subtract(cotPi(z).multiply(Real.pi(z.precision())));
        }
        if (x < 0.5) {
            return digamma(z.add(1)).subtract(z.reciprocal());
        }
        return NearAxis.at(z, GammaRules.DIGAMMA, box -> {
            Raised raised = Raised.of(box);
            Complex top = raised.top();
            Complex sum = top.reciprocal().divide(2).add(corrections(top, top.multiply(top), k -> 2L * k));
            for (int k = 0; k < raised.steps; k++) {
                Budget.check();
                sum = sum.add(raised.z.add(k).reciprocal());
            }
            return Sizes.withPrecision(ComplexFunctions.log(top).subtract(sum), z.precision());
        });
    }

    /** With the bits that the exponential of {@code z log z} will lose. */
    private static Complex fine(Complex z) {
        return Sizes.withPrecision(z, Sizes.allowing(z.precision(), Math.min(64.0, (double)
                Sizes.bound(z).top())));
    }

    /** Less the nearest integer. */
    private static Complex reduced(Complex z) {
        Ball x = z.re().withPrecision(z.precision() + Sizes.integerBits(z.re(), Limits.INTEGER_BITS))
                .ball();
        return new Complex(z.re().subtract(Real.of(x.roundMidpoint(), z.precision())), z.im());
    }

    /** In powers of {@code q = exp(-2 pi |y|)}, so that nothing overflows far from the axis or cancels near a pole. */
    private static Complex cotPi(Complex z) {
        Real exponent =
                z.im().multiply(Real.pi(z.precision())).multiply(z.im().ball().isNegative() ? 2 : -2);
        Real q = Logarithms.exp(exponent);
        Real gap = Logarithms.expm1(exponent);
        Real divisor = gap.square().add(Gamma.sinPi(z.re()).square().multiply(q).multiply(4));
        return new Complex(
                        Gamma.sinPi(z.re().multiply(2)).multiply(q).multiply(2),
                        gap.multiply(q.add(1)).multiply(z.im().ball().isNegative() ? -1 : 1))
                .divide(divisor);
    }

    /** An argument with a positive real part, and the steps that take it far enough from 0. */
    private record Raised(Complex z, int steps) {
        static Raised of(Complex z) {
            if (!z.re().ball().isPositive()
                    || Sizes.radius(z).top() > Sizes.bound(z).top() - 8) {
                throw new UndecidedException("too few digits of the argument of a gamma function could be found");
            }
            int start = BernoulliTerms.start(z.precision() + Sizes.GUARD);
            int steps = Sizes.modulus(z) > 2.0 * start ? 0 : (int) Math.max(0, start - z.re().toDouble());
            // A box grows by up to half a bit at each turn of a product.
            double turning = Math.min(steps / 2.0, 16 * Math.abs(z.im().toDouble()));
            return new Raised(Sizes.rounded(z, Sizes.allowing(z.precision(), turning)), steps);
        }

        Complex top() {
            return z.add(steps);
        }

        Complex product() {
            Complex product = Complex.of(Real.of(1, z.precision()));
            for (int k = 0; k < steps; k++) {
                Budget.check();
                product = product.multiply(z.add(k));
            }
            return product;
        }

        /** The sum of the factors' logarithms. Their angles, added roughly, give the half turns that the product hides. */
        Complex logProduct() {
            double angle = 0;
            for (int k = 0; k < steps; k++) {
                angle += StrictMath.atan2(z.im().toDouble(), z.re().toDouble() + k);
            }
            long halfTurns = Math.round(angle / Math.PI);
            Complex logarithm = ComplexFunctions.log(
                    halfTurns % 2 == 0 ? product() : product().negate());
            return new Complex(
                    logarithm.re(), logarithm.im().add(Real.pi(z.precision()).multiply(halfTurns)));
        }
    }

    private static Complex stirling(Complex z) {
        Complex logarithm = ComplexFunctions.log(z);
        Real constant = Logarithms.log(Real.pi(z.precision()).multiply(2));
        return z.multiply(logarithm.add(-1))
                .add(Complex.of(constant).subtract(logarithm).divide(2))
                .add(corrections(z, z, k -> 2L * k * (2L * k - 1)));
    }

    /**
     * The sum of {@code B(2k) / (divisor(k) first z^(2k-2))}. In the right half plane, the rest from the k-th term on is at
     * most {@code 2^(k+1)} times that term (DLMF 5.11(ii)); it stops when this is negligible.
     */
    private static Complex corrections(Complex z, Complex first, IntToLongFunction divisor) {
        int bits = z.precision();
        Complex step = z.multiply(z).reciprocal();
        Complex power = first.reciprocal();
        Magnitude scale = Sizes.bound(power);
        Complex sum = Complex.of(Real.of(0, bits));
        Magnitude before = Magnitude.ONE;
        for (int k = 1; ; k++) {
            Budget.check();
            Complex term = power.multiply(Real.of(BernoulliTerms.even(k, bits).divide(divisor.applyAsLong(k))));
            Magnitude rest = Sizes.bound(term).scaleByTwo(k + 1L);
            if (Sizes.isNegligible(rest, scale, bits) || rest.top() > before.top() + 1) {
                return Sizes.widen(sum, rest);
            }
            sum = sum.add(term);
            power = power.multiply(step);
            before = rest.compareTo(before) < 0 ? rest : before;
        }
    }
}
