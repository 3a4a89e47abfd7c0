package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;

/**
 * Airy's functions of a real argument: Maclaurin's series (DLMF 9.4), or far from 0 Bessel's functions of order 1/3 (DLMF
 * 9.6), which there take their asymptotic expansions.
 */
public enum Airy {
    AI,
    BI;

    private static final int SIZE_BITS = 1 << 15;

    public Real at(Real x) {
        int precision = x.precision();
        if (x.ball().lowerBound().top() > SIZE_BITS) {
            throw new LimitException(
                    "the argument is beyond 2^" + SIZE_BITS + ", which is the limit for Airy functions");
        }
        if (Sizes.isVague(x, 0)) {
            throw new UndecidedException("too few digits of the argument of an Airy function could be found");
        }
        double phase = 2 * StrictMath.pow(Math.abs(x.toDouble()), 1.5) / 3;
        Real value = phase < 0.4 * (precision + 2 * Sizes.GUARD)
                ? bySeries(x.withPrecision(Sizes.allowing(precision, 2 * Sizes.LOG2_E * phase)))
                : byBessel(x, precision);
        return value.withPrecision(precision);
    }

    private Real bySeries(Real x) {
        Real three = Real.of(3, x.precision());
        Real third = three.reciprocal();
        Real root = Powers.sqrt(three);
        Ball z = x.ball().pow(3).divide(9);
        // Ai(0) Ai'(0) = -1 / (2 pi sqrt 3).
        Real slope = Powers.cbrt(three).multiply(Gamma.gamma(third)).reciprocal();
        Real height = slope.multiply(root)
                .multiply(Real.pi(x.precision()).multiply(2))
                .reciprocal();
        Real even = height.multiply(Real.of(Bessel.confluentLimit(third.multiply(2), z)));
        Real odd = slope.multiply(x).multiply(Real.of(Bessel.confluentLimit(third.multiply(4), z)));
        return this == AI ? even.subtract(odd) : even.add(odd).multiply(root);
    }

    private Real byBessel(Real x, int precision) {
        // The phase must be right to the precision after its point.
        Real size = x.withPrecision(Sizes.allowing(precision, 1.5 * Sizes.integerBits(x, SIZE_BITS)))
                .abs();
        Real phase = size.multiply(Powers.sqrt(size)).multiply(Rational.of(2, 3));
        Real order = Real.of(Rational.of(1, 3), precision);
        Real scale = Powers.sqrt(size.divide(3));
        if (x.signum() > 0) {
            return scale.multiply(
                    this == AI
                            ? Bessel.K.at(order, phase).divide(Real.pi(precision))
                            : Bessel.I.at(order, phase).add(Bessel.I.at(order.negate(), phase)));
        }
        Real plus = Bessel.J.at(order, phase);
        Real minus = Bessel.J.at(order.negate(), phase);
        return this == AI
                ? Powers.sqrt(size).divide(3).multiply(minus.add(plus))
                : scale.multiply(minus.subtract(plus));
    }
}
