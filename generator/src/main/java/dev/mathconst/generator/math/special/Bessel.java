package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;

/**
 * Bessel's functions of real order and argument. Large arguments take {@link HankelExpansion}, and the others the power
 * series (DLMF 10.2, 10.8, 10.25, 10.31), with as many more bits as it will cancel.
 */
public enum Bessel {
    J,
    Y,
    I,
    K;

    /** The largest size of an order. */
    public static final int ORDER_LIMIT = 1_000_000;

    boolean isModified() {
        return this == I || this == K;
    }

    /** Whether this is Y or K, which are infinite at 0. */
    public boolean isSecondKind() {
        return this == Y || this == K;
    }

    /** The value for a positive x. J and I take any x at a whole order, and 0 at a positive one. */
    public Real at(Real order, Real x) {
        int precision = Sizes.precision(order, x);
        requireWithinReach(order, x);
        BigInteger whole = order.exactInteger();
        int parity = whole != null && whole.testBit(0) ? -1 : 1;
        if (whole != null && whole.signum() < 0) {
            return at(order.negate(), x).multiply(isModified() ? 1 : parity);
        }
        if (x.isZero()) {
            return Real.of(order.isZero() ? 1 : 0, precision);
        }
        if (x.ball().isNegative()) {
            return at(order, x.negate()).multiply(parity);
        }
        Real far = HankelExpansion.evaluate(this, order, x, precision);
        return (far != null ? far : bySeries(order, x, precision)).withPrecision(precision);
    }

    static void requireWithinReach(Real order, Real x) {
        if (Sizes.isVague(order, -8) || Sizes.isVague(x, 0)) {
            throw new UndecidedException("too few digits of the argument of a Bessel function could be found");
        }
        if (Math.abs(order.toDouble()) > ORDER_LIMIT) {
            throw new LimitException(
                    "the order is beyond " + Limits.grouped(ORDER_LIMIT) + ", which is the limit for Bessel functions");
        }
    }

    private Real bySeries(Real order, Real x, int precision) {
        double size = x.toDouble();
        double nu = Math.abs(order.toDouble());
        double loss = Math.min(Sizes.LOG2_E * size, size * size / Math.max(1, nu))
                * (this == K ? 2 : this == I && !order.ball().isNegative() ? 0 : 1);
        BigInteger whole = order.exactInteger();
        if (isSecondKind() && whole == null) {
            Real sine = Gamma.sinPi(order);
            if (sine.ball().containsZero()) {
                throw new UndecidedException("the order of a Bessel function cannot be told from an integer");
            }
            loss += Sizes.leadingZeros(sine, Integer.MAX_VALUE);
        }
        int bits = Sizes.allowing(precision, loss + Sizes.integerBits(order, 32));
        Real v = order.withPrecision(bits);
        Real half = x.withPrecision(bits).divide(2);
        if (!isSecondKind()) {
            return firstKind(v, half, precision + Sizes.GUARD);
        }
        if (whole != null) {
            return Real.of(secondKind(whole.intValue(), half.ball()));
        }
        Real mirror = firstKind(v.negate(), half, bits);
        if (this == K) {
            return mirror.subtract(firstKind(v, half, bits))
                    .multiply(Real.pi(bits))
                    .divide(Gamma.sinPi(v).multiply(2));
        }
        return firstKind(v, half, bits)
                .multiply(Gamma.cosPi(v))
                .subtract(mirror)
                .divide(Gamma.sinPi(v));
    }

    /** J or I at twice {@code half}. The factor before the series needs only {@code factorBits}. */
    private Real firstKind(Real order, Real half, int factorBits) {
        Real b = order.add(1);
        if (!b.ball().isPositive() && Gamma.sinPi(b).ball().containsZero()) {
            throw new UndecidedException("the order of a Bessel function cannot be told from an integer");
        }
        Real square = Real.of(half.ball().square());
        Ball sum = confluentLimit(b, (isModified() ? square : square.negate()).ball());
        Real factor = Powers.pow(Real.of(half.ball().withPrecision(factorBits)), order.withPrecision(factorBits))
                .divide(Gamma.gamma(b.withPrecision(factorBits)));
        return factor.multiply(Real.of(sum));
    }

