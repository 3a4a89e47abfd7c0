package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Notch, peak and comb filters whose bandwidth is measured at -3 dB (Orfanidis, Introduction to Signal Processing). Angles are in radians a sample.
 */
public final class Notches {
    private Notches() {}

    /** One notch or peak. The bandwidth is below pi. */
    public static FilterDesign single(Real angle, Real bandwidth, boolean peak) {
        Real one = Real.of(1, angle.precision());
        Real beta = Trigonometry.tan(bandwidth.divide(2));
        Real middle = Trigonometry.cos(angle).multiply(-2);
        return FilterDesign.of(
                peak ? Factored.of(binomial(2, one.negate())).times(beta) : Factored.of(List.of(one, middle, one)),
                Factored.of(List.of(one.add(beta), middle, one.subtract(beta))),
                FilterDesign.Plane.DIGITAL);
    }

    /**
     * A comb of {@code teeth} notches or peaks around the circle, each narrower than their spacing.
     *
     * @param atZero whether one of them lies at frequency 0, or two lie evenly about it
     */
    public static FilterDesign comb(int teeth, Real bandwidth, boolean peak, boolean atZero) {
        Real one = Real.of(1, bandwidth.precision());
        Real beta = Trigonometry.tan(bandwidth.multiply(teeth).divide(4));
        Real sign = atZero ? one.negate() : one;
        return FilterDesign.of(
                Factored.of(binomial(teeth, peak ? sign.negate() : sign))
                        .times((peak ? beta : one).divide(one.add(beta))),
                Factored.of(binomial(teeth, sign.multiply(one.subtract(beta)).divide(one.add(beta)))),
                FilterDesign.Plane.DIGITAL);
    }

    private static List<Real> binomial(int degree, Real last) {
        List<Real> coefficients = new ArrayList<>(Collections.nCopies(degree, Real.of(0, last.precision())));
        coefficients.set(0, Real.of(1, last.precision()));
        coefficients.add(last);
        return coefficients;
    }
}
