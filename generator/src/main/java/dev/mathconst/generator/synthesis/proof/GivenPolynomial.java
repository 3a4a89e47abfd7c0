package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.List;

/**
 * The error of the code for a polynomial or rational function with given real coefficients, their rounding included.
 *
 * @param relative whether the figures are relative. They are absolute where a zero leaves less than half the bits.
 */
public record GivenPolynomial(boolean relative, TotalError error) {
    /**
     * Bounds a routine of one piece. The coefficients are in rising powers of x; an empty denominator stands for 1.
     *
     * @throws MathException if the denominator has a zero in the interval, or a step overflows
     */
    public static GivenPolynomial prove(
            List<Real> numerator, List<Real> denominator, Real from, Real to, Routine routine) {
        RealFunction function = function(numerator, denominator);
        double halfTheBits = Math.scalb(1.0, -routine.type().bits() / 2);
        try {
            Target target = new Target(function, from, to, Measure.RELATIVE);
            TotalError error = TotalError.prove(target, routine, 0);
            if (error.proven() && error.total() <= halfTheBits) {
                return new GivenPolynomial(true, error);
            }
        } catch (UnboundedException atZero) {
            return absolute(function, from, to, routine);
        }
        return absolute(function, from, to, routine);
    }

    private static GivenPolynomial absolute(RealFunction function, Real from, Real to, Routine routine) {
        return new GivenPolynomial(
                false, TotalError.prove(new Target(function, from, to, Measure.ABSOLUTE), routine, 0));
    }

    /** The function that these coefficients describe. */
    public static RealFunction function(List<Real> numerator, List<Real> denominator) {
        return new QuotientFunction(numerator, denominator);
    }
}
