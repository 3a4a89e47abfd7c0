package dev.mathconst.generator.codegen.source;

import dev.mathconst.generator.math.number.FloatType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The one place that prints a floating-point literal. The JDK's own printing differs from version to version. */
public final class Literals {
    private static final int PLAIN_FROM = -4;
    private static final int PLAIN_BELOW = 16;

    private Literals() {}

    /** The shortest decimal literal that reads back as {@code value}, a finite number of the type. */
    public static String of(double value, FloatType type) {
        return decimal(value, type) + (type == FloatType.FLOAT ? "f" : "");
    }

    /** The same without a suffix, for prose. */
    public static String decimal(double value, FloatType type) {
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        return sign
                + (value == 0 ? "0.0" : layOut(shortest(Math.abs(value), type).stripTrailingZeros()));
    }

    /** A bound for prose, rounded up to three digits. */
    public static String roundedUp(double bound) {
        if (bound == 0) {
            return "0";
        }
        BigDecimal rounded =
                new BigDecimal(bound).round(new MathContext(3, RoundingMode.UP)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 6 ? rounded.toPlainString() : scientific(rounded);
    }

    private static BigDecimal shortest(double value, FloatType type) {
        BigDecimal exact = new BigDecimal(value);
        // At most one decimal of this many digits reads as a given normal number, so a shorter one shows as zeros.
        int unique = type == FloatType.FLOAT ? 6 : 15;
        for (int digits = Math.getExponent(value) < type.minExponent() ? 1 : unique; ; digits++) {
            BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (readsAs(nearest, value, type)) {
                return nearest;
            }
            // A power of two has more room above it than below.
            BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
            if (value == Math.scalb(1.0, Math.getExponent(value)) && readsAs(above, value, type)) {
                return above;
            }
        }
    }

    private static boolean readsAs(BigDecimal decimal, double value, FloatType type) {
        String text = decimal.toString();
        return value == (type == FloatType.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text));
    }

    private static String layOut(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        if (exponent < PLAIN_FROM || exponent >= PLAIN_BELOW) {
            return scientific(value);
        }
        return value.toPlainString() + (value.scale() <= 0 ? ".0" : "");
    }

    private static String scientific(BigDecimal value) {
        String digits = value.unscaledValue().toString();
        String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
        return digits.charAt(0) + fraction + "e" + (digits.length() - value.scale() - 1);
    }
}
