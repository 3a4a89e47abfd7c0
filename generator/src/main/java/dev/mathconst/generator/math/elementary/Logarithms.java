package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;

/** Real exponentials and logarithms. */
public final class Logarithms {
    private Logarithms() {}

    public static Real exp(Real x) {
        return x.isZero() ? x.add(1) : Real.of(Exponential.exp(x.ball()));
    }

    public static Real expm1(Real x) {
        return Real.of(Exponential.expm1(x.ball()));
    }

    public static Real exp2(Real x) {
        return Powers.pow(Real.of(2, x.precision()), x);
    }

    public static Real exp10(Real x) {
        return Powers.pow(Real.of(10, x.precision()), x);
    }

    public static Real log(Real x) {
        requirePositive("log", x);
        // An exact argument near 1 keeps all its digits in x - 1.
        Real offset = x.subtract(1);
        return offset.ball().upperBound().top() < -12 ? log1p(offset) : Real.of(Exponential.log(x.ball()));
    }

    private static void requirePositive(String function, Real x) {
        if (x.isZero()) {
            throw new DomainException(function, "x", x, "x > 0");
        }
        if (x.ball().isNegative()) {
            throw Powers.notReal(function, x, "x > 0");
        }
    }

    public static Real log1p(Real x) {
        Real sum = x.add(1);
        if (sum.isZero()) {
            throw new DomainException("log1p", "x", x, "x > -1");
        }
        if (sum.ball().isNegative()) {
            throw Powers.notReal("log1p", x, "x > -1");
        }
        return Real.of(x.toDouble() < -0.5 ? Exponential.log(sum.ball()) : Exponential.log1p(x.ball()));
    }

    public static Real log2(Real x) {
        requirePositive("log2", x);
        return log(x, Real.of(2, x.precision()));
    }

    public static Real log10(Real x) {
        requirePositive("log10", x);
        return log(x, Real.of(10, x.precision()));
    }

    /** The logarithm to a base; exact for a whole power of an exact base. */
    public static Real log(Real x, Real base) {
        if (base.signum() <= 0 || base.is(1)) {
            throw new DomainException("log", "base", base, "base > 0, base != 1");
        }
        Real result = log(x).divide(log(base));
        Rational exact = x.exact();
        if (exact != null && base.exact() != null && Math.abs(result.toDouble()) <= exact.bitLength()) {
            long power = Math.round(result.toDouble());
            if (result.subtract(power).ball().containsZero()
                    && exact.equals(base.pow(power).exact())) {
                return Real.of(power, result.precision());
            }
        }
        return result;
    }
}
