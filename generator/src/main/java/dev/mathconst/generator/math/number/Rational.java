package dev.mathconst.generator.math.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = of(1, 2);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static Rational of(BigInteger value) {
        return new Rational(value, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new MathException("division by zero");
        }
        BigInteger common = Integers.gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return new Rational(quotient(numerator, common), quotient(denominator, common));
    }

    public static Rational of(BigDecimal value) {
        if (value.signum() == 0) {
            return ZERO;
        }
        Limits.checkIntegerBits(Math.abs((double) value.scale()) * Integers.LOG2_TEN);
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /** The exact value of a finite double. */
    public static Rational ofDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("not finite: " + value);
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return of((long) Math.scalb(value, -exponent)).scaleByTwo(exponent);
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? dividend : dividend.divide(divisor);
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** Bits in the longer of the two terms. */
    public int bitLength() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational add(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.add(other.numerator));
        }
        // Knuth, TAOCP 4.5.1: only the denominators' common factor can cancel.
        BigInteger common = Integers.gcd(denominator, other.denominator);
        BigInteger own = quotient(denominator, common);
        BigInteger sum = numerator.multiply(quotient(other.denominator, common)).add(other.numerator.multiply(own));
        if (sum.signum() == 0) {
            return ZERO;
        }
        BigInteger cancelled = Integers.gcd(sum, common);
        return new Rational(quotient(sum, cancelled), own.multiply(quotient(other.denominator, cancelled)));
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        BigInteger first = Integers.gcd(numerator, other.denominator);
        BigInteger second = Integers.gcd(other.numerator, denominator);
        return new Rational(
                quotient(numerator, first).multiply(quotient(other.numerator, second)),
                quotient(denominator, second).multiply(quotient(other.denominator, first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.reciprocal());
    }

    public Rational reciprocal() {
        if (signum() == 0) {
            throw new MathException("division by zero");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    public Rational pow(int exponent) {
        Rational base = exponent < 0 ? reciprocal() : this;
        int count = Math.abs(exponent);
        return new Rational(base.numerator.pow(count), base.denominator.pow(count));
    }

    /** This times {@code 2^exponent}. */
    public Rational scaleByTwo(int exponent) {
        Rational power = of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
        return exponent < 0 ? divide(power) : multiply(power);
    }

    public BigInteger floor() {
        BigInteger[] division = numerator.divideAndRemainder(denominator);
        return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    public BigInteger ceil() {
        return negate().floor().negate();
    }

    /** The nearest integer, ties to even. */
    public BigInteger round() {
        Rational raised = add(HALF);
        BigInteger floor = raised.floor();
        return raised.isInteger() && floor.testBit(0) ? floor.subtract(BigInteger.ONE) : floor;
    }

    /** The first convergent of the continued fraction that is wanted, among those with a denominator up to {@code most}. */
    public Optional<Rational> firstConvergent(BigInteger most, Predicate<Rational> wanted) {
        BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
        for (Rational rest = this; ; ) {
            Budget.check();
            BigInteger whole = rest.floor();
            BigInteger[] next = {
                last[0].multiply(whole).add(before[0]), last[1].multiply(whole).add(before[1])
            };
            Optional<Rational> found =
                    Optional.of(of(next[0], next[1])).filter(c -> c.denominator.compareTo(most) <= 0);
            if (found.isEmpty() || wanted.test(found.get())) {
                return found;
            }
            if (rest.isInteger()) {
                return Optional.empty();
            }
            rest = rest.subtract(of(whole)).reciprocal();
            before = last;
            last = next;
        }
    }

    /** The nearest double. */
    public double toDouble() {
        return FloatType.DOUBLE.round(this);
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
