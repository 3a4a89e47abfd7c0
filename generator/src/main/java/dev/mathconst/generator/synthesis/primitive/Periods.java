package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The reduction of Cody and Waite: {@code t = x - k * period} for the whole number k that is nearest to {@code x /
 * period}. The period is cut into parts whose products with k are exact.
 */
final class Periods implements Reduction {
    /**
     * What k is, and how the steps hold it.
     *
     * @param half whether it is a whole number less a half
     * @param bias what is added to the whole number, in the bits that hold it
     */
    record Counting(boolean half, long bias) {
        static final Counting WHOLES = new Counting(false, 0);
        static final Counting HALVES = new Counting(true, 0);

        /** With the bias of exponents above this many low bits, so that shifts make a power of two of it. */
        static Counting exponents(FloatType type, int lowBits) {
            return new Counting(false, (long) type.maxExponent() << lowBits);
        }
    }

    private final Application use;
    private final Arithmetic arithmetic;
    private final Ball period;
    private final double size;
    private final boolean half;
    private final boolean binary;

    /** How far k may be from the nearest, since the quotient is rounded. */
    private final double slop;

    private final Step shifter;
    private final Step shifted;

    Periods(Application use, Ball period, Counting counting) {
        this.use = use;
        this.arithmetic = use.arithmetic();
        this.period = period;
        this.size = period.toDouble();
        this.half = counting.half;
        this.binary = period.isExact() && size == Math.scalb(1.0, Math.getExponent(size));
        this.slop = (use.need().reach() / size + 1)
                * (4 * arithmetic.unit() + 2 * use.argument().lowShare());
        Step x = use.argument().high();
        this.shifter = x.constant(arithmetic.exponents().shifter() + counting.bias);
        Step addend = half ? x.constant(0.5) : shifter;
        Step sum = size == 1 ? x.add(addend) : multiplyAdd(x, x.constant(1 / size), addend);
        this.shifted = (half ? sum.add(shifter) : sum).named("shifted");
    }

    private Step multiplyAdd(Step a, Step b, Step c) {
        return arithmetic.fused() ? a.apply(Operation.FMA, b, c) : a.multiply(b).add(c);
    }

    /** Whether the argument is small enough for this reduction. */
    boolean isSound() {
        return slop < 0x1p-8;
    }

    /** Whether k is always zero, so that no step is needed. */
    boolean isIdle() {
        return !half && least() == 0 && greatest() == 0;
    }

    /** The least whole number: k, or k plus a half. */
    int least() {
        return (int) Math.ceil(use.need().from() / size - slop - (half ? 0 : 0.5));
    }

    int greatest() {
        return (int) Math.floor(use.need().to() / size + slop + (half ? 1 : 0.5));
    }

    @Override
    public double turns() {
        return Math.max(Math.abs((double) least()), Math.abs((double) greatest())) + (half ? 0.5 : 0);
    }

    @Override
    public Span remainders() {
        return isIdle() ? new Span(use.need().from(), use.need().to()) : Span.around(size * (0.5 + slop));
    }

    /** The whole number without this many low bits, as the exponent of a number between 1/4 and 4. */
    Working.Scale scale(int lowBits) {
        Step exponent =
                arithmetic.exponents().heldBy(shifted, shifter.values().get(0).doubleValue(), lowBits);
        return new Working.Scale(exponent.named("exponent"), least() >> lowBits, greatest() >> lowBits, 2);
    }

    /** Without the fused multiply-add code is likely to run in plain loops, which are vectorized only if they cast no bits. */
    @Override
    public Working alternated(Working number) {
        if (isIdle() || arithmetic.fused()) {
            return isIdle()
                    ? number
                    : arithmetic
                            .exponents()
                            .flipped(number, arithmetic.exponents().parityAsSign(shifted.bitCast()));
        }
        Step whole = shifted.subtract(shifter);
        Step coarse = whole.constant(2 * arithmetic.exponents().shifter());
        Step odd = whole.subtract(whole.add(coarse).subtract(coarse))
                .apply(Operation.ABS)
                .named("odd");
        Step sign = odd.constant(1).subtract(odd.add(odd)).named("sign");
        return number.map(part -> part.multiply(sign));
    }

    @Override
    public @Nullable Step parity() {
        return isIdle() ? null : shifted.bitCast();
    }

    @Override
    public TrackedPair remainder(Sheet sheet, boolean pair, double tolerance, ToDoubleFunction<Patch> turns) {
        Working x = use.argument();
        if (isIdle()) {
            return sheet.variable(x);
        }
        Step whole = shifted.subtract(shifter);
        Step k = (half ? whole.subtract(whole.constant(0.5)) : whole).named("k");
        ToDoubleFunction<Patch> ofLow = patch -> x.isPair()
                ? Upward.sum(
                        1.01 * x.lowShare() * (turns.applyAsDouble(patch) * size + patch.variable.greatest()),
                        sheet.noise())
                : 0;
        Tracked low = sheet.exact(
                Objects.requireNonNullElse(x.low(), k.constant(0)), patch -> Span.around(ofLow.applyAsDouble(patch)));
        Tracked high = sheet.exact(x.high(), patch -> Span.ALL);
        List<Double> parts = parts(pair, tolerance);
        Ball rest = period;
        for (int i = 0; i < parts.size(); i++) {
            double part = parts.get(i);
            rest = rest.subtract(Ball.ofDouble(part, 64));
            double left = Upward.size(rest);
            Function<Patch, Span> partial = patch -> patch.variable.plusMinus(
                    Upward.sum(Upward.product(turns.applyAsDouble(patch), left), ofLow.applyAsDouble(patch)));
            Tracked factor = sheet.exact(k, patch -> Span.around(turns.applyAsDouble(patch)));
            boolean last = i == parts.size() - 1;
            if (pair && i > 0 && last) {
                low = factor.multiplyAdd(sheet.constant(-part), low);
            } else if (pair && (i > 0 || half || !cancelsExactly(part))) {
                TrackedPair sum = exactStep(high, k.multiply(k.constant(-part)), partial, turns, i == 0, parts);
                high = sum.high();
                low = low.add(sum.low());
            } else {
                high = roundedStep(high, factor, parts, i, partial);
            }
            high.named("r");
        }
        double missed = Upward.size(rest);
        return new TrackedPair(high, low.standingFor(patch -> Upward.product(turns.applyAsDouble(patch), missed)));
    }

