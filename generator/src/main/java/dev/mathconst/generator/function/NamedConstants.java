package dev.mathconst.generator.function;

import dev.mathconst.generator.number.Limits;
import dev.mathconst.generator.number.MathException;
import dev.mathconst.generator.number.Real;

/** The constants of the catalogue that no formula of the language gives. */
public final class NamedConstants {
    private NamedConstants() {}

    /** Computes the constant of this lower-case name. */
    public static Real compute(String name, int precision, Notes notes) {
        if (name.equals("pi")) {
            return Real.pi(precision);
        }
        throw new MathException("unknown constant '" + name + "'");
    }

    /** The most digits to which this constant is computed. */
    public static int digitLimit(String name) {
        return Limits.DIGITS;
    }
}
