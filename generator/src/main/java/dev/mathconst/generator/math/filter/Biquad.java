package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Hyperbolic;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.List;

/** The sections of Bristow-Johnson's Audio EQ Cookbook. */
public enum Biquad {
    LOWPASS,
    HIGHPASS,
    /** With a peak gain of 1. */
    BANDPASS,
    /** With a peak gain of Q, so that Q leaves the skirts in place. */
    BANDPASS_SKIRT,
    NOTCH,
    ALLPASS,
    PEAKING,
    LOWSHELF,
    HIGHSHELF;

    public boolean isShelf() {
        return this == LOWSHELF || this == HIGHSHELF;
    }

    public boolean hasGain() {
        return this == PEAKING || isShelf();
    }

    /** The Q of a bandwidth in octaves, at an angle in radians a sample. */
    public static Real qualityOfBandwidth(Real octaves, Real angle) {
        Real logTwo = Logarithms.log(Real.of(2, angle.precision()));
        return Hyperbolic.sinh(
                        logTwo.divide(2).multiply(octaves).multiply(angle).divide(Trigonometry.sin(angle)))
                .multiply(2)
                .reciprocal();
    }

    /** The Q of a shelf's slope; 1 is the steepest slope that does not overshoot. */
    public static Real qualityOfSlope(Real slope, Real decibels) {
        Real amplitude = amplitude(decibels);
        Real square = amplitude
                .add(amplitude.reciprocal())
                .multiply(slope.reciprocal().subtract(1))
                .add(2);
        if (square.signum() <= 0) {
            throw new MathException("biquad: the slope " + slope.ball() + " is too steep for a shelf of this gain");
        }
        return Powers.sqrt(square).reciprocal();
    }

    private static Real amplitude(Real decibels) {
        return Logarithms.exp10(decibels.divide(40));
    }

    /** The section at an angle in radians a sample. */
    public FilterDesign design(Real angle, Real quality, Real decibels) {
        Real one = Real.of(1, angle.precision());
        Real cos = Trigonometry.cos(angle);
        Real alpha = Trigonometry.sin(angle).divide(quality).divide(2);
        Real amplitude = amplitude(decibels);
        Factored difference = Factored.of(List.of(one, one.multiply(0), one.negate()));
        Factored numerator = switch (this) {
            case LOWPASS ->
                Factored.of(List.of(one, one.multiply(2), one))
                        .times(one.subtract(cos).divide(2));
            case HIGHPASS ->
                Factored.of(List.of(one, one.multiply(-2), one))
                        .times(one.add(cos).divide(2));
            case BANDPASS -> difference.times(alpha);
            case BANDPASS_SKIRT -> difference.times(alpha.multiply(quality));
            case NOTCH -> resonance(cos, one.multiply(0));
            case ALLPASS -> resonance(cos, alpha.negate());
            case PEAKING -> resonance(cos, alpha.multiply(amplitude));
            case LOWSHELF, HIGHSHELF ->
                shelf(cos, alpha, amplitude, this == LOWSHELF).times(amplitude);
        };
        Factored denominator = isShelf()
                ? shelf(cos, alpha, amplitude, this != LOWSHELF)
                : resonance(cos, this == PEAKING ? alpha.divide(amplitude) : alpha);
        return FilterDesign.of(numerator, denominator, FilterDesign.Plane.DIGITAL);
    }

    private static Factored resonance(Real cos, Real damping) {
        return Factored.of(
                List.of(damping.add(1), cos.multiply(-2), damping.negate().add(1)));
    }

    /** The side of a shelf that is greater, for a positive gain, at low or at high frequencies. */
    private static Factored shelf(Real cos, Real alpha, Real amplitude, boolean low) {
        Real tilt = amplitude.subtract(1).multiply(low ? 1 : -1);
        Real ends = amplitude.add(1).subtract(tilt.multiply(cos));
        Real damping = Powers.sqrt(amplitude).multiply(alpha).multiply(2);
        Real middle = tilt.subtract(amplitude.add(1).multiply(cos)).multiply(2);
        return Factored.of(List.of(ends.add(damping), middle, ends.subtract(damping)));
    }
}
