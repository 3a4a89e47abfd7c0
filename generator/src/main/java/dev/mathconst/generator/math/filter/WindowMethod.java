package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/** FIR design by windowing the ideal response. Frequencies are fractions of the Nyquist frequency. */
public final class WindowMethod {
    private WindowMethod() {}

    /**
     * The taps, as many as the window has samples.
     *
     * @param edges the rising ends of the passbands, two each
     * @param scale whether to make the gain 1 at 0, at the Nyquist frequency or in the middle of the first passband
     */
    public static List<Real> design(List<Real> edges, List<Real> window, boolean scale) {
        int length = window.size();
        int precision = edges.get(0).precision();
        Real unity = edges.get(0).add(edges.get(1)).divide(2);
        if (edges.get(0).isZero() || edges.get(1).is(1)) {
            unity = edges.get(edges.get(0).isZero() ? 0 : 1);
        }
        List<Real> taps = new ArrayList<>();
        Real gain = Real.of(0, precision);
        for (int k = 0; 2 * k < length; k++) {
            Real offset = Real.of(Rational.of(length - 1 - 2L * k, 2), precision);
            Real tap = ideal(edges, offset).multiply(window.get(k));
            taps.add(tap);
            Real wave = Trigonometry.cos(Real.pi(precision).multiply(offset).multiply(unity));
            gain = gain.add(tap.multiply(wave).multiply(offset.isZero() ? 1 : 2));
        }
        if (scale && gain.isZero()) {
            throw new MathException("firwin: the gain to scale to 1 is zero; take more taps or another window");
        }
        return Taps.mirror(scale ? Convolution.scale(taps, gain.reciprocal()) : taps, length, 1);
    }

    private static Real ideal(List<Real> edges, Real offset) {
        SineSum sum = new SineSum(offset.precision());
        Real width = Real.of(0, offset.precision());
        for (int k = 0; k < edges.size(); k++) {
            Real sign = Real.of(k % 2 == 0 ? -1 : 1, offset.precision());
            sum.addSine(sign, edges.get(k).multiply(offset));
            width = width.add(sign.multiply(edges.get(k)));
        }
        return offset.isZero()
                ? width
                : sum.value().divide(Real.pi(offset.precision()).multiply(offset));
    }
}
