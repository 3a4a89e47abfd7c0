package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;

/** Roots, real powers and means. */
public final class Powers {
    /** Higher roots go through the logarithm, which is faster there. */
    private static final int DIRECT_ROOTS = 8;

    private Powers() {}

    /** The error for a real function whose complex namesake would have an answer. */
    static DomainException notReal(String function, Real x, String domain) {
        return new DomainException(
                function, "x", x, domain + "; for the complex value write " + function + "(" + x + " + 0*i)");
    }

    public static Real sqrt(Real x) {
        if (x.ball().isNegative()) {
            throw notReal("sqrt", x, "x >= 0");
        }
        return root(x, 2);
    }

    public static Real cbrt(Real x) {
        return root(x, 3);
    }

    /** The real n-th root, for a positive n; an odd root of a negative number is negative. */
    public static Real root(Real x, int n) {
        Ball ball = x.ball();
        if (ball.isNegative()) {
            if (n % 2 == 0) {
                throw new DomainException("root", "x", x, "x >= 0 of an even root");
            }
            return root(x.negate(), n).negate();
        }
        Rational exact = x.exact();
        if (exact != null && n <= Math.max(DIRECT_ROOTS, exact.bitLength())) {
            BigInteger denominator = Integers.root(exact.denominator(), n);
            if (denominator.pow(n).equals(exact.denominator())) {
                BigInteger numerator = Integers.root(exact.numerator(), n);
                if (numerator.pow(n).equals(exact.numerator())) {
                    return Real.of(Rational.of(numerator, denominator), x.precision());
                }
            }
        }
        if (x.isZero() || x.is(1)) {
            return x;
        }
        if (ball.containsZero() && (n % 2 == 1 || !ball.lower().isNegative())) {
            return Real.of(
                    Exponential.overEnds(ball, end -> root(Real.of(end), n).ball()));
        }
        return Real.of(
                n <= DIRECT_ROOTS
                        ? ball.root(n)
                        : Exponential.exp(Exponential.log(ball).divide(n)));
    }

    /** {@code x^y}. A negative x takes whole powers only, as in {@link Math#pow}. */
    public static Real pow(Real x, Real y) {
        Rational power = y.exact();
        boolean whole = power != null && power.isInteger();
        if (power != null && whole && power.bitLength() < 62) {
            return x.pow(power.numerator().longValue());
        }
        if (x.is(1)) {
            return x;
        }
        if (x.isZero()) {
            return y.signum() > 0 ? x : x.reciprocal();
        }
        if (x.ball().isNegative()) {
            if (power != null && whole) {
                Real size = pow(x.negate(), y);
                return power.numerator().testBit(0) ? size.negate() : size;
            }
            if (power == null && y.ball().mayBeInteger()) {
                throw new UndecidedException("the exponent of a negative base cannot be told from an integer");
            }
            throw new DomainException(
                    "pow",
                    "x",
                    x,
                    "x >= 0 of the fractional power " + y
                            + "; write cbrt(x) or root(x, n) for a real root, or (x + 0*i)^y for the complex power");
        }
        if (power != null && power.bitLength() < 31) {
            int n = power.denominator().intValue();
            if (n <= DIRECT_ROOTS || x.exact() != null) {
                return root(x, n).pow(power.numerator().longValue());
            }
        }
        if (x.ball().containsZero()
                && y.ball().isPositive()
                && !x.ball().lower().isNegative()) {
            return Real.of(Ball.hull(
                    Ball.of(0, x.precision()), pow(Real.of(x.ball().upper()), y).ball()));
        }
        return Logarithms.exp(Logarithms.log(x).multiply(y));
    }

    public static Real hypot(Real x, Real y) {
        if (x.isZero() || y.isZero()) {
            return x.add(y).abs();
        }
        return sqrtOfNonNegative(x.square().add(y.square()));
    }

    /** The square root of a value that is known not to be negative, although its ball may reach below zero. */
    public static Real sqrtOfNonNegative(Real x) {
        return sqrt(x.ball().containsZero() ? x.abs() : x);
    }

    /** The arithmetic-geometric mean. It lies between the two means of each step; they are iterated until they meet. */
    public static Real agm(Real x, Real y) {
        if (x.signum() < 0 || y.signum() < 0) {
            throw new DomainException("agm", x.signum() < 0 ? "x" : "y", x.signum() < 0 ? x : y, "x >= 0, y >= 0");
        }
        if (x.isZero() || y.isZero() || x.subtract(y).isZero()) {
            return y.isZero() ? y : x;
        }
        int precision = Math.max(x.precision(), y.precision());
        Ball a = x.withPrecision(precision + 32).ball();
        Ball b = y.withPrecision(precision + 32).ball();
        while (!a.overlaps(b) && a.subtract(b).midpointTop() > a.midpointTop() - precision - 8) {
            Budget.check();
            Ball mean = a.add(b).scaleByTwo(-1);
            b = a.multiply(b).sqrt();
            a = mean;
        }
        return Real.of(Ball.hull(a, b).withPrecision(precision));
    }
}
