package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Proves that machine coefficients keep within a mask at every frequency, or finds where they do not.
 *
 * <p>A band is halved until on each cell the squared gain, enclosed as a {@link CellSeries}, is clear of the limit. A point
 * beyond the limit moves the limit to just past it, so the same search ends at the worst point. If the enclosures are too
 * wide to tell, all is done again with more bits, twice at most.
 */
public final class MaskProof {
    /** How many bits the enclosures of each try have to spare. */
    private static final List<Integer> SPARE_BITS = List.of(24, 96, 320);

    /** Those that cancel in a section whose poles are as near to the circle as doubles can be. */
    private static final int CANCELLED_BITS = 224;

    /** The excess of the worst point is found to so many bits. */
    private static final int EXCESS_BITS = 18;

    /** A power that varies this many bits below its size counts as flat. */
    private static final int FLAT_BITS = 24;
    /** A power this many bits below its limit counts as none. */
    private static final int SILENCE_BITS = 100;

    /**
     * A place where the gain is beyond a limit, or cannot be told from it.
     *
     * @param frequency a fraction of the Nyquist frequency
     * @param excess by how many decibels the gain is above the limit; negative below it, and 0 if that cannot be told
     */
    public record Breach(Mask.Zone zone, Real limit, double frequency, double excess) {}

    private record Stretch(Ball from, Ball to) {}

    private final PowerGain gain;
    private final Mask.Zone zone;
    private final Real decibels;
    private final boolean upper;
    private final Ball limit;
    private Ball threshold;
    private @Nullable Breach worst;
    private @Nullable Breach doubt;

    private MaskProof(PowerGain gain, Mask.Zone zone, Real decibels, boolean upper) {
        this.gain = gain;
        this.zone = zone;
        this.decibels = decibels;
        this.upper = upper;
        int precision = gain.position(zone.high()).precision();
        limit = Logarithms.exp10(decibels.withPrecision(precision).divide(10)).ball();
        threshold = limit;
    }

    /** The worst breach by stable sections, which come one after the other; none if the mask is proven. */
    public static Optional<Breach> ofSections(List<Double> coefficients, Mask mask) {
        return prove(mask, spare -> new SectionsGain(coefficients, CANCELLED_BITS + spare));
    }

    /** The same for taps. */
    public static Optional<Breach> ofTaps(List<Double> taps, Mask mask) {
        double lowest = mask.zones().stream()
                .mapToDouble(zone ->
                        Objects.requireNonNullElse(zone.least(), zone.most()).toDouble())
                .min()
                .orElse(0);
        long bits = (long) Math.floor(lowest / 20 * Integers.LOG2_TEN);
        return prove(mask, spare -> new TapsGain(taps, Magnitude.powerOfTwo(bits - spare)));
    }

    private static Optional<Breach> prove(Mask mask, IntFunction<PowerGain> gains) {
        Optional<Breach> worst = Optional.empty();
        for (int spare : SPARE_BITS) {
            PowerGain gain = gains.apply(spare);
            List<Breach> breaches = new ArrayList<>();
            for (Mask.Zone zone : mask.zones()) {
                new MaskProof(gain, zone, zone.most(), true).search().ifPresent(breaches::add);
                if (zone.least() != null) {
                    new MaskProof(gain, zone, zone.least(), false).search().ifPresent(breaches::add);
                }
            }
            worst = breaches.stream().max(Comparator.comparingDouble(breach -> Math.abs(breach.excess)));
            // The figure of a breach is wanted to several digits.
            if (worst.isEmpty() || Math.abs(worst.get().excess) > Math.scalb(1.0, EXCESS_BITS - spare)) {
                break;
            }
        }
        return worst;
    }

    private Optional<Breach> search() {
        Ball low = gain.position(zone.low());
        Ball high = gain.position(zone.high());
        Ball zero = Ball.of(0, low.precision());
        visit(gain.over(low, zero), low);
        visit(gain.over(high, zero), high);
        Deque<Stretch> open = new ArrayDeque<>();
        Ball start = low.lower();
        for (Ball cut : gain.cuts(start, high.upper())) {
            open.add(new Stretch(start, cut));
            start = cut;
        }
        open.add(new Stretch(start, high.upper()));
        for (Stretch cell; (cell = open.poll()) != null && !isSilent(); ) {
            Budget.check();
            Ball center = cell.from.add(cell.to).scaleByTwo(-1).midpoint();
            Magnitude reach = center.subtract(cell.from)
                    .upperBound()
                    .max(cell.to.subtract(center).upperBound());
            PowerGain.Quotient quotient =
                    gain.over(center, Ball.of(reach, low.precision()).upper());
            if (center.subtract(low).isPositive() && center.subtract(high).isNegative()) {
                visit(quotient, center);
            }
            CellSeries margin = margin(quotient);
            Magnitude variation = margin.variation();
            if (margin.atCenter().widen(variation).isPositive()) {
                continue;
            }
            if (variation.compareTo(margin.atCenter().radius()) <= 0
                    || reach.top() < 16 - low.precision()
                    || runsAlongTheLimit(margin, quotient)) {
                doubt = new Breach(zone, decibels, gain.frequency(center), 0);
            } else {
                open.add(new Stretch(cell.from, center));
                open.add(new Stretch(center, cell.to));
            }
        }
        return Optional.ofNullable(worst != null ? worst : doubt);
    }

    /** No halving clears a cell whose centre is at the limit, and if the gain is flat too, each half would be the same. */
    private boolean runsAlongTheLimit(CellSeries margin, PowerGain.Quotient quotient) {
        Magnitude flat = quotient.above().atCenter().scaleByTwo(-FLAT_BITS).lowerBound();
        return worst == null
                && margin.atCenter().containsZero()
                && margin.variation().compareTo(flat) <= 0;
    }

    private boolean isSilent() {
        return worst != null && Double.isInfinite(worst.excess);
    }

    /** Positive where the gain is on the allowed side of the threshold. */
    private CellSeries margin(PowerGain.Quotient quotient) {
        CellSeries room = quotient.below().multiply(CellSeries.constant(upper ? threshold : threshold.negate()));
        return room.add(quotient.above().multiply(CellSeries.constant(Ball.of(upper ? -1 : 1, limit.precision()))));
    }

    /** Takes note of a point of the band if it is certainly beyond the threshold. */
    private void visit(PowerGain.Quotient quotient, Ball position) {
        Ball above = quotient.above().atCenter();
        Ball below = quotient.below().atCenter();
        Ball beyond = above.subtract(below.multiply(threshold));
        if (isSilent() || below.containsZero() || !(upper ? beyond.isPositive() : beyond.isNegative())) {
            return;
        }
        Ball ratio = above.midpoint().divide(below.midpoint()).divide(limit);
        if (above.containsZero() || ratio.midpointTop() < -SILENCE_BITS) {
            worst = new Breach(zone, decibels, gain.frequency(position), Double.NEGATIVE_INFINITY);
            return;
        }
        Ball log = Exponential.log(ratio.midpoint());
        worst = new Breach(zone, decibels, gain.frequency(position), 10 * log.toDouble() / StrictMath.log(10));
        threshold = limit.multiply(Exponential.exp(log.add(log.scaleByTwo(-EXCESS_BITS))))
                .midpoint();
    }
}
