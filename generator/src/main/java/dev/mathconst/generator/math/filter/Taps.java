package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the linear-phase designs share. A sign of 1 means even symmetry, and -1 odd. */
public final class Taps {
    private static final int SAFETY_BITS = 16;

    private Taps() {}

    /** The greatest gain outside the bands, and its frequency as a fraction of the Nyquist frequency. */
    public record Peak(double gain, double frequency) {}

    /** All taps from the first half, which includes the middle one. */
    static List<Real> mirror(List<Real> half, int length, int sign) {
        return IntStream.range(0, length)
                .mapToObj(k ->
                        2 * k < length ? half.get(k) : half.get(length - 1 - k).multiply(sign))
                .toList();
    }

    /** 1 or -1 if the coefficients are exactly their own mirror image with that sign, and else 0. */
    static int symmetry(List<Real> coefficients) {
        return symmetry(coefficients, (a, b) -> a.subtract(b).isZero());
    }

    /** The same for the taps of a design, whose two halves are copies of one set of enclosures. */
    public static int symmetryOfDesign(List<Real> taps) {
        return symmetry(
                taps,
                (a, b) -> a.ball().compareMidpoints(b.ball()) == 0
                        && a.ball().radius().compareTo(b.ball().radius()) == 0);
    }

    private static int symmetry(List<Real> coefficients, BiPredicate<Real, Real> same) {
        int last = coefficients.size() - 1;
        return IntStream.of(1, -1)
                .filter(sign -> IntStream.rangeClosed(0, last / 2)
                        .allMatch(k -> (sign > 0 && 2 * k == last)
                                || same.test(
                                        coefficients.get(k),
                                        coefficients.get(last - k).multiply(sign))))
                .findFirst()
                .orElse(0);
    }

    /** The root of the sum of the squares. */
    static Real length(List<Real> taps) {
        return Powers.sqrt(Convolution.sum(taps.stream().map(Real::square).toList()));
    }

    /** The samples over the greatest of {@code values}, among which they all are; a sample that alone is it gives exactly 1. */
    static List<Real> overPeak(List<Real> samples, List<Real> values) {
        Real peak = values.stream().reduce(Steps::max).orElseThrow();
        Predicate<Real> mayBePeak = x -> x.ball().overlaps(peak.ball());
        boolean alone = values.stream().filter(mayBePeak).count() == 1;
        return samples.stream()
                .map(x -> alone && mayBePeak.test(x) ? Real.of(1, x.precision()) : x.divide(peak))
                .toList();
    }

    /** The taps that are best for every weight, if one gain is desired everywhere and the filter can have it. */
    static Optional<List<Real>> flat(List<Band> bands, int length, int sign) {
        Real gain = bands.get(0).start();
        boolean flat = bands.stream()
                .allMatch(band -> band.start().subtract(gain).isZero()
                        && band.end().subtract(gain).isZero());
        if (!flat || !(gain.isZero() || (sign > 0 && length % 2 == 1))) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, length)
                .mapToObj(k -> 2 * k + 1 == length ? gain : Real.of(0, gain.precision()))
                .toList());
    }

    /** The better of two computations, with a radius well above their greatest difference. */
    static List<Real> estimate(List<Ball> rough, List<Ball> better, int precision) {
        Magnitude difference = Magnitude.ZERO;
        for (int k = 0; k < better.size(); k++) {
            difference = difference.max(rough.get(k).subtract(better.get(k)).upperBound());
        }
        Magnitude radius = difference.scaleByTwo(SAFETY_BITS);
        return better.stream()
                .map(tap -> Real.of(tap.widen(radius.add(tap.upperBound().scaleByTwo(-precision)))))
                .toList();
    }

    /** A specification that mirrors about half the Nyquist frequency has an optimum with every second tap zero. */
    static List<Real> withExactZeros(List<Real> half, List<Band> bands, int length, int sign) {
        if (length % 2 == 0) {
            return half;
        }
        List<Real> taps = new ArrayList<>(half);
        int middle = length / 2;
        List<Band> folded = bands;
        for (int stride = 1; stride <= middle; stride *= 2) {
            Optional<Real> sum = Band.mirrorSum(folded, sign).filter(c -> sign > 0 || c.isZero());
            for (int offset = 0; offset <= middle && sum.isPresent(); offset += 2 * stride) {
                taps.set(middle - offset, sum.get().multiply(offset == 0 ? Rational.HALF : Rational.ZERO));
            }
            Optional<Real> zero = Band.mirrorSum(folded, -sign).filter(Real::isZero);
            if (zero.isEmpty()) {
                break;
            }
            for (int offset = stride; offset <= middle; offset += 2 * stride) {
                taps.set(middle - offset, zero.get());
            }
            // What is left is a filter in z^2, whose own specification may mirror again.
            folded = Band.stretchLowerHalf(folded);
        }
        return taps;
    }

    /** The peak outside the bands, if it is over a tenth above every gain that is desired or reached inside them. */
    public static Optional<Peak> overshoot(List<Real> taps, List<Band> bands, double desired) {
        double[] h = taps.stream().mapToDouble(Real::toDouble).toArray();
        double inside = desired;
        double from = 0;
        Peak outside = new Peak(0, 0);
        for (Band band : bands) {
            outside = higher(outside, peak(h, from, band.low().toDouble()));
            from = band.high().toDouble();
            inside = Math.max(inside, peak(h, band.low().toDouble(), from).gain);
        }
        outside = higher(outside, peak(h, from, 1));
        return outside.gain > 1.1 * inside ? Optional.of(outside) : Optional.empty();
    }

    private static Peak higher(Peak a, Peak b) {
        return b.gain > a.gain ? b : a;
    }

    private static Peak peak(double[] taps, double from, double to) {
        int steps = 64 + (int) (8 * taps.length * (to - from));
        Peak peak = new Peak(0, from);
        for (int step = 0; step <= steps; step++) {
            Budget.check();
            double frequency = from + (to - from) * step / steps;
            double cos = StrictMath.cos(Math.PI * frequency);
            double sin = StrictMath.sin(Math.PI * frequency);
            double re = 0;
            double im = 0;
            for (double tap : taps) {
                double next = re * cos - im * sin + tap;
                im = re * sin + im * cos;
                re = next;
            }
            peak = higher(peak, new Peak(StrictMath.hypot(re, im), frequency));
        }
        return peak;
    }
}