    /** The difference as a pair. The product is exact. */
    private TrackedPair exactStep(
            Tracked from,
            Step product,
            Function<Patch, Span> partial,
            ToDoubleFunction<Patch> turns,
            boolean first,
            List<Double> parts) {
        Sheet sheet = from.sheet;
        boolean cancels = cancelsExactly(parts.get(0));
        // The first sum is exact unless the product is the larger term. In later ones the earlier difference is a
        // multiple of the product's ulp, if x is.
        boolean fast = cancels && (first || Math.abs(parts.get(1)) * turns() * 2 * arithmetic.unit() <= grain() / 4);
        Step sum = first ? from.step.add(product) : product.add(from.step);
        ToDoubleFunction<Patch> rounding =
                patch -> turns.applyAsDouble(patch) == 0 || (first && cancels && isNear(partial.apply(patch)))
                        ? 0
                        : sheet.rounding(partial.apply(patch).greatest());
        return new TrackedPair(
                sheet.exact(sum, patch -> partial.apply(patch).plusMinus(rounding.applyAsDouble(patch))),
                sheet.exact(
                        sum.apply(fast ? Operation.FAST_TWO_SUM : Operation.TWO_SUM),
                        patch -> Span.around(rounding.applyAsDouble(patch))));
    }

    private Tracked roundedStep(Tracked from, Tracked k, List<Double> parts, int i, Function<Patch, Span> partial) {
        double part = parts.get(i);
        boolean last = i == parts.size() - 1;
        boolean exact = i == 0 && (!last || arithmetic.fused() || binary) && cancelsExactly(part);
        // The difference is a multiple of the finest digit so far.
        double finest = parts.subList(0, i + 1).stream()
                        .mapToDouble(Periods::lowestDigit)
                        .min()
                        .orElseThrow()
                / (half ? 2 : 1);
        double grain = Math.min(finest, grain() / 2);
        Sheet sheet = from.sheet;
        Step difference =
                part == 1 ? from.step.subtract(k.step) : multiplyAdd(k.step, k.step.constant(-part), from.step);
        return sheet.track(difference, patch -> {
            Span truth = partial.apply(patch);
            double product = last && !arithmetic.fused() && !binary
                    ? sheet.rounding(Upward.product(k.size(patch), Math.abs(part)))
                    : 0;
            double before = Upward.sum(from.on(patch).error(), product);
            double greatest = Upward.sum(truth.greatest(), before);
            boolean fits = (exact && !half)
                    || (isNear(truth) && (exact || (product == 0 && greatest * arithmetic.unit() < grain)));
            boolean rounds = k.size(patch) > 0 && !fits;
            double rounding = Math.min(sheet.rounding(greatest), Upward.product(k.size(patch), 1.001 * Math.abs(part)));
            return new Tracked.Known(truth, Upward.sum(before, rounds ? rounding : 0));
        });
    }

    /** With a half, an x near zero has digits that the difference cannot hold; but then the difference is large. */
    private boolean isNear(Span difference) {
        return difference.greatest() < size / 8;
    }

    /** The ulp of the least x for which the first difference is said to be exact. */
    private double grain() {
        return Math.scalb(2 * arithmetic.unit(), Math.getExponent(size * (0.5 - slop)));
    }

    /** Whether x less k times the first part has few enough digits. Both are multiples of the {@link #grain}. */
    private boolean cancelsExactly(double part) {
        double left = Upward.size(period.subtract(Ball.ofDouble(part, 64)));
        double greatest = size * (0.5 + 2 * slop) + turns() * left;
        return binary || (greatest * arithmetic.unit() < grain() && lowestDigit(part) / (half ? 2 : 1) >= grain());
    }

    private static double lowestDigit(double part) {
        return Math.scalb(Math.ulp(part), Math.min(52, Long.numberOfTrailingZeros(Double.doubleToRawLongBits(part))));
    }

    /** As few parts as the tolerance allows. All but the last are short, unless a fused product needs none. */
    private List<Double> parts(boolean pair, double tolerance) {
        int turnBits = Math.getExponent(half ? 2 * turns() : turns()) + 1;
        BinaryFormat shortened = BinaryFormat.shortDoubles(use.format().bits() - turnBits);
        List<Double> parts = new ArrayList<>();
        for (Ball rest = period; ; ) {
            double full = use.format().round(rest.mantissa(), rest.exponent());
            double error = Upward.size(rest.subtract(Ball.ofDouble(full, 64)))
                    + (arithmetic.fused() && !pair ? 0 : Math.abs(full) * arithmetic.unit());
            boolean enough = turns() * error <= tolerance && !(pair && parts.isEmpty());
            if (binary || enough || parts.size() == 5) {
                parts.add(full);
                return parts;
            }
            boolean free = arithmetic.fused() && (!pair || (parts.isEmpty() && !half && cancelsExactly(full)));
            double part =
                    free ? full : shortened.round(rest.mantissa(), rest.exponent(), BinaryFormat.Rounding.NEAREST);
            parts.add(part);
            rest = rest.subtract(Ball.ofDouble(part, 64));
        }
    }
}
