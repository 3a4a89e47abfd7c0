package dev.mathconst.examples;

import dev.mathconst.Constants;
import dev.mathconst.NamedConstant;
import java.math.BigDecimal;
import java.math.MathContext;

/** A user of the runtime JAR alone: no annotation, no spec and no generator. */
public final class Circles {
    private Circles() {}

    public static float circumference(float radius) {
        return Constants.Floats.TWO_PI * radius;
    }

    public static double area(double radius) {
        return Constants.PI * radius * radius;
    }

    /** Fails for more digits than the runtime holds, rather than inventing them. */
    public static BigDecimal area(BigDecimal radius, MathContext context) {
        return NamedConstant.PI.toBigDecimal(context).multiply(radius.pow(2), context);
    }

    /** {@code pi - angle}. Near pi the double alone would leave no correct digit; its low part restores them. */
    public static double supplement(double angle) {
        return (Constants.PI - angle) + Constants.Low.PI;
    }
}
