package dev.mathconst.generator.model;

import dev.mathconst.generator.number.Limits;
import dev.mathconst.generator.number.Rational;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The function {@code x^exponent}, for an exponent that {@link #refusal} accepts. */
public record Power(String name, String doc, Rational exponent) implements Member {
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
}
