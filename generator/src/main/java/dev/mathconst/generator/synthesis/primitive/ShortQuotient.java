package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.ToDoubleFunction;

/**
 * A quotient of pairs to about one and a half times the digits of the type, for code without the fused multiply-add. The
 * trial quotient and the divisor are cut to half their digits, so that their product is exact. That takes half the steps
 * of {@link TrackedPair#divide}, and neither pair need be normalized.
 */
final class ShortQuotient {
    private ShortQuotient() {}

    /** Whether it is the cheaper way, and its error is negligible beside this one. */
    static boolean serves(Arithmetic arithmetic, double allowed) {
        return !arithmetic.fused() && allowed > 256 * arithmetic.unit() * cut(arithmetic);
    }

    /** The most that a number loses when it is cut, as a part of it. */
    private static double cut(Arithmetic arithmetic) {
        return Math.scalb(1.0, -(arithmetic.type().format().bits() / 2));
    }

    static TrackedPair of(TrackedPair dividend, TrackedPair divisor) {
        TrackedPair a = dividend.asComputed();
        TrackedPair b = divisor.asComputed();
        Tracked bottom = b.plain().named("divisor");
        Tracked inverse = bottom.sheet.constant(1).divide(bottom).named("inverse");
        Tracked trial = a.plain().multiply(inverse);
        Tracked quotient = head(trial).named("quotient");
        Tracked head = head(bottom).named("head");
        ToDoubleFunction<Patch> ofDivisor = patch -> distanceOfHead(bottom, patch);
        ToDoubleFunction<Patch> ofDividend = patch -> Upward.sum(
                Upward.product(distanceOfHead(trial, patch), b.truth(patch).greatest()),
                Upward.product(quotient.size(patch), ofDivisor.applyAsDouble(patch)));
        Tracked remainder = less(a, quotient.multiplyShort(head), ofDividend)
                .subtract(quotient.multiply(less(b, head, ofDivisor)))
                .named("remainder");
        return new TrackedPair(quotient, remainder.multiply(inverse))
                .standingFor(patch -> Upward.quotient(
                        Upward.sum(
                                dividend.error(patch),
                                Upward.product(trial.on(patch).truth().greatest(), divisor.error(patch))),
                        divisor.truth(patch).least()));
    }

    /** The leading half of the digits, by Veltkamp's method. It stands for itself. */
    private static Tracked head(Tracked number) {
        Sheet sheet = number.sheet;
        return sheet.track(
                ExactOperations.head(number.step),
                patch -> number.size(patch) <= 4 * sheet.arithmetic.greatest()
                        ? new Tracked.Known(number.on(patch).computed().plusMinus(lost(number, patch)), 0)
                        : Tracked.Known.NOTHING);
    }

    private static double lost(Tracked number, Patch patch) {
        return Upward.product(number.size(patch), cut(number.sheet.arithmetic));
    }

    /** From the true value of the number. */
    private static double distanceOfHead(Tracked number, Patch patch) {
        return Upward.sum(number.on(patch).error(), lost(number, patch));
    }

    /** A pair that has no error, less a number whose true value is within {@code gap} of it. */
    private static Tracked less(TrackedPair whole, Tracked near, ToDoubleFunction<Patch> gap) {
        Sheet sheet = near.sheet;
        Tracked low = whole.low();
        Step difference = whole.high().step.subtract(near.step);
        return sheet.track(low.isAbsent() ? difference : difference.add(low.step), patch -> {
            double size = gap.applyAsDouble(patch);
            double error = near.on(patch).error();
            double apart = Upward.sum(size, error, low.size(patch));
            // Sterbenz's lemma.
            if (!(2 * apart <= whole.high().on(patch).truth().least())) {
                error = Upward.sum(error, sheet.rounding(apart));
            }
            return new Tracked.Known(
                    Span.around(size),
                    low.isAbsent() ? error : Upward.sum(error, sheet.rounding(Upward.sum(size, error))));
        });
    }
}
