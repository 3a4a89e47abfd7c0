package dev.mathconst.generator.math.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds binary numbers and fractions to decimal digits, to nearest and ties to even. */
public final class Decimals {
    /** {@link BigDecimal} keeps its exponent in an {@code int}. */
    private static final long EXPONENT_LIMIT = 999_999_999;

    private static final int BRIEF_DIGITS = 17;

    private Decimals() {}

    /** The roundings of a ball's two ends. Rounding is monotone, so where they are equal they are every point's. */
    public record Ends(BigDecimal low, BigDecimal high) {
        public boolean agree() {
            return low.compareTo(high) == 0;
        }
    }

    public static MathContext nearest(int digits) {
        return new MathContext(digits, RoundingMode.HALF_EVEN);
    }

    /** Has no trailing zeros after the point where the fraction ends within {@code digits}. */
    public static BigDecimal round(Rational value, int digits) {
        int bits = Integers.bitsForDigits(digits) + 64;
        if (value.isInteger() && value.bitLength() > 4 * bits) {
            // The leading bits nearly always decide, and BigDecimal would divide the whole number.
            Ends ends = round(Ball.of(value, bits), digits);
            if (ends.agree()) {
                return ends.low();
            }
        }
        BigDecimal numerator = new BigDecimal(value.numerator());
        if (value.isInteger()) {
            return numerator.round(nearest(digits));
        }
        // A fraction that ends is written out first: BigDecimal would strip its padding one zero at a time.
        int twos = value.denominator().getLowestSetBit();
        BigInteger odd = value.denominator().shiftRight(twos);
        int fives = (int) Math.round(Integers.log2(odd) / (Integers.LOG2_TEN - 1));
        BigInteger five = BigInteger.valueOf(5);
        if (five.pow(fives).equals(odd)) {
            int scale = Math.max(twos, fives);
            BigInteger unscaled = value.numerator().shiftLeft(scale - twos).multiply(five.pow(scale - fives));
            return new BigDecimal(unscaled, scale).round(nearest(digits));
        }
        return numerator.divide(new BigDecimal(value.denominator()), nearest(digits));
    }

    /** Rounds the ends of a ball that does not hold zero. */
    public static Ends round(Ball value, int digits) {
        long exponent = decimalExponent(value);
        if (Math.abs(exponent) > EXPONENT_LIMIT) {
            throw new LimitException("the value, about 1e" + exponent + ", is beyond the limit on decimal exponents of "
                    + Limits.grouped(EXPONENT_LIMIT));
        }
        int scale = (int) (digits + 3 - exponent);
        Ball scaled = scaleByTen(
                value.withPrecision(Math.max(value.precision(), Integers.bitsForDigits(digits)) + 64), scale);
        return new Ends(roundEnd(scaled.lower(), scale, digits), roundEnd(scaled.upper(), scale, digits));
    }

    /** The exponent of the first digit, give or take one. */
    private static long decimalExponent(Ball value) {
        return (long) Math.floor((double) value.midpointTop() / Integers.LOG2_TEN);
    }

    private static Ball scaleByTen(Ball value, long scale) {
        Ball power = Ball.of(10, value.precision()).pow(Math.abs(scale));
        return scale >= 0 ? value.multiply(power) : value.divide(power);
    }

    /** Rounds {@code end / 10^scale}. One sticky digit stands for the fraction of {@code end}. */
    private static BigDecimal roundEnd(Ball end, int scale, int digits) {
        boolean fraction = end.exponent() + end.mantissa().getLowestSetBit() < 0;
        BigInteger tenths = end.floorOfMidpoint().multiply(BigInteger.TEN).add(BigInteger.valueOf(fraction ? 5 : 0));
        return new BigDecimal(tenths, scale + 1).round(nearest(digits));
    }

    /** The first digits of a midpoint, for messages. */
    static String brief(Ball value) {
        if (value.mantissa().signum() != 0 && Math.abs(decimalExponent(value)) > EXPONENT_LIMIT) {
            return (value.mantissa().signum() < 0 ? "-" : "") + "1e" + decimalExponent(value) + " (about)";
        }
        BigDecimal digits = roughly(value).stripTrailingZeros();
        return digits.scale() < 0 && digits.precision() - digits.scale() <= BRIEF_DIGITS
                ? digits.toPlainString()
                : digits.toString().replace("E+", "e").replace('E', 'e');
    }

    /** The number that {@link #brief} shows. */
    public static BigDecimal roughly(Ball value) {
        if (value.mantissa().signum() == 0) {
            return BigDecimal.ZERO;
        }
        return Math.abs(decimalExponent(value)) > EXPONENT_LIMIT
                ? BigDecimal.valueOf(value.mantissa().signum())
                        .scaleByPowerOfTen(Math.toIntExact(decimalExponent(value)))
                : round(value.midpoint(), BRIEF_DIGITS).high();
    }
}
