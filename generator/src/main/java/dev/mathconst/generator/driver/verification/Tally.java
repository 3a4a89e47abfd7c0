package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;

/**
 * What was seen at some points.
 *
 * @param mismatch the first result that had other bits than it must have, in words; empty if there was none
 */
record Tally(long points, Worst worst, String mismatch) {
    static final Tally NONE = new Tally(0, Worst.NONE, "");

    Tally plus(Tally other) {
        return new Tally(points + other.points, worst.max(other.worst), mismatch.isEmpty() ? other.mismatch : mismatch);
    }

    static Tally mismatch(FloatType type, double x, String source, double expected, double returned) {
        return new Tally(
                0,
                Worst.NONE,
                "at x = " + text(x, type) + " the method returns " + text(returned, type) + ", but " + source
                        + " gives " + text(expected, type));
    }

    static String text(double value, FloatType type) {
        return Double.isFinite(value) ? Literals.decimal(value, type) : String.valueOf(value);
    }
}
