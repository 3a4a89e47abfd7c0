package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the gain of a filter.
 *
 * @param nyquist the Nyquist frequency in the user's unit
 */
public record Mask(List<Zone> zones, Real nyquist) {
    /**
     * A band, both ends included, as fractions of the Nyquist frequency; and its limits in decibels.
     *
     * @param least null in a stopband
     */
    public record Zone(Real low, Real high, @Nullable Real least, Real most) {}

    /** A band's ends in the user's unit: "from 0 to 1000". */
    public String span(Zone zone) {
        String low = number(zone.low.multiply(nyquist));
        String high = number(zone.high.multiply(nyquist));
        return low.equals(high) ? "at " + low : "from " + low + " to " + high;
    }

    /** All limits, in words. */
    public String describe() {
        return zones.stream()
                .map(zone -> (zone.least == null
                                ? "at most " + number(zone.most)
                                : "between " + number(zone.least) + " and " + number(zone.most))
                        + " dB " + span(zone))
                .collect(Collectors.joining("; "));
    }

    /** A number as the user wrote it, if it is a decimal of up to 30 digits; else to 10 digits. */
    public static String number(Real value) {
        Rational exact = value.exact();
        BigDecimal full =
                Decimals.round(exact != null ? exact : value.ball().midpoint().toRational(), 30);
        return (Rational.of(full).equals(exact) ? full : full.round(new MathContext(10)))
                .stripTrailingZeros()
                .toPlainString();
    }
}
