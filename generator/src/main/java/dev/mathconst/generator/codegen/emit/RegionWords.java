package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.codegen.source.Literals;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.whole.Region;

/** The ends and the error of a whole function's region, in words. */
public final class RegionWords {
    private RegionWords() {}

    public static String end(double value, FloatType type) {
        return Double.isFinite(value) ? Literals.decimal(value, type) : String.valueOf(value);
    }

    public static String error(MachineMethod method, Region region) {
        if (method.isCorrectlyRounded()) {
            return region.settled() || region.unrounded() == 0
                    ? "nearest by proof"
                    : "relative error at most " + Literals.roundedUp(region.unrounded()) + " before rounding";
        }
        if (region.error() == 0) {
            return "exact";
        }
        String bound = Literals.roundedUp(region.error());
        return switch (method.promise().aim().unit()) {
            case ULP -> "at most " + bound + " ulp";
            case RELATIVE -> "relative error at most " + bound;
            case ABSOLUTE -> "absolute error at most " + bound;
        };
    }
}
