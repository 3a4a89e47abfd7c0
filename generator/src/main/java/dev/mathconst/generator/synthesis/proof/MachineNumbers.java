package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;

/** Machine numbers as bounds, and their places in the order of their type. */
public final class MachineNumbers {
    private MachineNumbers() {}

    /** At least the size of a finite double. */
    static Magnitude magnitude(double value) {
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long fraction = Double.doubleToRawLongBits(value) & ((1L << 52) - 1);
        return Magnitude.of(Math.abs(value) < Double.MIN_NORMAL ? fraction : fraction | 1L << 52, exponent);
    }

    /** At least {@code dividend / divisor}, for a positive normal divisor. */
    static Magnitude divide(Magnitude dividend, double divisor) {
        int exponent = Math.getExponent(divisor);
        return dividend.multiply(magnitude(Math.nextUp(1 / Math.scalb(divisor, -exponent))))
                .scaleByTwo(-exponent);
    }

    static Magnitude min(Magnitude a, Magnitude b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    /** The least number of the type that is not below the value. */
    public static double up(FloatType type, double value) {
        float nearest = (float) value;
        return type == FloatType.DOUBLE ? value : nearest < value ? Math.nextUp(nearest) : nearest;
    }

    static double down(FloatType type, double value) {
        return -up(type, -value);
    }

    /** The same for a fraction; infinite beyond the type's range. */
    static double up(FloatType type, Rational value) {
        double nearest = type.round(value);
        boolean below = Double.isFinite(nearest) ? Rational.ofDouble(nearest).compareTo(value) < 0 : nearest < 0;
        return below ? at(type, place(type, nearest) + 1) : nearest;
    }

    static double down(FloatType type, Rational value) {
        return -up(type, value.negate());
    }

    /** How many steps from zero a number of the type lies. */
    public static long place(FloatType type, double value) {
        double size = Math.abs(value);
        long steps = type == FloatType.FLOAT ? Float.floatToIntBits((float) size) : Double.doubleToLongBits(size);
        return value < 0 ? -steps : steps;
    }

    /** The number at that {@link #place}. */
    public static double at(FloatType type, long place) {
        long steps = Math.abs(place);
        double size = type == FloatType.FLOAT ? Float.intBitsToFloat((int) steps) : Double.longBitsToDouble(steps);
        return place < 0 ? -size : size;
    }
}
