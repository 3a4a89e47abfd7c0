package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Bessel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A window function, by its value at a position from 0 to 1. */
public interface Window {
    Real at(Real position);

    /** {@code a0 - a1 cos(2 pi t) + a2 cos(4 pi t) - ...}, for decimal coefficients. */
    static Window cosines(String... coefficients) {
        return position -> {
            SineSum sum = new SineSum(position.precision());
            for (int k = 0; k < coefficients.length; k++) {
                Real size = Real.of(Rational.of(new BigDecimal(coefficients[k])), position.precision());
                sum.addCosine(k % 2 == 0 ? size : size.negate(), position.multiply(2L * k));
            }
            return sum.value();
        };
    }

    static Window bartlett() {
        return position -> position.multiply(2).subtract(1).abs().negate().add(1);
    }

    static Window kaiser(Real beta) {
        Real order = Real.of(0, beta.precision());
        Real peak = Bessel.I.at(order, beta.abs());
        return position -> {
            Real height = position.multiply(position.negate().add(1)).multiply(4);
            return height.is(1)
                    ? height
                    : Bessel.I
                            .at(order, beta.abs().multiply(Powers.sqrt(height)))
                            .divide(peak);
        };
    }

    /** Kaiser's empirical beta for a transition of this width, as a fraction of the Nyquist frequency. */
    static Real kaiserBeta(int length, Real width) {
        int bits = width.precision();
        Real decibels = Real.pi(bits)
                .multiply(width)
                .multiply(Rational.of(2285L * (length - 1), 1000))
                .add(Real.of(Rational.of(795, 100), bits));
        if (decibels.compare(50) > 0) {
            return decibels.subtract(Real.of(Rational.of(87, 10), bits)).multiply(Rational.of(1102, 10_000));
        }
        Real excess = decibels.subtract(21);
        return excess.signum() <= 0
                ? Real.of(0, bits)
                : Powers.pow(excess, Real.of(Rational.of(2, 5), bits))
                        .multiply(Rational.of(5842, 10_000))
                        .add(excess.multiply(Rational.of(7886, 100_000)));
    }

    /** The samples of the symmetric window, or of the periodic one, which is one longer and lacks its last. */
    default List<Real> samples(int length, boolean symmetric, int precision) {
        if (length == 1) {
            return List.of(Real.of(1, precision));
        }
        int span = symmetric ? length - 1 : length;
        List<Real> samples = new ArrayList<>();
        for (int k = 0; k < length; k++) {
            Budget.check();
            samples.add(2 * k > span ? samples.get(span - k) : at(Real.of(Rational.of(k, span), precision)));
        }
        return samples;
    }
}
