package dev.mathconst.generator.math.quadrature;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/** Finite-difference weights: the derivatives at 0 of the Lagrange basis, exact for exact offsets. */
public final class FiniteDifferences {
    private FiniteDifferences() {}

    /** The offsets are distinct, and more than {@code derivative}. */
    public static List<Real> weights(int derivative, List<Real> offsets) {
        Real one = Real.of(1, offsets.get(0).precision());
        List<Real> vanishing = List.of(one);
        for (Real offset : offsets) {
            vanishing = Convolution.of(vanishing, List.of(offset.negate(), one));
        }
        Rational factorial = Rational.of(Integers.factorial(derivative));
        List<Real> weights = new ArrayList<>();
        for (int j = 0; j < offsets.size(); j++) {
            Budget.check();
            Real offset = offsets.get(j);
            // Synthetic division by x - offset, down to the wanted power.
            Real coefficient = one;
            for (int power = offsets.size() - 1; power > derivative; power--) {
                coefficient = coefficient.multiply(offset).add(vanishing.get(power));
            }
            Real value = one;
            for (int k = 0; k < offsets.size(); k++) {
                value = k == j ? value : value.multiply(offset.subtract(offsets.get(k)));
            }
            if (value.isZero()) {
                throw new MathException("finite_difference: the offset " + offset + " is given twice");
            }
            weights.add(coefficient.multiply(factorial).divide(value));
        }
        return weights;
    }
}
