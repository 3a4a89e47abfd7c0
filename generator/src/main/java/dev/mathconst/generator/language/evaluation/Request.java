package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to decide about a value.
 *
 * @param digits the significant digits of the decimal form
 * @param integers whether to decide also if each number is an integer; {@link Rounded.Scalar#exact} is then set for
 *     every one that is
 * @param encoder if given, each number is rounded to a code in place of all other forms, and {@link
 *     Rounded.Scalar#exact} is that code
 */
public record Request(
        int digits,
        Set<Precision> precisions,
        boolean integers,
        @Nullable Encoder encoder) {
    public static final int DEFAULT_DIGITS = 110;

    /**
     * Stands an integer, its code, for the numbers nearest to a point of some grid. Neighbouring points have codes that
     * differ by 1, and a tie goes to the even one.
     */
    public interface Encoder {
        /** What is rounded to, for messages. */
        String name();

        BigInteger code(Rational value);

        /** The code of the midpoint, which may be too large or too small for a fraction. */
        BigInteger code(Ball point);

        /** Whether a tiny number keeps its sign, so that its code is not decided before its sign is. */
        boolean hasSignedZero();

        /** The table to round in place of this one. */
        default Table prepare(Table table) {
            return table;
        }
    }

    public Request {
        if (digits < 1 || digits > Limits.DIGITS) {
            throw new LimitException(
                    "digits must be from 1 to " + Limits.grouped(Limits.DIGITS) + ", but is " + digits);
        }
        precisions = Set.copyOf(precisions);
    }

    public Request(int digits, Set<Precision> precisions, boolean integers) {
        this(digits, precisions, integers, null);
    }

    public static Request of(Encoder encoder) {
        return new Request(1, Set.of(), false, encoder);
    }

    public static Request of(int digits, Precision... precisions) {
        return new Request(digits, Set.of(precisions), false);
    }
}