    /**
     * The sum of {@code z^k / (k! b (b+1) ... (b+k-1))}. It stops at a negligible term, once each is under half the one
     * before.
     */
    static Ball confluentLimit(Real b, Ball z) {
        int bits = z.precision();
        // A fraction is cleared of its denominator, which keeps the divisors short, and exact near a pole.
        Rational exact = b.exact();
        Ball unit = Ball.of(exact == null ? BigInteger.ONE : exact.denominator(), bits);
        Ball step = z.multiply(unit);
        Ball sum = Ball.of(0, bits);
        Ball term = Ball.of(1, bits);
        Magnitude peak = Magnitude.ONE;
        for (int k = 0; ; k++) {
            Budget.check();
            Ball shifted = exact == null
                    ? b.ball().add(k)
                    : Ball.of(exact.numerator().add(exact.denominator().multiply(BigInteger.valueOf(k))), bits);
            Ball divisor = shifted.multiply(k + 1L);
            if (Sizes.isNegligible(term.upperBound(), peak, bits) && isFalling(step, divisor)) {
                return sum.widen(term.upperBound().scaleByTwo(1));
            }
            sum = sum.add(term);
            term = term.multiply(step).divide(divisor);
            peak = peak.max(term.upperBound());
        }
    }

    private static boolean isFalling(Ball step, Ball divisor) {
        return divisor.isPositive() && step.upperBound().scaleByTwo(1).compareTo(divisor.lowerBound()) < 0;
    }

    /** Y or K of a whole order, at twice {@code half}. */
    private Ball secondKind(int n, Ball half) {
        int bits = half.precision();
        Ball z = isModified() ? half.square() : half.square().negate();
        Ball one = Ball.of(1, bits);
        // Horner's rule for the sum of (n-k-1)! (-z)^k / k! over k below n, but for its factor (n-1)!.
        Ball finite = Ball.of(0, bits);
        Ball factorial = one;
        Ball harmonic = Ball.of(0, bits);
        for (int k = n; k > 0; k--) {
            Budget.check();
            finite = k == n ? one : one.subtract(finite.multiply(z).divide((long) k * (n - k)));
            factorial = factorial.multiply(k);
            harmonic = harmonic.add(one.divide(k));
        }
        Ball lead = half.pow(n).divide(factorial);
        Ball singular = n == 0 ? finite : finite.divide(lead.multiply(n));
        Ball weight = harmonic.subtract(
                Exponential.log(half).add(SeriesConstants.euler(bits)).scaleByTwo(1));
        Ball regular = lead.multiply(logarithmicSum(n, z, weight));
        return this == K
                ? singular.add(n % 2 == 0 ? regular : regular.negate()).scaleByTwo(-1)
                : singular.add(regular).divide(Circular.pi(bits)).negate();
    }

    /**
     * The sum of {@code w(k) z^k / (k! (n+1) ... (n+k))}, where w grows by {@code 1/k + 1/(n+k)}, which is at most 2. It
     * stops as {@link #confluentLimit} does.
     */
    private static Ball logarithmicSum(int n, Ball z, Ball firstWeight) {
        int bits = z.precision();
        Ball sum = Ball.of(0, bits);
        Ball term = Ball.of(1, bits);
        Ball weighted = firstWeight;
        Magnitude peak = Magnitude.ONE;
        for (int k = 1; ; k++) {
            Budget.check();
            Ball divisor = Ball.of((long) k * (n + k), bits);
            if (Sizes.isNegligible(term.upperBound(), peak, bits) && isFalling(z, divisor)) {
                return sum.widen(weighted.upperBound()
                        .add(term.upperBound().scaleByTwo(1))
                        .scaleByTwo(1));
            }
            sum = sum.add(weighted);
            term = term.multiply(z).divide(divisor);
            weighted = weighted.multiply(z).add(term.multiply(n + 2L * k)).divide(divisor);
            peak = peak.max(term.upperBound());
        }
    }
}
