package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The linear-phase FIR filter with the least weighted maximum error, by Remez' exchange (Parks and McClellan 1972) on the
 * true extrema. Convergence is quadratic, so the precision rises with it; it stops when the greatest error exceeds the
 * level by less than the precision. The radii are estimates, from one more step.
 */
public final class Equiripple {
    private static final int EXCHANGES = 300;
    private static final int LEAST_BITS = 48;

    /** SciPy's {@code type}. A differentiator's error is relative in its sloping bands. */
    public enum Kind {
        BANDPASS,
        DIFFERENTIATOR,
        HILBERT
    }

    private final LinearPhase type;
    private final List<Band> bands;
    private final boolean differentiator;
    /** The bits that rounding is expected to cost. */
    private int guard = 96;

    private Equiripple(int length, List<Band> bands, Kind kind) {
        this.type = new LinearPhase(length, kind == Kind.BANDPASS ? 1 : -1);
        this.bands = bands;
        this.differentiator = kind == Kind.DIFFERENTIATOR;
    }

    public static List<Real> design(int length, List<Band> bands, Kind kind, int precision) {
        Equiripple design = new Equiripple(length, bands, kind);
        design.requireReachable();
        return Taps.flat(bands, length, design.type.sign()).orElseGet(() -> design.taps(precision));
    }

    private void requireReachable() {
        Band first = bands.get(0);
        Band last = bands.get(bands.size() - 1);
        if (type.vanishesAtZero() && first.low().isZero() && !first.start().isZero()) {
            throw new MathException("remez: a Hilbert transformer has no gain at frequency 0; start the band above it");
        }
        if (type.vanishesAtNyquist() && last.high().is(1) && !last.end().isZero()) {
            throw new MathException("remez: with an " + (type.length() % 2 == 0 ? "even" : "odd")
                    + " numtaps this type has no gain at the Nyquist frequency; add a tap, or end the band below it");
        }
    }

    private List<Real> taps(int precision) {
        List<Ripple> reference = LejaPoints.of(goal(false, guard));
        int wanted = LEAST_BITS;
        for (int k = 0; k < EXCHANGES; k++) {
            RippleCurve curve = level(reference, wanted);
            List<Ripple> candidates = curve.candidates(wanted);
            reference = exchange(candidates, reference.size());
            Ball excess = Collections.max(candidates, Ripple.BY_SIZE).size().subtract(curve.level());
            long agreed = Math.min(
                    wanted, curve.level().midpointTop() - excess.upperBound().top());
            // The outer taps are about as small as the ripple, which the guard reflects.
            int target = precision + guard + 16;
            if (agreed >= target - 16) {
                RippleCurve check = new RippleCurve(goal(true, wanted + guard + 64), reference);
                List<Real> half = Taps.estimate(
                        type.halfOfTaps(check.coefficients()), type.halfOfTaps(curve.coefficients()), precision);
                if (type.sign() < 0 && type.length() % 2 == 1) {
                    half = Stream.concat(half.stream().limit(half.size() - 1L), Stream.of(Real.of(0, precision)))
                            .toList();
                }
                return Taps.mirror(
                        differentiator ? half : Taps.withExactZeros(half, bands, type.length(), type.sign()),
                        type.length(),
                        type.sign());
            }
            wanted = (int) Math.min(target + 16, Math.max(LEAST_BITS, 4 * Math.max(agreed, 0) + 32));
        }
        throw new MathException("remez: the exchange did not converge in " + EXCHANGES + " steps");
    }

    private Goal goal(boolean moved, int bits) {
        return new Goal(type, Band.sharpen(bands, moved, bits), differentiator, bits);
    }

    /** The curve on this reference, at a precision that leaves its level {@code wanted} bits. */
    private RippleCurve level(List<Ripple> reference, int wanted) {
        for (int extra = guard; ; ) {
            RippleCurve curve = new RippleCurve(goal(false, wanted + extra), reference);
            int accuracy = (int) curve.accuracy(curve.level());
            if (accuracy >= wanted) {
                guard = Math.max(0, wanted + extra - accuracy) + 24;
                return curve;
            }
            // A reference that misses a band, or is symmetric, may have the level zero; the exchange mends that.
            if (extra > 256 + 8 * reference.size()
                    && curve.accuracy(Collections.max(curve.candidates(wanted), Ripple.BY_SIZE)
                                    .size())
                            > 2L * wanted) {
                return curve;
            }
            extra = accuracy > 8 ? extra + wanted - accuracy + 24 : 2 * extra;
        }
    }

    /** The largest of each run of one sign; then the smallest go, in ways that keep the signs alternating. */
    private static List<Ripple> exchange(List<Ripple> candidates, int count) {
        List<Ripple> kept = new ArrayList<>();
        for (Ripple ripple : candidates) {
            int last = kept.size() - 1;
            if (last < 0 || kept.get(last).sign() != ripple.sign()) {
                kept.add(ripple);
            } else if (Ripple.BY_SIZE.compare(ripple, kept.get(last)) > 0) {
                kept.set(last, ripple);
            }
        }
        while (kept.size() > count) {
            int last = kept.size() - 1;
            int least = kept.indexOf(Collections.min(kept, Ripple.BY_SIZE));
            if (least == 0 || least == last || last == count) {
                kept.remove(smaller(kept, 0, last));
            } else {
                int neighbour = smaller(kept, least - 1, least + 1);
                kept.subList(Math.min(least, neighbour), Math.max(least, neighbour) + 1)
                        .clear();
            }
        }
        return kept;
    }

    private static int smaller(List<Ripple> ripples, int a, int b) {
        return Ripple.BY_SIZE.compare(ripples.get(a), ripples.get(b)) <= 0 ? a : b;
    }
}
