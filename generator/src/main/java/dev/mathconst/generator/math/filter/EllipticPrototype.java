package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.special.Carlson;
import dev.mathconst.generator.math.special.Sizes;
import java.util.ArrayList;
import java.util.List;

/**
 * Cauer's elliptic filter. Its degree equation says that the nome of the selectivity is the N-th root of the nome of the
 * discrimination, so the roots follow from theta series (DLMF 20.2, 22.2) with no equation to solve.
 */
public final class EllipticPrototype {
    private EllipticPrototype() {}

    /** For a passband ripple and a greater stopband attenuation, in decibels. */
    public static Prototype of(int order, Real ripple, Real attenuation) {
        if (order == 1) {
            return Prototype.chebyshev1(1, ripple);
        }
        Real one = Real.of(1, ripple.precision());
        Real pi = Real.pi(ripple.precision());
        Real excess = Prototype.excess(ripple);
        Real parameter = excess.divide(Prototype.excess(attenuation));
        Real mean = Powers.agm(one, Powers.sqrt(one.subtract(parameter)));
        Real decay = pi.multiply(mean)
                .divide(Powers.agm(one, Powers.sqrt(parameter)))
                .divide(order);
        Real height = Carlson.rf(excess, excess.add(parameter), excess.add(1))
                .multiply(mean)
                .divide(order);
        Real rootOfModulus = thetaRatio(decay, Complex.of(pi.divide(2))).re();
        List<Prototype.Root> zeros = new ArrayList<>();
        List<Prototype.Root> poles = new ArrayList<>();
        for (int j = 1 - order % 2; j < order; j += 2) {
            Real angle = pi.multiply(Rational.of(j, 2L * order));
            Complex pole =
                    thetaRatio(decay, new Complex(angle, height)).timesI().divide(rootOfModulus);
            poles.add(Prototype.Root.of(j == 0 ? Complex.of(pole.re()) : pole));
            if (j > 0) {
                Real ratio = thetaRatio(decay, Complex.of(angle)).re();
                zeros.add(Prototype.Root.imaginary(ratio.multiply(rootOfModulus).reciprocal()));
            }
        }
        return new Prototype(zeros, poles, Prototype.rippledGain(order, excess));
    }

    /**
     * {@code theta1(z) / theta4(z)}, which is {@code sqrt(k) sn(2Kz/pi)}, for the nome {@code exp(-decay)}. The series stop
     * once their terms are below the precision and at least halve.
     */
    private static Complex thetaRatio(Real decay, Complex z) {
        int bits = decay.precision();
        Complex odd = Complex.of(Real.of(0, bits));
        Complex even = Complex.of(Real.of(Rational.HALF, bits));
        for (long m = 1; ; m++) {
            Budget.check();
            Real exponent = decay.multiply(Rational.of(-m * m, 4));
            Ball logBound = exponent.add(z.im().multiply(m)).ball();
            Ball logRatio = z.im().subtract(decay.multiply(Rational.of(m, 2))).ball();
            if (m > 2 && logBound.add(bits).isNegative() && logRatio.add(1).isNegative()) {
                Magnitude tail =
                        Logarithms.exp(Real.of(logBound)).ball().upperBound().scaleByTwo(1);
                return Sizes.widen(odd, tail).divide(Sizes.widen(even, tail));
            }
            if (logBound.radius().top() > 0) {
                throw new UndecidedException("ellip: the nome could not be found");
            }
            Real weight = Logarithms.exp(exponent).multiply(m / 2 % 2 == 0 ? 1 : -1);
            Complex angle = z.multiply(Real.of(m, bits));
            if (m % 2 == 1) {
                odd = odd.add(ComplexFunctions.sin(angle).multiply(weight));
            } else {
                even = even.add(ComplexFunctions.cos(angle).multiply(weight));
            }
        }
    }
}
