package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The function {@code x^exponent}, for an exponent that {@link #refusal} accepts. */
public record Power(String name, String doc, Rational exponent, boolean proven) implements Member {
    /** The largest size of an exponent. */
    public static final int LIMIT = 1 << 16;

    public Power {
        String refusal = refusal(exponent);
        if (refusal != null) {
            throw new IllegalArgumentException(refusal);
        }
    }

    /** Why there is no fixed power with this exponent, or null if there is one. */
    public static @Nullable String refusal(Rational exponent) {
        if (exponent.denominator().compareTo(BigInteger.valueOf(3)) > 0) {
            return "the exponent must be a whole number of ones, halves or thirds, but is " + exponent
                    + "; for another power, approximate it on an interval";
        }
        if (exponent.abs().compareTo(Rational.of(LIMIT)) > 0) {
            return "the exponent is beyond " + Limits.grouped(LIMIT) + ", which is the limit on its size";
        }
        return null;
    }

    /**
     * The emitted code's largest error in ulps, where the result is a normal number. After n roundings the relative error is at most n u / (1 - n u) (Higham, Accuracy and Stability, lemma 3.1), and a
     * relative error of u is at most one ulp. Any chain for x^k counts as k - 1 roundings, a cube root as two.
     */
    public double ulps(FloatType type) {
        boolean negative = exponent.signum() < 0;
        int root = exponent.denominator().intValueExact();
        int whole = exponent.numerator().abs().intValueExact() / root;
        int rest = exponent.numerator().abs().intValueExact() % root;
        int roundings = Math.max(0, whole - 1) + (negative && (root < 3 || whole == 0) ? 1 : 0);
        if (rest > 0) {
            roundings += (root == 2 ? 1 : 3 * rest - 1) + (whole > 0 ? 1 : 0);
        }
        if (root == 3 && negative) {
            roundings += whole;
        }
        if (root == 3 && type == FloatType.FLOAT) {
            return 0.5 + Math.scalb(roundings + 1.0, FloatType.FLOAT.bits() - FloatType.DOUBLE.bits());
        }
        return roundings <= 1
                ? roundings / 2.0
                : Math.nextUp(roundings / (1 - Math.scalb((double) roundings, -type.bits())));
    }
}
