package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Bessel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A window function. */
public interface Window {
    /** The samples of the symmetric window, for a length above 1. */
    List<Real> symmetric(int length, int precision);

    /** The samples of the symmetric window, or of the periodic one, which is one longer and lacks its last. */
    default List<Real> samples(int length, boolean symmetric, int precision) {
        return length == 1
                ? List.of(Real.of(1, precision))
                : symmetric(symmetric ? length : length + 1, precision).subList(0, length);
    }

    /** The window with this value at each position from 0, its edge, to 1/2, its middle. */
    private static Window of(UnaryOperator<Real> shape) {
        return (length, precision) -> {
            List<Real> half = new ArrayList<>();
            for (int k = 0; 2 * k < length; k++) {
                Budget.check();
                half.add(shape.apply(Real.of(Rational.of(k, length - 1L), precision)));
            }
            return Taps.mirror(half, length, 1);
        };
    }

    /** {@code a0 - a1 cos(2 pi t) + a2 cos(4 pi t) - ...}, for decimal coefficients. */
    static Window cosines(String... coefficients) {
        return of(position -> {
            SineSum sum = new SineSum(position.precision());
            for (int k = 0; k < coefficients.length; k++) {
                Real size = Real.of(Rational.of(new BigDecimal(coefficients[k])), position.precision());
                sum.addCosine(k % 2 == 0 ? size : size.negate(), position.multiply(2L * k));
            }
            return sum.value();
        });
    }

    static Window bartlett() {
        return of(position -> position.multiply(2));
    }

    static Window kaiser(Real beta) {
        Real order = Real.of(0, beta.precision());
        Real peak = Bessel.I.at(order, beta.abs());
        return of(position -> {
            Real height = position.multiply(position.negate().add(1)).multiply(4);
            return height.is(1)
                    ? height
                    : Bessel.I
                            .at(order, beta.abs().multiply(Powers.sqrt(height)))
                            .divide(peak);
        });
    }

    /** Flat, with cosine tapers over this share of its length; a share outside 0 to 1 counts as the nearer of them. */
    static Window tukey(Real share) {
        Real one = Real.of(1, share.precision());
        return of(position -> {
            Real rise = share.signum() <= 0
                    ? one
                    : Steps.min(one, position.multiply(2).divide(Steps.min(one, share)));
            return one.subtract(Trigonometry.cos(Real.pi(one.precision()).multiply(rise)))
                    .divide(2);
        });
    }

    /** With a standard deviation of so many samples. */
    static Window gaussian(Real deviation) {
        return (length, precision) -> of(position -> {
                    Real offset = position.multiply(2)
                            .subtract(1)
                            .multiply(length - 1L)
                            .divide(2);
                    return Logarithms.exp(offset.divide(deviation).square().divide(-2));
                })
                .symmetric(length, precision);
    }
}
