package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** The float nearest to a function's value, by ball arithmetic at rising precision (Ziv, 1991). */
public final class Nearest {
    private static final int FIRST_PRECISION = 96;
    private static final int LAST_PRECISION = 6144;

    private Nearest() {}

    /** Empty if the value cannot be told from a tie, and is not known to be one. */
    public static Optional<Float> of(RealFunction function, float x) {
        for (int precision = FIRST_PRECISION; precision <= LAST_PRECISION; precision *= 2) {
            Budget.check();
            Real point = Real.of(Rational.ofDouble(x), precision);
            Optional<Float> nearest = Try.of(() -> function.at(point)).flatMap(Nearest::rounded);
            if (nearest.isPresent()) {
                return nearest;
            }
        }
        return Optional.empty();
    }

    private static Optional<Float> rounded(Real value) {
        Rational exact = value.exact();
        if (exact != null) {
            return Optional.of((float) FloatType.FLOAT.round(exact));
        }
        float low = rounded(value.ball().lower());
        return low == rounded(value.ball().upper()) ? Optional.of(low) : Optional.empty();
    }

    private static float rounded(Ball end) {
        return (float) FloatType.FLOAT.round(end.mantissa(), end.exponent());
    }

    /** A float as a message names it. */
    static String text(float x) {
        return Float.isInfinite(x)
                ? x < 0 ? "-inf" : "inf"
                : new BigDecimal(x)
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .toString()
                        .replace('E', 'e');
    }
}
