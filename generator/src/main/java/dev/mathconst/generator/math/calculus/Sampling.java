package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;

/** Evaluates a user's function at a point that the user did not choose. */
public final class Sampling {
    private Sampling() {}

    /** Where the function is undefined, the error says at which point. */
    public static Real at(String caller, RealFunction f, Real x) {
        try {
            return f.at(x);
        } catch (MathException e) {
            throw new MathException(caller + ": the function is undefined at " + x + ": " + e.getMessage())
                    .at(e.place());
        }
    }
}
