package dev.mathconst.generator.language.function;

import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Feigenbaum;
import dev.mathconst.generator.math.special.SeriesConstants;

/** The constants of the catalogue that no formula of the language gives. */
public final class NamedConstants {
    /** The evaluator works with up to this many more bits than the digits that were asked for. */
    private static final int EVALUATOR_GUARD = 64;

    private NamedConstants() {}

    /** Computes the constant of this lower-case name. */
    public static Real compute(String name, int precision, Notes notes) {
        int limit = digitLimit(name);
        if (limit < Limits.DIGITS && precision > Integers.bitsForDigits(limit) + EVALUATOR_GUARD) {
            throw new LimitException(
                    name + " is computed to at most " + Limits.grouped(limit) + " digits, and this needs more");
        }
        return switch (name) {
            case "pi" -> Real.pi(precision);
            case "euler" -> Real.of(SeriesConstants.euler(precision));
            case "catalan" -> Real.of(SeriesConstants.catalan(precision));
            case "glaisher" -> Real.of(SeriesConstants.glaisher(precision));
            case "khinchin" -> Real.of(SeriesConstants.khinchin(precision));
            case "reciprocal_fibonacci" -> Real.of(SeriesConstants.reciprocalFibonacci(precision));
            case "first_feigenbaum" -> {
                notes.estimated();
                yield Real.of(Feigenbaum.delta(precision));
            }
            default -> throw new MathException("unknown constant '" + name + "'");
        };
    }

    /** The most digits to which this constant is computed. */
    public static int digitLimit(String name) {
        return switch (name) {
            case "first_feigenbaum" -> 300;
            case "glaisher", "khinchin" -> 6_000;
            default -> Limits.DIGITS;
        };
    }
}
