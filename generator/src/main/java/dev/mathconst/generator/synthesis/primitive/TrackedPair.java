package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Two tracked steps whose true values add up to one true value. The low part need not be tiny, and it may be absent. The
 * algorithms are Dekker's (1971); their errors follow from those of the single steps.
 */
record TrackedPair(Tracked high, Tracked low) {
    Span truth(Patch patch) {
        Span rest = low.on(patch).truth();
        return rest.isZero() ? high.on(patch).truth() : high.on(patch).truth().add(rest);
    }

    double error(Patch patch) {
        return Upward.sum(high.on(patch).error(), low.on(patch).error());
    }

    TrackedPair named(String name) {
        high.named(name);
        low.named(name + "Low");
        return this;
    }

    /** The same steps, standing for just what they compute. */
    TrackedPair asComputed() {
        return new TrackedPair(high.asComputed(), low.isAbsent() ? high.sheet.constant(0) : low.asComputed());
    }

    /** The sum of the parts, rounded. */
    Tracked plain() {
        return high.add(low);
    }

    /** The high part, standing for the whole. */
    Tracked leading() {
        return high.add(low.neglected());
    }

    /** With a low part of at most half an ulp. The high part must be the larger. */
    TrackedPair normalized() {
        return low.isAbsent() ? this : high.exactSumWithSmaller(low);
    }

    TrackedPair negate() {
        return new TrackedPair(high.negate(), low.negate());
    }

    /** Times a power of two. */
    TrackedPair scaled(Tracked power) {
        return new TrackedPair(high.multiplyShort(power), low.multiplyShort(power));
    }

    TrackedPair orElse(TrackedPair other, Step mask, Predicate<Patch> isSet) {
        return new TrackedPair(high.orElse(other.high, mask, isSet), low.orElse(other.low, mask, isSet));
    }

    /** Standing for another true value, which is within a distance of this one. */
    TrackedPair standingFor(ToDoubleFunction<Patch> distance) {
        return new TrackedPair(high, low.standingFor(distance));
    }

    TrackedPair plusLow(Tracked term) {
        return new TrackedPair(high, low.add(term));
    }

    TrackedPair add(TrackedPair other) {
        return high.exactSum(other.high).withLows(low, other.low);
    }

    /** As {@link Tracked#exactSumWithSmaller}. */
    TrackedPair addSmaller(TrackedPair other) {
        return high.exactSumWithSmaller(other.high).withLows(low, other.low);
    }

    /** The second is added last, since it tends to be the largest and the last to be ready. */
    private TrackedPair withLows(Tracked first, Tracked second) {
        return plusLow(first).plusLow(second);
    }

    TrackedPair multiply(TrackedPair other) {
        return multiply(other, other.leading());
    }

    /** {@code whole} stands for {@code other} in one step. */
    TrackedPair multiply(TrackedPair other, Tracked whole) {
        TrackedPair product = high.exactProduct(other.high);
        return new TrackedPair(product.high, low.multiplyAdd(whole, high.multiplyAdd(other.low, product.low)));
    }

    /** A trial quotient, and what is left of the dividend over the divisor. The divisor should be normalized. */
    TrackedPair divide(TrackedPair divisor) {
        Sheet sheet = high.sheet;
        Tracked top = high.asComputed();
        Tracked bottom = divisor.high.asComputed();
        Tracked inverse = sheet.constant(1).divide(bottom).named("inverse");
        Tracked trial = top.multiply(inverse);
        Tracked quotient = trial.asComputed().named("quotient");
        Tracked left = remainder(
                top, quotient, bottom, patch -> Upward.product(trial.on(patch).error(), bottom.size(patch)));
        Tracked beyond = divisor.beyondHigh();
        Tracked rest = beyond.negate().multiplyAdd(quotient, left.add(beyondHigh()));
        // The reciprocals of the divisor and of its high part differ by beyond / (divisor * high).
        Tracked reciprocal = inverse.standingFor(patch -> Upward.quotient(
                Upward.quotient(
                        beyond.on(patch).truth().greatest(),
                        bottom.on(patch).truth().least()),
                divisor.truth(patch).least()));
        return new TrackedPair(quotient, rest.multiply(reciprocal));
    }

    /** The true value less the computed high part. */
    private Tracked beyondHigh() {
        return low.standingFor(patch -> high.on(patch).error());
    }

    /** {@code whole - a * b} for exact steps, where it is known to be no larger than {@code size}. */
    private static Tracked remainder(Tracked whole, Tracked a, Tracked b, ToDoubleFunction<Patch> size) {
        Sheet sheet = whole.sheet;
        boolean fused = sheet.arithmetic.fused();
        Step product = a.step.multiply(b.step);
        Step left = fused
                ? a.step.apply(Operation.NEGATE).apply(Operation.FMA, b.step, whole.step)
                : whole.step.subtract(product).subtract(product.apply(Operation.TWO_PRODUCT));
        return sheet.track(left.named("remainder"), patch -> {
            double greatest = size.applyAsDouble(patch);
            if (!fused && !a.splits(b, patch)) {
                return Tracked.Known.NOTHING;
            }
            double early = fused || whole.size(patch) == 0
                    ? 0
                    : Upward.sum(
                            sheet.rounding(
                                    Upward.sum(greatest, sheet.rounding(Upward.sum(whole.size(patch), greatest)))),
                            4 * sheet.tiniest());
            return new Tracked.Known(
                    Span.around(greatest), Upward.sum(early, sheet.rounding(Upward.sum(greatest, early))));
        });
    }

    /** One step of Heron's method from the rounded root. The pair must be normalized and not negative. */
    TrackedPair sqrt() {
        Sheet sheet = high.sheet;
        Tracked radicand = high.asComputed();
        Tracked trial = radicand.sqrt();
        Tracked root = trial.asComputed().named("root");
        Tracked rest = remainder(
                        radicand,
                        root,
                        root,
                        patch -> Upward.product(trial.on(patch).error(), 2 * root.size(patch)))
                .add(beyondHigh());
        // The guard keeps 0 / 0 away. The true low part is rest / (root + true root).
        double guard = Math.scalb(1.0, sheet.format.minExponent() / 2 + 4);
        Step divisor = root.step.add(root.step).apply(Operation.MAX, root.step.constant(guard));
        Tracked regular = rest.divide(sheet.track(divisor, patch -> {
            double gap = Upward.quotient(
                    rest.on(patch).truth().greatest(), root.on(patch).truth().least());
            return new Tracked.Known(root.on(patch).truth().scaleByTwo(1).plusMinus(gap), gap);
        }));
        return new TrackedPair(root, sheet.track(regular.step, patch -> {
            if (root.on(patch).truth().low() >= guard) {
                return regular.on(patch);
            }
            double size = Upward.sum(
                    root.size(patch), Upward.product(Math.sqrt(truth(patch).greatest()), 1.001));
            return new Tracked.Known(Span.around(size), Upward.sum(size, Upward.quotient(2 * rest.size(patch), guard)));
        }));
    }
}
