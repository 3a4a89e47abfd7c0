package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/**
 * A real factor {@code 1 + c1/z + c2/z^2} of a digital filter, or one of first order.
 *
 * @param root its root on or above the real axis; of two real ones, the greater in size
 */
record Factor(List<Real> coefficients, Complex root) {
    static Factor ofRealRoot(Real root) {
        return new Factor(List.of(Real.of(1, root.precision()), root.negate()), Complex.of(root));
    }

    /** The factor of a polynomial in 1/z of degree 1 or 2. */
    static Factor of(List<Real> polynomial) {
        Real linear = polynomial.get(1).divide(polynomial.get(0));
        if (polynomial.size() == 2) {
            return ofRealRoot(linear.negate());
        }
        return quadratic(linear, polynomial.get(2).divide(polynomial.get(0)));
    }

    static Factor quadratic(Real linear, Real constant) {
        Real mean = linear.divide(-2);
        Real discriminant = mean.square().subtract(constant);
        Real spread = Powers.sqrtOfNonNegative(discriminant.abs());
        return new Factor(
                List.of(Real.of(1, linear.precision()), linear, constant),
                discriminant.ball().isPositive()
                        ? Complex.of(mean.ball().isNegative() ? mean.subtract(spread) : mean.add(spread))
                        : new Complex(mean, spread));
    }

    boolean isLinear() {
        return coefficients.size() == 2;
    }
}
