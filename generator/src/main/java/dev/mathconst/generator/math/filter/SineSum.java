package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * A sum of terms {@code c sin(pi t)} in which terms that cancel by symmetry do so exactly. Ideal responses are such sums,
 * and their zeros are the zero taps of a design.
 */
final class SineSum {
    private final int precision;
    /** Coefficients by angle, reduced to the first quadrant. */
    private final Map<Rational, Real> terms = new TreeMap<>();

    private Real rest;

    SineSum(int precision) {
        this.precision = precision;
        rest = Real.of(0, precision);
    }

    void addSine(Real coefficient, Real t) {
        Rational exact = t.exact();
        if (exact == null) {
            rest = rest.add(
                    coefficient.multiply(Trigonometry.sin(Real.pi(precision).multiply(t))));
            return;
        }
        BigInteger halfTurns = exact.floor();
        Rational angle = exact.subtract(Rational.of(halfTurns));
        terms.merge(
                angle.compareTo(Rational.HALF) > 0 ? Rational.ONE.subtract(angle) : angle,
                halfTurns.testBit(0) ? coefficient.negate() : coefficient,
                Real::add);
    }

    void addCosine(Real coefficient, Real t) {
        addSine(coefficient, t.add(Real.of(Rational.HALF, precision)));
    }

    Real value() {
        Budget.check();
        Real sum = rest;
        for (Map.Entry<Rational, Real> term : terms.entrySet()) {
            sum = sum.add(
                    term.getValue().multiply(Trigonometry.sin(Real.pi(precision).multiply(term.getKey()))));
        }
        return sum;
    }
}
