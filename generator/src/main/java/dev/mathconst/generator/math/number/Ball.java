package dev.mathconst.generator.math.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A real number known to lie within a radius of a binary midpoint, after Johansson's Arb. Every operation returns a
 * ball that holds the result for all points of its operands.
 *
 * <p>A ball carries its working precision in bits, and a result takes the higher of its operands'.
 */
public final class Ball {
    /** Beyond 2 to this power a number is refused; below its reciprocal it is only known to be tiny. */
    static final long EXPONENT_LIMIT = 1L << 50;

    /** Roots and products raise the radius of a value that underflowed, so the test for one leaves room. */
    private static final long UNDERFLOW = -(1L << 32);

    private final BigInteger mantissa;
    private final long exponent;
    private final Magnitude radius;
    private final int precision;

    /** Filled on first use; threads that race store equal values. */
    private WideProducts.@Nullable InDoubles scaled;

    private Ball(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
        this.mantissa = mantissa;
        this.exponent = mantissa.signum() == 0 ? 0 : exponent;
        this.radius = radius;
        this.precision = precision;
    }

    /** The ball around {@code mantissa * 2^exponent}, its midpoint cut to {@code precision} bits. */
    public static Ball of(BigInteger mantissa, long exponent, Magnitude radius, int precision) {
        int length = mantissa.bitLength();
        if (mantissa.signum() != 0 && Math.abs(exponent + length) > EXPONENT_LIMIT) {
            if (exponent > 0) {
                throw tooLarge();
            }
            return of(BigInteger.ZERO, 0, radius.add(Magnitude.powerOfTwo(-EXPONENT_LIMIT)), precision);
        }
        if (radius.top() > EXPONENT_LIMIT) {
            throw new UndecidedException("no digit of the value could be found");
        }
        Magnitude error =
                radius.isZero() || radius.top() > -EXPONENT_LIMIT ? radius : Magnitude.powerOfTwo(-EXPONENT_LIMIT);
        int excess = length - precision;
        if (excess <= 0) {
            return new Ball(mantissa, exponent, error, precision);
        }
        if (mantissa.getLowestSetBit() < excess) {
            error = error.add(Magnitude.powerOfTwo(exponent + excess));
        }
        return new Ball(mantissa.shiftRight(excess), exponent + excess, error, precision);
    }

    static LimitException tooLarge() {
        return new LimitException("the value is beyond 2^(2^50), which is the limit on magnitude");
    }

    public static Ball of(long value, int precision) {
        return of(BigInteger.valueOf(value), precision);
    }

    public static Ball of(BigInteger value, int precision) {
        return of(value, 0, Magnitude.ZERO, precision);
    }

    public static Ball of(Magnitude value, int precision) {
        return of(BigInteger.valueOf(value.mantissa), value.exponent, Magnitude.ZERO, precision);
    }

    public static Ball of(Rational value, int precision) {
        Ball numerator = of(value.numerator(), precision);
        return value.isInteger() ? numerator : numerator.divide(of(value.denominator(), precision));
    }

