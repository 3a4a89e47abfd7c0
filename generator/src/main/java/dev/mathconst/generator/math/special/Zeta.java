package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.integer.Sequences;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Riemann's zeta function of a real argument. */
public final class Zeta {
    /** Up to this size, an even or negative integer has its value from a Bernoulli number. */
    private static final int EXACT_ORDERS = 1_000;

    private Zeta() {}

    /** The value where it is a fraction or a fraction times a power of pi; otherwise null. */
    public static @Nullable Real exact(Real s) {
        BigInteger whole = s.exactInteger();
        int precision = s.precision();
        if (whole == null) {
            return null;
        }
        if (whole.signum() <= 0 && !whole.testBit(0)) {
            return Real.of(whole.signum() == 0 ? Rational.HALF.negate() : Rational.ZERO, precision);
        }
        if (whole.abs().compareTo(BigInteger.valueOf(EXACT_ORDERS)) > 0) {
            return null;
        }
        int n = whole.intValue();
        if (n < 0) {
            return Real.of(Sequences.bernoulli(1 - n), precision).divide(n - 1L);
        }
        if (n % 2 == 1) {
            return null;
        }
        Rational factor = Sequences.bernoulli(n).abs().scaleByTwo(n - 1).divide(Rational.of(Integers.factorial(n)));
        return Real.pi(precision).pow(n).multiply(factor);
    }

    /** The value; it refuses the pole. */
    public static Real at(Real s) {
        if (s.is(1)) {
            throw new DomainException("zeta", "s", s, "s != 1");
        }
        if (s.subtract(1).ball().containsZero()) {
            throw new UndecidedException("zeta: s cannot be told from the pole at 1");
        }
        return enclose(s);
    }

    /** A rigorous enclosure, for any s but 1. */
    static Real enclose(Real s) {
        int precision = s.precision();
        Real exact = exact(s);
        if (exact != null) {
            return exact;
        }
        if (s.is(3)) {
            return Real.of(SeriesConstants.apery(precision));
        }
        if (s.ball().subtract(precision + 2L).isPositive()) {
            long least = (long) Math.min(1e12, s.ball().lowerBound().toDouble() - 1);
            // The sum lies between 1 + 2^-s and 1 + 2^(1-s).
            return Real.of(Ball.of(1, precision).widen(Magnitude.powerOfTwo(1 - least)));
        }
        if (s.toDouble() > -1) {
            if (Sizes.isVague(s, -8)) {
                throw new UndecidedException("too few digits of the argument of a zeta function could be found");
            }
            return ComplexZeta.bySum(Complex.of(s)).re();
        }
        Real fine = s.withPrecision(precision + Sizes.GUARD + Sizes.integerBits(s, 64));
        Real mirror = fine.negate().add(1);
        return Gamma.gamma(mirror)
                .multiply(enclose(mirror))
                .multiply(Gamma.sinPi(fine.divide(2)).multiply(2))
                .divide(Powers.pow(Real.of(Circular.pi(fine.precision()).scaleByTwo(1)), mirror))
                .withPrecision(precision);
    }
}
