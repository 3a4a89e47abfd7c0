package dev.mathconst.generator.spec;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import java.time.Duration;
import java.util.Locale;

/** Reads a time budget: seconds, or a number with the unit ms, s, m or h. */
public final class TimeBudgets {
    private static final long YEAR_MILLIS = 365L * 24 * 3_600_000;

    private TimeBudgets() {}

    /** Throws a {@link MathException} that says how to write one. */
    public static Duration parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        int end = word.length();
        while (end > 0 && Character.isLetter(word.charAt(end - 1))) {
            end--;
        }
        long unit = switch (word.substring(end)) {
            case "ms" -> 1;
            case "", "s", "sec", "second", "seconds" -> 1000;
            case "m", "min", "minute", "minutes" -> 60_000;
            case "h", "hour", "hours" -> 3_600_000;
            default -> 0;
        };
        Rational amount = Keys.number(word.substring(0, end));
        if (unit == 0 || amount == null || amount.signum() <= 0) {
            throw new MathException("the time budget must be a positive number of seconds, or have a unit,"
                    + " as in \"500ms\", \"30s\", \"5m\" or \"1h\"");
        }
        return Duration.ofMillis((long) Math.max(1, Math.min(YEAR_MILLIS, Math.rint(amount.toDouble() * unit))));
    }
}
