package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import java.util.List;

/**
 * Holds a finished function to the formula as it was written, at some arguments of each run. No computation can show that
 * two constants are equal, so the normal form takes those that agree to very many bits as one. Where they then cancel, and
 * are not equal after all, the results are wrong on whole runs.
 */
final class Audit {
    private Audit() {}

    /** @throws UnmetDemandException if a result is further from the true value than its bound allows */
    static void check(Commission commission, List<Served> runs, MachineFunction function) {
        if (!commission.pool().readInexactConstant()) {
            return;
        }
        Interpreter steps = new Interpreter(function.whole(), 1);
        Bounds domain = commission.demand().domain();
        for (Served served : runs) {
            for (long place : served.run().samples(1)) {
                double size = served.run().at(place);
                double x = domain.holds(size) ? size : -size;
                if (Double.isFinite(x) && isWrong(commission, x, steps.evaluate(x), served.errors())) {
                    throw new UnmetDemandException(
                            "function",
                            "at x = " + Arguments.show(x)
                                    + " the value depends on the difference of two constants that agree to about 100"
                                    + " digits; write that difference as one constant");
                }
            }
        }
    }

    private static boolean isWrong(Commission commission, double x, double result, Tolerance.Errors errors) {
        FloatType type = commission.demand().type();
        Real value = commission
                .specials()
                .valueAt(Rational.ofDouble(x))
                .filter(found -> SpecialValues.isDecided(found, type))
                .orElse(null);
        if (value == null) {
            return false;
        }
        double nearest = SpecialValues.nearest(value, type);
        // An infinity counts as the greatest number. One more ulp covers the rounding of the true value.
        double truth = Math.max(-type.greatest(), Math.min(type.greatest(), nearest));
        double found = Math.max(-type.greatest(), Math.min(type.greatest(), result));
        double ulp = type == FloatType.FLOAT ? Math.ulp((float) truth) : Math.ulp(truth);
        return !(Math.abs(found - truth) <= Math.min((errors.ulps() + 1) * ulp, errors.absolute() + ulp));
    }
}
