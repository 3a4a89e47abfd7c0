package dev.mathconst.generator.math.number;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real number that stays exact as long as it can: a fraction times a power of pi, or else a {@link Ball}. It carries
 * the precision at which it becomes a ball, and a result takes the higher of its operands'.
 */
public final class Real {
    /** A fraction whose terms outgrow this, and 32 times the precision, becomes a ball. */
    private static final int FRACTION_BITS = 1 << 17;

    private static final int PI_POWER_LIMIT = 1 << 10;

    /** Null for a ball. */
    private final @Nullable Rational factor;

    private final int piPower;
    private final int precision;

    /** Filled on first use for an exact number; threads that race store equal balls. */
    private @Nullable Ball ball;

    private Real(@Nullable Rational factor, int piPower, @Nullable Ball ball, int precision) {
        this.factor = factor;
        this.piPower = piPower;
        this.ball = ball;
        this.precision = precision;
    }

    public static Real of(long value, int precision) {
        return of(Rational.of(value), precision);
    }

    public static Real of(BigInteger value, int precision) {
        return of(Rational.of(value), precision);
    }

    public static Real of(Rational value, int precision) {
        return new Real(value, 0, null, precision);
    }

    public static Real of(Ball value) {
        return value.isZero() ? of(0, value.precision()) : new Real(null, 0, value, value.precision());
    }

    public static Real pi(int precision) {
        return new Real(Rational.ONE, 1, null, precision);
    }

    private static Real result(Rational factor, int piPower, int precision) {
        Real exact = new Real(factor, factor.signum() == 0 ? 0 : piPower, null, precision);
        if (factor.isInteger()) {
            Limits.checkIntegerBits(factor.bitLength());
        }
        boolean unwieldy = !factor.isInteger() && factor.bitLength() > fractionBits(precision);
        return unwieldy || Math.abs(piPower) > PI_POWER_LIMIT ? of(exact.ball()) : exact;
    }

    private static long fractionBits(int precision) {
        return Math.min(Limits.INTEGER_BITS, Math.max(FRACTION_BITS, 32L * precision));
    }

    public int precision() {
        return precision;
    }

    public Real withPrecision(int bits) {
        return factor == null ? of(ball().withPrecision(bits)) : new Real(factor, piPower, null, bits);
    }

    public Ball ball() {
        Ball known = ball;
        if (known == null) {
            known = Ball.of(Objects.requireNonNull(factor), precision);
            if (piPower != 0) {
                known = known.multiply(Circular.pi(precision + 16).pow(piPower)).withPrecision(precision);
            }
            ball = known;
        }
        return known;
    }

    /** The value as a fraction, or null where it is not known to be one. */
    public @Nullable Rational exact() {
        if (factor != null) {
            return piPower == 0 ? factor : null;
        }
        return ball().isExact() && Math.abs(ball().exponent()) < FRACTION_BITS ? ball().toRational() : null;
    }

    /** The value as an integer, or null where it is not known to be one. */
    public @Nullable BigInteger exactInteger() {
        Rational exact = exact();
        return exact != null && exact.isInteger() ? exact.numerator() : null;
    }

    /** The value over pi, or null where that is not known to be a fraction. */
    public @Nullable Rational piMultiple() {
        return piPower == 1 || isZero() ? factor : null;
    }

    /** Whether the value is known to be exactly zero. */
    public boolean isZero() {
        return factor != null && factor.signum() == 0;
    }

    /** Whether the value is known to be exactly {@code value}. */
    public boolean is(long value) {
        return factor != null
                ? piPower == 0 && factor.equals(Rational.of(value))
                : ball().isExact() && subtract(value).isZero();
    }

    /** The sign; undecided for a ball that holds zero. */
    public int signum() {
        return factor != null ? factor.signum() : ball().signum();
    }

    /** The sign of the difference; undecided for balls that overlap. */
    public int compare(Real other) {
        return subtract(other).signum();
    }