    /** A finite double: exactly, at a precision of 53 bits or more. */
    public static Ball ofDouble(double value, int precision) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("not finite: " + value);
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return of(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, Magnitude.ZERO, precision);
    }

    /** A ball that holds both, and all between them. */
    public static Ball hull(Ball a, Ball b) {
        Ball low = a.lower().compareMidpoints(b.lower()) <= 0 ? a.lower() : b.lower();
        Ball high = a.upper().compareMidpoints(b.upper()) >= 0 ? a.upper() : b.upper();
        int precision = Math.max(a.precision, b.precision);
        return low.add(high)
                .widen(high.subtract(low).upperBound())
                .scaleByTwo(-1)
                .withPrecision(precision);
    }

    WideProducts.InDoubles scaled() {
        WideProducts.InDoubles known = scaled;
        if (known == null) {
            known = WideProducts.InDoubles.of(this);
            scaled = known;
        }
        return known;
    }

    public BigInteger mantissa() {
        return mantissa;
    }

    public long exponent() {
        return exponent;
    }

    public Magnitude radius() {
        return radius;
    }

    public int precision() {
        return precision;
    }

    public Ball withPrecision(int bits) {
        return bits == precision ? this : of(mantissa, exponent, radius, bits);
    }

    /** The midpoint alone, as an exact ball. Iterations that correct themselves use it to keep radii from growing. */
    public Ball midpoint() {
        return isExact() ? this : new Ball(mantissa, exponent, Magnitude.ZERO, precision);
    }

    public Ball widen(Magnitude error) {
        return error.isZero() ? this : of(mantissa, exponent, radius.add(error), precision);
    }

    /** An exact ball at or below every point of this one. */
    public Ball lower() {
        if (isExact()) {
            return this;
        }
        long finest = mantissa.signum() == 0 ? radius.exponent : Math.min(exponent, radius.exponent);
        long unit = Math.max(finest, Math.max(midpointTop(), radius.top()) - precision - 64);
        BigInteger low = floorShift(mantissa, exponent - unit)
                .add(floorShift(BigInteger.valueOf(-radius.mantissa), radius.exponent - unit));
        return new Ball(low, unit, Magnitude.ZERO, precision);
    }

    /** An exact ball at or above every point of this one. */
    public Ball upper() {
        return negate().lower().negate();
    }

    /** The floor of {@code value * 2^shift}. */
    static BigInteger floorShift(BigInteger value, long shift) {
        return value.signum() == 0 ? value : value.shiftLeft(Math.toIntExact(Math.max(shift, -value.bitLength() - 1L)));
    }

    /** At least the absolute value of every point. */
    public Magnitude upperBound() {
        return Magnitude.of(mantissa, exponent).add(radius);
    }

    /** At most the absolute value of every point; positive unless the ball holds zero. */
    public Magnitude lowerBound() {
        if (radius.top() < midpointTop() - 8) {
            return Magnitude.ofDown(mantissa, exponent).subtractDown(radius);
        }
        Ball nearest = (mantissa.signum() < 0 ? negate() : this).lower();
        return nearest.mantissa.signum() <= 0 ? Magnitude.ZERO : Magnitude.ofDown(nearest.mantissa, nearest.exponent);
    }

    /** An n with {@code 2^(n-1) <= |midpoint| <= 2^n}; far below every real exponent for zero. */
    public long midpointTop() {
        return mantissa.signum() == 0 ? Long.MIN_VALUE / 4 : exponent + mantissa.bitLength();
    }

    /** The base-2 logarithm of the size of the midpoint, for estimates; minus infinity for zero. */
    public double midpointLog2() {
        return mantissa.signum() == 0 ? Double.NEGATIVE_INFINITY : Integers.log2(mantissa.abs()) + (double) exponent;
    }

    /** About how many leading bits are known: very many for an exact ball, none or fewer for one that holds zero. */
    public long accurateBits() {
        return isExact() ? Long.MAX_VALUE / 4 : midpointTop() - radius.top();
    }

    public boolean isExact() {
        return radius.isZero();
    }

    public boolean isZero() {
        return isExact() && mantissa.signum() == 0;
    }

    public boolean containsZero() {
        return mantissa.signum() == 0 || (accurateBits() < 2 && lowerBound().isZero());
    }

    /**
     * Refuses a ball around zero that is far narrower than any precision could make it. It comes from a value below the
     * least exponent, whose sign is lost, so nothing may be decided by taking it as zero.
     */
    public void requireNoUnderflow() {
        if (!isExact() && radius.top() < UNDERFLOW && containsZero()) {
            throw new LimitException("the value is below 2^-(2^50) in size, which is the limit on magnitude");
        }
    }

    /** False only if the ball certainly holds no integer. */
    public boolean mayBeInteger() {
        return overlaps(of(roundMidpoint(), precision));
    }

    public boolean isPositive() {
        return mantissa.signum() > 0 && !containsZero();
    }

    public boolean isNegative() {
        return mantissa.signum() < 0 && !containsZero();
    }

    /** The sign that all points share; undecided if they differ. */
    public int signum() {
        if (!isExact() && containsZero()) {
            throw new UndecidedException("the sign of a value could not be decided");
        }
        return mantissa.signum();
    }

    /** False only if the two certainly share no point. */
    public boolean overlaps(Ball other) {
        return lower().compareMidpoints(other.upper()) <= 0 && other.lower().compareMidpoints(upper()) <= 0;
    }

    /** Orders the midpoints, exactly. */
    public int compareMidpoints(Ball other) {
        int sign = mantissa.signum();
        if (sign != other.mantissa.signum() || sign == 0) {
            return Integer.compare(sign, other.mantissa.signum());
        }
        long gap = midpointTop() - other.midpointTop();
        if (Math.abs(gap) > 1) {
            return sign * Long.signum(gap);
        }
        int shift = (int) (exponent - other.exponent);
        return mantissa.shiftLeft(Math.max(shift, 0)).compareTo(other.mantissa.shiftLeft(Math.max(-shift, 0)));
    }

    public Ball negate() {
        return new Ball(mantissa.negate(), exponent, radius, precision);
    }

    public Ball abs() {
        if (containsZero()) {
            return fromZeroTo(upperBound());
        }
        return mantissa.signum() < 0 ? negate() : this;
    }

    private Ball fromZeroTo(Magnitude end) {
        return of(end, Math.max(precision, 32)).widen(end).scaleByTwo(-1);
    }

    public Ball scaleByTwo(long shift) {
        return of(mantissa, exponent + shift, radius.scaleByTwo(shift), precision);
    }

    public Ball add(Ball other) {
        if (midpointTop() < other.midpointTop()) {
            return other.add(this);
        }
        int bits = Math.max(precision, other.precision);
        if (other.mantissa.signum() == 0 || other.midpointTop() < Math.min(exponent, midpointTop() - bits) - 2) {
            return of(mantissa, exponent, radius.add(other.upperBound()), bits);
        }
        int shift = (int) (exponent - other.exponent);
        BigInteger sum = shift >= 0
                ? mantissa.shiftLeft(shift).add(other.mantissa)
                : mantissa.add(other.mantissa.shiftLeft(-shift));
        return of(sum, Math.min(exponent, other.exponent), radius.add(other.radius), bits);
    }

    public Ball add(long other) {
        return add(of(other, precision));
    }

    public Ball subtract(Ball other) {
        return add(other.negate());
    }

    public Ball subtract(long other) {
        return subtract(of(other, precision));
    }

    public Ball multiply(Ball other) {
        Magnitude error = other.isExact() ? Magnitude.ZERO : upperBound().multiply(other.radius);
        if (!isExact()) {
            error = error.add(Magnitude.of(other.mantissa, other.exponent).multiply(radius));
        }
        return of(
                mantissa.multiply(other.mantissa),
                exponent + other.exponent,
                error,
                Math.max(precision, other.precision));
    }

    public Ball multiply(long other) {
        return multiply(of(other, precision));
    }

    /** Unlike {@code multiply(this)}, never reaches below zero by more than a rounding. */
    public Ball square() {
        if (containsZero()) {
            return fromZeroTo(upperBound().multiply(upperBound()));
        }
        return accurateBits() < 8 ? hull(lower().square(), upper().square()) : multiply(this);
    }

    public Ball divide(Ball other) {
        if (other.containsZero()) {
            throw other.isZero()
                    ? new MathException("division by zero")
                    : new UndecidedException("division by a value that cannot be told from zero");
        }
        int bits = Math.max(precision, other.precision);
        int shift = Math.max(0, bits + 2 + other.mantissa.bitLength() - mantissa.bitLength());
        long unit = exponent - other.exponent - shift;
        BigInteger[] division = mantissa.shiftLeft(shift).divideAndRemainder(other.mantissa);
        Magnitude error = division[1].signum() == 0 ? Magnitude.ZERO : Magnitude.powerOfTwo(unit);
        if (!isExact() || !other.isExact()) {
            // |x/y - a/b| <= (|x - a| + |a/b| |y - b|) / |y|
            Magnitude quotient = Magnitude.of(division[0], unit).add(error);
            error = error.add(radius.add(quotient.multiply(other.radius)).divide(other.lowerBound()));
        }
        // An exact quotient sheds its padding, so that later products stay short.
        int zeros = error.isZero() ? Math.max(0, division[0].getLowestSetBit()) : 0;
        return of(division[0].shiftRight(zeros), unit + zeros, error, bits);
    }

    public Ball divide(long other) {
        return divide(of(other, precision));
    }

    public Ball reciprocal() {
        return of(1, precision).divide(this);
    }

    public Ball pow(long power) {
        Ball result = of(1, precision);
        long count = Math.abs(power);
        for (long bit = Long.highestOneBit(count); bit != 0; bit >>>= 1) {
            result = (count & bit) == 0 ? result.square() : result.square().multiply(this);
        }
        return power < 0 ? result.reciprocal() : result;
    }

    public Ball sqrt() {
        return root(2);
    }

    /** The n-th root of a ball that is not negative, for a small n. */
    public Ball root(int n) {
        if (isZero()) {
            return this;
        }
        if (isNegative()) {
            throw new DomainException("sqrt", "x", this, "x >= 0");
        }
        if (!isExact() && accurateBits() < 8) {
            if (lower().isNegative()) {
                throw new UndecidedException("the root of a value that cannot be told from a negative one");
            }
            return hull(lower().root(n), upper().root(n));
        }
        long unit = Math.floorDiv(Math.min(exponent, midpointTop() - (long) n * (precision + 2)), n);
        BigInteger scaled = mantissa.shiftLeft((int) (exponent - unit * n));
        BigInteger root = Integers.root(scaled, n);
        boolean whole = isExact() && root.getLowestSetBit() > 0 && root.pow(n).equals(scaled);
        Magnitude error = whole ? Magnitude.ZERO : Magnitude.powerOfTwo(unit);
        // The slope of the root is root(x) / (n x), and greatest at the lower end.
        Magnitude slope =
                Magnitude.of(root, unit).add(error).divide(lowerBound()).divide(Magnitude.of(n, 0));
        return of(root, unit, error.add(slope.multiply(radius)), precision);
    }

    /** The double nearest to the midpoint. */
    public double toDouble() {
        return FloatType.DOUBLE.round(mantissa, exponent);
    }

    /** The midpoint as a fraction. */
    public Rational toRational() {
        Limits.checkIntegerBits(Math.abs((double) exponent));
        return Rational.of(mantissa).scaleByTwo((int) exponent);
    }

    /** The greatest integer not above the midpoint. */
    public BigInteger floorOfMidpoint() {
        Limits.checkIntegerBits((double) midpointTop());
        return floorShift(mantissa, exponent);
    }

    /** An integer nearest to the midpoint. */
    public BigInteger roundMidpoint() {
        return scaleByTwoExactly(1).floorOfMidpoint().add(BigInteger.ONE).shiftRight(1);
    }

    private Ball scaleByTwoExactly(int shift) {
        return new Ball(mantissa, exponent + shift, radius.scaleByTwo(shift), precision);
    }

    /** The first digits of the midpoint, for messages. */
    @Override
    public String toString() {
        return Decimals.brief(this);
    }
}
