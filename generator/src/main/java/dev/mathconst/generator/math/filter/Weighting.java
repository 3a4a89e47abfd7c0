package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The frequency weightings of sound level meters (IEC 61672-1) and of loudness meters (ITU-R BS.1770). */
public final class Weighting {
    /** The A and C weightings have a gain of 1 at this many hertz. */
    public static final int REFERENCE = 1_000;

    /** The rate at which BS.1770 defines the K weighting, by the coefficients of a shelf and of a high-pass. */
    private static final int K_RATE = 48_000;

    private static final List<String> K_SECTIONS = List.of(
            "1.53512485958697 -2.69169618940638 1.19839281085285 1 -1.69065929318241 0.73248077421585",
            "1 -2 1 1 -1.99004745483398 0.99007225036621");

    private Weighting() {}

    public enum Curve {
        A,
        C
    }

    /** The analog filter, with the poles that the standard's formulas give: near 20.6, 107.7, 737.9 and 12194 Hz. */
    public static FilterDesign analog(Curve curve, int precision) {
        Real one = Real.of(1, precision);
        Real lowSquare = one.multiply(1000);
        Real highSquare = Logarithms.exp10(one.multiply(Rational.of(78, 10)));
        Real referenceSquare = one.multiply(REFERENCE).square();
        Real halfPower = Powers.sqrt(one.divide(2));
        Real c = lowSquare.multiply(highSquare);
        Real b = referenceSquare
                .add(c.divide(referenceSquare))
                .subtract(halfPower.multiply(lowSquare.add(highSquare)))
                .divide(one.subtract(halfPower));
        Real upperSquare =
                Powers.sqrt(b.square().subtract(c.multiply(4))).subtract(b).divide(2);
        Real highest = Powers.sqrt(upperSquare);
        Real lowest = Powers.sqrt(c.divide(upperSquare));
        List<Real> hertz = new ArrayList<>(List.of(highest, highest, lowest, lowest));
        if (curve == Curve.A) {
            Real center = Logarithms.exp10(one.multiply(Rational.of(245, 100)));
            Real ratio = Powers.sqrt(one.multiply(5)).add(3).divide(2);
            hertz.addAll(List.of(center.divide(ratio), center.multiply(ratio)));
        }
        Real turn = Real.pi(precision).multiply(2);
        FilterDesign shape = FilterDesign.of(
                new Factored(one, Collections.nCopies(hertz.size() - 2, Factored.linear(one.multiply(0))), 0),
                new Factored(
                        one,
                        hertz.stream()
                                .map(f -> Factored.linear(f.multiply(turn).negate()))
                                .toList(),
                        0),
                FilterDesign.Plane.ANALOG);
        return normalized(shape, turn.multiply(REFERENCE));
    }

    /** Its bilinear transform, with a gain of exactly 1 at the reference, which lies below the Nyquist frequency. */
    public static FilterDesign digital(Curve curve, Real rate) {
        Real angle = Real.pi(rate.precision()).multiply(REFERENCE).divide(rate);
        Real warped = Trigonometry.tan(angle).multiply(rate).multiply(2);
        return AnalogFilter.bilinear(normalized(analog(curve, rate.precision()), warped), rate);
    }

    private static FilterDesign normalized(FilterDesign analog, Real radians) {
        Real gain = ComplexFunctions.abs(FrequencyResponse.of(analog).analogAt(radians));
        return FilterDesign.of(analog.numerator().times(gain.reciprocal()), analog.denominator(), analog.plane());
    }

    /**
     * Each of the standard's sections is taken back to its analog form, and transformed again at this rate with the
     * frequency of its poles held in place.
     */
    public static FilterDesign k(Real rate) {
        int precision = rate.precision();
        List<FilterDesign> sections = new ArrayList<>();
        for (String text : K_SECTIONS) {
            List<Real> row = Stream.of(text.split(" "))
                    .map(number -> Real.of(Rational.of(new BigDecimal(number)), precision))
                    .toList();
            List<Real> b = analogQuadratic(row.subList(0, FilterDesign.DENOMINATOR_START));
            List<Real> a = analogQuadratic(row.subList(FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH));
            Real warp = Powers.sqrt(a.get(2).divide(a.get(0)));
            Real hertz = Trigonometry.atan(warp).multiply(K_RATE).divide(Real.pi(precision));
            if (rate.compare(hertz.multiply(2)) <= 0) {
                throw new MathException("k_weighting: the shelf lies at " + Math.round(hertz.toDouble())
                        + " Hz, so fs must be over twice that, but is " + rate.ball());
            }
            Real scale = rate.is(K_RATE)
                    ? Real.of(1, precision)
                    : warp.divide(
                            Trigonometry.tan(Real.pi(precision).multiply(hertz).divide(rate)));
            sections.add(AnalogFilter.bilinear(
                    FilterDesign.of(Factored.of(b), Factored.of(a), FilterDesign.Plane.ANALOG), scale.divide(2)));
        }
        return FilterDesign.cascade(sections);
    }

    /** The polynomial in {@code s = (z - 1) / (z + 1)}, up to a factor that both sides of a section share. */
    private static List<Real> analogQuadratic(List<Real> digital) {
        Real ends = digital.get(0).add(digital.get(2));
        return List.of(
                ends.subtract(digital.get(1)),
                digital.get(0).subtract(digital.get(2)).multiply(2),
                ends.add(digital.get(1)));
    }
}
