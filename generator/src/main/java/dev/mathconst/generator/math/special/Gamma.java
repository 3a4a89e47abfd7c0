package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Hypergeometric;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * The gamma function and its kin, of real arguments. A positive argument is raised by the recurrence until Stirling's
 * series reaches the precision (DLMF 5.11); a negative one is reflected.
 */
public final class Gamma {
    private static final String NO_POLE = " != 0, -1, -2, ...";

    static final String DOMAIN = "x" + NO_POLE;

    /** Up to here, the value at an integer is the exact factorial. */
    private static final int EXACT_FACTORIALS = 100_000;

    /** Up to here, beta of an integer is a product. */
    private static final int EXACT_BETAS = 1_000;

    /** From this precision on, a short fraction is faster by binary splitting than by Stirling's series. */
    private static final int SPLITTING_BITS = 2_000;

    private Gamma() {}

    /** Whether x is known to be zero or a negative integer. */
    public static boolean isPole(Real x) {
        BigInteger whole = x.exactInteger();
        return whole != null && whole.signum() <= 0;
    }

    private static void requireRegular(String function, String name, Real x) {
        if (isPole(x)) {
            throw new DomainException(function, name, x, name + NO_POLE);
        }
        if (!x.ball().isPositive() && sinPi(x).ball().containsZero()) {
            throw new UndecidedException(function + ": " + name + " cannot be told from a pole");
        }
    }

    public static Real sinPi(Real x) {
        return Trigonometry.sin(Real.pi(x.precision()).multiply(x));
    }

    public static Real cosPi(Real x) {
        return Trigonometry.cos(Real.pi(x.precision()).multiply(x));
    }

    public static Real gamma(Real x) {
        requireRegular("tgamma", "x", x);
        int precision = x.precision();
        Rational exact = x.exact();
        if (exact != null && exact.isInteger() && x.compare(EXACT_FACTORIALS) <= 0) {
            return Real.of(Integers.factorial(exact.numerator().longValue() - 1), precision);
        }
        if (!x.ball().isPositive()) {
            return Real.pi(precision).divide(sinPi(x).multiply(gamma(x.negate().add(1))));
        }
        if (exact != null && precision >= SPLITTING_BITS && exact.bitLength() < 32 && x.compare(precision) < 0) {
            return Real.of(ofFraction(exact, precision + Sizes.GUARD).withPrecision(precision));
        }
        Ball ball = x.withPrecision(precision + Sizes.GUARD + Sizes.integerBits(x, 64))
                .ball();
        int steps = steps(ball);
        return Real.of(Exponential.exp(stirling(ball.add(steps)))
                .divide(rising(ball, steps))
                .withPrecision(precision));
    }

    /**
     * For s from 1 to 2, the integral up to n is {@code n^s exp(-n)} times the sum of {@code n^k / (s (s+1) ... (s+k))}.
     * The rest of the integral is below {@code (n + 1) exp(-n)}, and the terms from {@code e n} on add less than {@code n^2
     * exp(-n)}.
     */
    private static Ball ofFraction(Rational x, int bits) {
        int whole = x.floor().intValue();
        Rational s = x.subtract(Rational.of(whole - 1L));
        long n = (long) ((bits + 48) / Sizes.LOG2_E) + 1;
        Ball sum = Hypergeometric.partialSum(
                k -> BigInteger.ONE,
                k -> s.denominator().multiply(BigInteger.valueOf(n)),
                k -> s.numerator().add(s.denominator().multiply(BigInteger.valueOf(k))),
                (int) (2.72 * (double) n) + 1,
                bits);
        Ball power = Ball.of(s, bits);
        Ball value = Exponential.exp(
                        Exponential.log(Ball.of(n, bits)).multiply(power).subtract(n))
                .multiply(sum)
                .divide(power)
                .widen(Magnitude.of(2 * n * n, -bits - 48L));
        return whole == 0 ? value.divide(Ball.of(x, bits)) : value.multiply(rising(power, whole - 1));
    }

    private static int steps(Ball x) {
        if (x.accurateBits() < 8) {
            throw new UndecidedException("too few digits of the argument of a gamma function could be found");
        }
        return (int) Math.max(0, BernoulliTerms.start(x.precision()) - x.toDouble());
    }

    private static Ball rising(Ball x, int count) {
        Ball product = Ball.of(1, x.precision());
        for (int k = 0; k < count; k++) {
            Budget.check();
            product = product.multiply(x.add(k));
        }
        return product;
    }

    private static Ball stirling(Ball x) {
        int bits = x.precision();
        Ball tail = inverseSquareSeries(x, k -> 2L * k * (2L * k - 1)).multiply(x);
        Ball logarithm = Exponential.log(x);
        Ball constant = Exponential.log(Circular.pi(bits).scaleByTwo(1));
        return x.multiply(logarithm.subtract(1))
                .add(constant.subtract(logarithm).scaleByTwo(-1))
                .add(tail);
    }

