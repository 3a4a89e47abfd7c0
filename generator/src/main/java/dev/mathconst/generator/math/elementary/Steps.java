package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;

/** Functions with steps or corners. One with a step is undecided on a ball that holds it. */
public final class Steps {
    private Steps() {}

    public static Real floor(Real x) {
        x.ball().requireNoUnderflow();
        return Real.of(x.floor(), x.precision());
    }

    public static Real ceil(Real x) {
        return floor(x.negate()).negate();
    }

    public static Real trunc(Real x) {
        if (x.ball().upperBound().top() <= 0) {
            return Real.of(0, x.precision());
        }
        return x.ball().isNegative() ? ceil(x) : floor(x.abs());
    }

    /** The nearest integer, ties to even. */
    public static Real round(Real x) {
        Rational exact = x.exact();
        if (exact != null) {
            return Real.of(exact.round(), x.precision());
        }
        BigInteger nearest = nearestEven(x.ball().lower());
        if (!nearest.equals(nearestEven(x.ball().upper()))) {
            throw new UndecidedException("the nearest integer to a value could not be decided");
        }
        return Real.of(nearest, x.precision());
    }

    private static BigInteger nearestEven(Ball exact) {
        BigInteger up = exact.roundMidpoint();
        boolean tie = !exact.isZero() && exact.mantissa().getLowestSetBit() + exact.exponent() == -1;
        return tie && up.testBit(0) ? up.subtract(BigInteger.ONE) : up;
    }

    public static Real sign(Real x) {
        x.ball().requireNoUnderflow();
        return Real.of(x.signum(), x.precision());
    }

    /** The remainder that has the sign of the divisor. */
    public static Real mod(Real x, Real y) {
        BigInteger dividend = x.exactInteger();
        BigInteger divisor = y.exactInteger();
        if (dividend != null && divisor != null && divisor.signum() > 0) {
            return Real.of(dividend.mod(divisor), Math.max(x.precision(), y.precision()));
        }
        return x.subtract(y.multiply(floor(x.divide(y))));
    }

    public static Real max(Real x, Real y) {
        Real gap = x.subtract(y);
        if (gap.isZero() || !gap.ball().containsZero()) {
            return gap.signum() >= 0 ? x : y;
        }
        Ball a = x.ball();
        Ball b = y.ball();
        return Real.of(Ball.hull(higher(a.lower(), b.lower()), higher(a.upper(), b.upper())));
    }

    private static Ball higher(Ball a, Ball b) {
        return a.compareMidpoints(b) >= 0 ? a : b;
    }

    public static Real min(Real x, Real y) {
        return max(x.negate(), y.negate()).negate();
    }
}
