package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;

/** The most that the error of a whole function may be. */
public record Aim(double amount, Unit unit) {
    /** How an error is measured. */
    public enum Unit {
        /** In units in the last place of the true value. */
        ULP,
        /** Over the size of the true value, or over the least normal number if that is greater. */
        RELATIVE,
        ABSOLUTE
    }

    /** Half an ulp for floats, and one for doubles. */
    public static Aim usual(FloatType type) {
        return new Aim(type == FloatType.FLOAT ? 0.5 : 1, Unit.ULP);
    }

    /** Whether only the nearest number will do. */
    public boolean isCorrectRounding() {
        return unit == Unit.ULP && amount == 0.5;
    }
}