    /** The sum of {@code B(2k) / (divisor(k) x^(2k))}. */
    private static Ball inverseSquareSeries(Ball x, IntToLongFunction divisor) {
        Ball step = x.square().reciprocal();
        Ball[] power = {Ball.of(1, x.precision())};
        IntFunction<Ball> weight = k -> {
            power[0] = power[0].multiply(step);
            return power[0].divide(divisor.applyAsLong(k));
        };
        return BernoulliTerms.sum(1, weight, Magnitude.ONE, x.precision());
    }

    /** The logarithm of the absolute value. */
    public static Real logGamma(Real x) {
        requireRegular("lgamma", "x", x);
        int precision = x.precision();
        if (!x.ball().isPositive()) {
            Real fine = x.withPrecision(precision + Sizes.GUARD);
            return Logarithms.log(Real.pi(precision).divide(sinPi(fine).abs()))
                    .subtract(logGamma(fine.negate().add(1)))
                    .withPrecision(precision);
        }
        int nearestZero = x.toDouble() < 1.5 ? 1 : 2;
        Real offset = x.subtract(nearestZero);
        int loss = Sizes.leadingZeros(offset, precision);
        boolean exact = x.exact() != null;
        if (loss == precision || (!exact && loss > Math.max(1, offset.ball().accurateBits()))) {
            // The slopes at the zeros are -euler and 1 - euler, and half the curvature is below 1.
            Ball slope = SeriesConstants.euler(precision).negate().add(nearestZero - 1L);
            return Real.of(slope.widen(offset.ball().upperBound()).multiply(offset.ball()));
        }
        Ball ball = x.withPrecision(Sizes.allowing(precision, exact ? loss : 0)).ball();
        int steps = steps(ball);
        return Real.of(stirling(ball.add(steps))
                .subtract(Exponential.log(rising(ball, steps)))
                .withPrecision(precision));
    }

    public static Real digamma(Real x) {
        requireRegular("digamma", "x", x);
        int precision = x.precision();
        if (x.is(1)) {
            return Real.of(SeriesConstants.euler(precision).negate());
        }
        if (!x.ball().isPositive()) {
            return digamma(x.negate().add(1))
                    .subtract(Real.pi(precision).multiply(cosPi(x)).divide(sinPi(x)));
        }
        Ball ball = x.withPrecision(precision + Sizes.GUARD).ball();
        int steps = steps(ball);
        Ball raised = ball.add(steps);
        Ball sum = raised.reciprocal().scaleByTwo(-1).add(inverseSquareSeries(raised, k -> 2L * k));
        for (int k = 0; k < steps; k++) {
            Budget.check();
            sum = sum.add(ball.add(k).reciprocal());
        }
        return Real.of(Exponential.log(raised).subtract(sum).withPrecision(precision));
    }

    /** The n-th derivative of the digamma function: {@code (-1)^(n+1) n!} times the sum of {@code (x + k)^(-n-1)}. */
    public static Real polygamma(int n, Real x) {
        requireRegular("polygamma", "x", x);
        if (n == 0) {
            return digamma(x);
        }
        Real s = Real.of(n + 1L, x.precision());
        int sign = n % 2 == 0 ? -1 : 1;
        Real sum;
        if (x.ball().isPositive()) {
            sum = Hurwitz.zeta(s, x);
        } else {
            // The sum over all integers k, less those below 0. At a half, the odd powers of the former cancel.
            Real fraction = x.subtract(Real.of(x.floor(), x.precision()));
            Real whole = sign < 0 && fraction.multiply(2).is(1)
                    ? Real.of(0, x.precision())
                    : Hurwitz.zeta(s, fraction)
                            .add(Hurwitz.zeta(s, fraction.negate().add(1)).multiply(sign));
            sum = whole.subtract(Hurwitz.zeta(s, x.negate().add(1)).multiply(sign));
        }
        return gamma(s).multiply(sum).multiply(sign);
    }

    public static Real beta(Real a, Real b) {
        requireRegular("beta", "a", a);
        requireRegular("beta", "b", b);
        int precision = Sizes.precision(a, b);
        if (isPole(a.add(b))) {
            return Real.of(0, precision);
        }
        if (isSmallInteger(a) || isSmallInteger(b)) {
            return isSmallInteger(b) ? betaProduct(a, b) : betaProduct(b, a);
        }
        int bits = Sizes.allowing(
                precision, (double) Math.max(a.ball().midpointTop(), b.ball().midpointTop()));
        Real p = a.withPrecision(bits);
        Real q = b.withPrecision(bits);
        Real sum = p.add(q);
        requireRegular("beta", "a + b", sum);
        return Logarithms.exp(logGamma(p).add(logGamma(q)).subtract(logGamma(sum)))
                .multiply((long) sign(p) * sign(q) * sign(sum))
                .withPrecision(precision);
    }

    private static boolean isSmallInteger(Real x) {
        return x.exactInteger() != null && x.compare(EXACT_BETAS) <= 0;
    }

    private static Real betaProduct(Real a, Real whole) {
        Real value = a.reciprocal();
        for (int k = 1; whole.compare(k) > 0; k++) {
            Budget.check();
            value = value.multiply(k).divide(a.add(k));
        }
        return value;
    }

    static int sign(Real x) {
        return x.ball().isPositive() ? 1 : sinPi(x).signum();
    }
}
