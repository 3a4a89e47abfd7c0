package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import java.util.Set;

/**
 * What to decide about a value.
 *
 * @param digits the significant digits of the decimal form
 * @param integers whether to decide also if each number is an integer; {@link Rounded.Scalar#exact} is then set for
 *     every one that is
 */
public record Request(int digits, Set<Precision> precisions, boolean integers) {
    public static final int DEFAULT_DIGITS = 110;

    public Request {
        if (digits < 1 || digits > Limits.DIGITS) {
            throw new LimitException(
                    "digits must be from 1 to " + Limits.grouped(Limits.DIGITS) + ", but is " + digits);
        }
        precisions = Set.copyOf(precisions);
    }

    public static Request of(int digits, Precision... precisions) {
        return new Request(digits, Set.of(precisions), false);
    }
}
