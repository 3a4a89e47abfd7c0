package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;

/** Counts the turns of an angle that is known from its sine and cosine. */
final class Phase {
    private Phase() {}

    /** The argument of z that is known to lie within half a turn of every point of {@code estimate}. */
    static Real near(Real estimate, Complex z) {
        Real centre = ExactEnds.areSharp(estimate) || estimate.piMultiple() != null
                ? estimate
                : Real.of(estimate.ball().midpoint());
        Complex turned = z.multiply(ComplexFunctions.polar(Real.of(1, z.precision()), centre.negate()));
        return centre.add(ComplexFunctions.arg(turned));
    }
}