    public int compare(long other) {
        return subtract(other).signum();
    }

    /** About how many bits this number takes to store. */
    public long storedBits() {
        return factor != null ? factor.bitLength() : ball().mantissa().bitLength();
    }

    public Real negate() {
        return factor == null ? of(ball().negate()) : new Real(factor.negate(), piPower, null, precision);
    }

    public Real abs() {
        return factor == null ? of(ball().abs()) : new Real(factor.abs(), piPower, null, precision);
    }

    public Real add(Real other) {
        int bits = Math.max(precision, other.precision);
        if (isZero() || other.isZero()) {
            return (isZero() ? other : this).atLeast(bits);
        }
        if (factor != null && other.factor != null && piPower == other.piPower) {
            return result(factor.add(other.factor), piPower, bits);
        }
        return of(atLeast(bits).ball().add(other.atLeast(bits).ball()));
    }

    private Real atLeast(int bits) {
        return bits > precision ? withPrecision(bits) : this;
    }

    public Real add(long other) {
        return add(of(other, precision));
    }

    public Real subtract(Real other) {
        return add(other.negate());
    }

    public Real subtract(long other) {
        return subtract(of(other, precision));
    }

    public Real multiply(Real other) {
        int bits = Math.max(precision, other.precision);
        if (factor != null && other.factor != null) {
            return result(factor.multiply(other.factor), piPower + other.piPower, bits);
        }
        return of(atLeast(bits).ball().multiply(other.atLeast(bits).ball()));
    }

    public Real multiply(long other) {
        return multiply(of(other, precision));
    }

    public Real multiply(Rational other) {
        return multiply(of(other, precision));
    }

    public Real square() {
        return factor == null ? of(ball().square()) : multiply(this);
    }

    public Real divide(Real other) {
        int bits = Math.max(precision, other.precision);
        if (factor != null && other.factor != null) {
            return result(factor.divide(other.factor), piPower - other.piPower, bits);
        }
        return of(atLeast(bits).ball().divide(other.atLeast(bits).ball()));
    }

    public Real divide(long other) {
        return divide(of(other, precision));
    }

    public Real reciprocal() {
        return of(1, precision).divide(this);
    }

    /** A whole power; {@code 0^0} is 1. */
    public Real pow(long power) {
        if (factor != null) {
            BigInteger longer = factor.numerator().abs().max(factor.denominator());
            double bits = Integers.log2(longer) * Math.abs((double) power);
            boolean integer = piPower == 0 && (power >= 0 ? factor : factor.reciprocal()).isInteger();
            if (integer) {
                Limits.checkIntegerBits(bits);
            }
            if (bits == 0 && piPower == 0) {
                return power == 0 ? of(1, precision) : (power & 1) == 0 ? abs() : this;
            }
            if (integer || (bits <= fractionBits(precision) && Math.abs(power) <= FRACTION_BITS)) {
                return result(factor.pow((int) power), piPower * (int) power, precision);
            }
        }
        return power == 0
                ? of(1, precision)
                : of(withPrecision(precision + 64).ball().pow(power).withPrecision(precision));
    }

    /** The greatest integer not above this; undecided for a ball that holds a step. */
    public BigInteger floor() {
        if (factor != null && piPower == 0) {
            return factor.floor();
        }
        BigInteger floor = ball().lower().floorOfMidpoint();
        if (!floor.equals(ball().upper().floorOfMidpoint())) {
            throw new UndecidedException("the integer part of a value could not be decided");
        }
        return floor;
    }

    /** The double nearest to the midpoint, for estimates. */
    public double toDouble() {
        return ball().toDouble();
    }

    /** A short form, for messages. */
    @Override
    public String toString() {
        boolean brief = factor != null && piPower == 0 && factor.bitLength() <= (factor.isInteger() ? 200 : 20);
        return brief ? String.valueOf(factor) : ball().toString();
    }
}
