package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Sinc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The raised-cosine pulse and its root, with time in symbols. The usual quotients are 0/0 at some times, so both are
 * written as sums of shifted sinc functions, which have no such points.
 */
public final class Pulses {
    private Pulses() {}

    /** The pulse that is 1 at 0. */
    public static Real raisedCosine(Real t, Real rollOff) {
        Real scaled = t.multiply(rollOff);
        Real half = Real.of(Rational.HALF, t.precision());
        Real taper = sinc(scaled.add(half)).add(sinc(scaled.subtract(half)));
        return sinc(t).multiply(taper).multiply(Real.pi(t.precision())).divide(4);
    }

    /** The pulse of energy 1 whose convolution with itself is that one. */
    public static Real rootRaisedCosine(Real t, Real rollOff) {
        Real scaled = t.multiply(rollOff);
        Real divisor = t.multiply(scaled.multiply(4).square().negate().add(1));
        if (divisor.exact() != null && !divisor.isZero()) {
            // The quotient shows the exact zeros.
            SineSum sum = new SineSum(t.precision());
            sum.addSine(Real.of(1, t.precision()), t.subtract(scaled));
            sum.addCosine(scaled.multiply(4), t.add(scaled));
            return sum.value().divide(divisor).divide(Real.pi(t.precision()));
        }
        Real flat = rollOff.negate().add(1);
        Real pulse = flat.multiply(sinc(flat.multiply(t)));
        for (int side = -1; side <= 1; side += 2) {
            Real quarter = Real.of(Rational.of(side, 4), t.precision());
            Real wave = Trigonometry.cos(Real.pi(t.precision()).multiply(t.add(quarter)));
            pulse = pulse.add(rollOff.multiply(sinc(scaled.add(quarter))).multiply(wave));
        }
        return pulse;
    }

    /** {@code intervals + 1} samples of either pulse about its peak, {@code rate} to a symbol, with squares of sum 1. */
    public static List<Real> taps(BiFunction<Real, Real, Real> pulse, Real rollOff, int intervals, int rate) {
        List<Real> half = new ArrayList<>();
        for (int k = 0; 2 * k <= intervals; k++) {
            Budget.check();
            half.add(pulse.apply(Real.of(Rational.of(intervals - 2L * k, 2L * rate), rollOff.precision()), rollOff));
        }
        List<Real> taps = Taps.mirror(half, intervals + 1, 1);
        return Convolution.scale(taps, Taps.length(taps).reciprocal());
    }

    private static Real sinc(Real x) {
        Real angle = Real.pi(x.precision()).multiply(x);
        return x.exact() != null && !x.isZero()
                ? Trigonometry.sin(angle).divide(angle)
                : Sinc.SINC.value().apply(angle);
    }
}
