package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;

/** Kaiser's empirical rules for FIR design with his window (1974). A width is a fraction of the Nyquist frequency. */
public final class KaiserRules {
    private static final Rational SLOPE = Rational.of(2285, 1000);
    private static final Rational OFFSET = Rational.of(795, 100);

    private KaiserRules() {}

    /** The attenuation in decibels that so many taps reach over a transition of this width. */
    public static Real attenuation(int length, Real width) {
        return decibelsPerTap(width).multiply(length - 1L).add(Real.of(OFFSET, width.precision()));
    }

    /** The inverse: the least number of taps. */
    public static BigInteger length(Real decibels, Real width) {
        Real taps = decibels.subtract(Real.of(OFFSET, width.precision()))
                .divide(decibelsPerTap(width))
                .add(1);
        return taps.negate().floor().negate();
    }

    private static Real decibelsPerTap(Real width) {
        return Real.pi(width.precision()).multiply(width).multiply(SLOPE);
    }

    public static Real beta(Real decibels) {
        int bits = decibels.precision();
        if (decibels.compare(50) > 0) {
            return decibels.subtract(Real.of(Rational.of(87, 10), bits)).multiply(Rational.of(1102, 10_000));
        }
        Real excess = decibels.subtract(21);
        return excess.signum() <= 0
                ? Real.of(0, bits)
                : Powers.pow(excess, Real.of(Rational.of(2, 5), bits))
                        .multiply(Rational.of(5842, 10_000))
                        .add(excess.multiply(Rational.of(7886, 100_000)));
    }
}
