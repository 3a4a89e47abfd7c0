package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import java.util.stream.Stream;

/** The sizes from which a method chooses its route, its working precision and when to stop. */
public final class Sizes {
    /** Extra bits inside a function, so that its own roundings do not show in the result. */
    public static final int GUARD = 32;

    public static final double LOG2_E = 1 / StrictMath.log(2);

    private Sizes() {}

    /** The bits before the point, up to {@code most}. */
    public static int integerBits(Real x, int most) {
        return (int) Math.max(0, Math.min(most, x.ball().midpointTop()));
    }

    /** The zero bits after the point, up to {@code most}. */
    public static int leadingZeros(Real x, int most) {
        return (int) Math.max(0, Math.min(most, -x.ball().upperBound().top()));
    }

    /** A precision with room for this many bits of cancellation. */
    public static int allowing(int precision, double loss) {
        Limits.checkIntegerBits(loss);
        return precision + GUARD + (int) Math.max(0, loss);
    }

    public static int precision(Real... values) {
        return Stream.of(values).mapToInt(Real::precision).max().orElseThrow();
    }

    /** Whether the radius of x stays at or above {@code 2^top} however many bits are spent on it here. */
    public static boolean isVague(Real x, int top) {
        return x.ball().radius().top() > top && x.exact() == null && x.piMultiple() == null;
    }

    public static Complex withPrecision(Complex z, int bits) {
        return new Complex(z.re().withPrecision(bits), z.im().withPrecision(bits));
    }

    /** At least the modulus of every point. */
    public static Magnitude bound(Complex z) {
        return z.re().ball().upperBound().add(z.im().ball().upperBound());
    }

    /** Both parts as balls, widened by {@code error}. */
    public static Complex widen(Complex z, Magnitude error) {
        return new Complex(
                Real.of(z.re().ball().widen(error)), Real.of(z.im().ball().widen(error)));
    }

    /** Whether adding {@code term} would not show in the first {@code bits} bits of {@code scale}. */
    public static boolean isNegligible(Magnitude term, Magnitude scale, int bits) {
        return term.isZero() || term.top() < scale.top() - bits || term.top() < -(1L << 49);
    }

    /** The midpoints of both parts, as exact balls. */
    public static Complex midpoint(Complex z) {
        return new Complex(
                Real.of(z.re().ball().midpoint()), Real.of(z.im().ball().midpoint()));
    }

    /** At least the distance of every point from the midpoint. */
    public static Magnitude radius(Complex z) {
        return z.re().ball().radius().add(z.im().ball().radius());
    }

    /** Both parts as balls at this precision, so that a long sum does not run in exact fractions. */
    public static Complex rounded(Complex z, int bits) {
        return widen(withPrecision(z, bits), Magnitude.ZERO);
    }

    /** The modulus of the midpoint, for estimates. */
    public static double modulus(Complex z) {
        return StrictMath.hypot(z.re().toDouble(), z.im().toDouble());
    }
}
