package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A step that stands for a true value. Each operation makes the next step together with the rule for its error, so the
 * proof is about the very steps that are emitted. A quantity whose step is the constant zero costs nothing: it is a term
 * that is left out of the code, and whose size the errors carry on.
 */
final class Tracked {
    /** The true value is in the span, and the computed one is within the error of it. */
    record Known(Span truth, double error) {
        static final Known NOTHING = new Known(Span.ALL, Double.POSITIVE_INFINITY);

        Span computed() {
            return truth.plusMinus(error);
        }
    }

    final Sheet sheet;
    final Step step;
    private final int place;
    private final Function<Patch, Known> rule;

    Tracked(Sheet sheet, int place, Step step, Function<Patch, Known> rule) {
        this.sheet = sheet;
        this.place = place;
        this.step = step;
        this.rule = rule;
    }

    Known on(Patch patch) {
        Known known = patch.known[place];
        if (known == null) {
            known = rule.apply(patch);
            patch.known[place] = known;
        }
        return known;
    }

    /** At least the size of the computed value. */
    double size(Patch patch) {
        return isAbsent() ? 0 : on(patch).computed().greatest();
    }

    boolean isAbsent() {
        return step.is(0);
    }

    Tracked named(String name) {
        step.named(name);
        return this;
    }

    /** The same true value, left out of the code. */
    Tracked neglected() {
        return absent(patch -> on(patch).truth);
    }

    private Tracked absent(Function<Patch, Span> truth) {
        return sheet.track(step.constant(0), patch -> {
            Span values = truth.apply(patch);
            return new Known(values, values.greatest());
        });
    }

    /** The same step, standing for another true value that is within a distance of this one's. */
    Tracked standingFor(ToDoubleFunction<Patch> distance) {
        return sheet.track(step, patch -> {
            double gap = distance.applyAsDouble(patch);
            return new Known(on(patch).truth.plusMinus(gap), Upward.sum(on(patch).error, gap));
        });
    }

    /** With a narrower span for the true value, which interval arithmetic cannot see. */
    Tracked within(Function<Patch, Span> truth) {
        return sheet.track(step, patch -> new Known(on(patch).truth.intersect(truth.apply(patch)), on(patch).error));
    }

    /** The same step, standing for just what it computes. */
    Tracked asComputed() {
        return sheet.exact(step, patch -> on(patch).computed());
    }

    TrackedPair asPair() {
        return new TrackedPair(asComputed(), absent(patch -> Span.around(on(patch).error)));
    }

    /** This in some cases and {@code other} in the rest, as the mask tells at run time. */
    Tracked orElse(Tracked other, Step mask, Predicate<Patch> isSet) {
        Step chosen = isAbsent() && other.isAbsent() ? step : mask.select(step, other.step);
        return sheet.track(chosen, patch -> (isSet.test(patch) ? this : other).on(patch));
    }

    Tracked negate() {
        Step negated = step.isConstant()
                ? step.constant(0 - step.values().get(0).doubleValue())
                : step.apply(Operation.NEGATE);
        return sheet.track(negated, patch -> new Known(on(patch).truth.negate(), on(patch).error));
    }

    Tracked add(Tracked other) {
        Step sum = isAbsent() ? other.step : other.isAbsent() ? step : plus(step, other.step);
        return sheet.track(sum, patch -> {
            Known exact = unroundedSum(other, patch);
            return new Known(exact.truth, Upward.sum(exact.error, sumRounding(other, exact, patch)));
        });
    }

    static Step plus(Step a, Step b) {
        return b.operation() == Operation.NEGATE
                ? a.subtract(b.operand(0))
                : a.operation() == Operation.NEGATE ? b.subtract(a.operand(0)) : a.add(b);
    }

    Tracked subtract(Tracked other) {
        return add(other.negate());
    }

    private Known unroundedSum(Tracked other, Patch patch) {
        Known a = on(patch);
        Known b = other.on(patch);
        return new Known(
                a.truth.isZero() ? b.truth : b.truth.isZero() ? a.truth : a.truth.add(b.truth),
                Upward.sum(a.error, b.error));
    }

    private double sumRounding(Tracked other, Known exact, Patch patch) {
        double rounding = sheet.rounding(exact.computed().greatest());
        return Double.isFinite(rounding) ? Math.min(rounding, Math.min(size(patch), other.size(patch))) : rounding;
    }

    Tracked multiply(Tracked other) {
        if (isAbsent() || other.isAbsent()) {
            return absent(patch -> unroundedProduct(other, patch).truth);
        }
        if (step.is(1) || other.step.is(1)) {
            return sheet.track(step.is(1) ? other.step : step, patch -> unroundedProduct(other, patch));
        }
        return product(other, isPowerOfTwo() || other.isPowerOfTwo());
    }

    /** A product that the caller knows to have few enough digits, so that only underflow can spoil it. */
    Tracked multiplyShort(Tracked other) {
        return isAbsent() || other.isAbsent() || step.is(1) || other.step.is(1)
                ? multiply(other)
                : product(other, true);
    }

    private Tracked product(Tracked other, boolean fits) {
        return sheet.track(step.multiply(other.step), patch -> {
            Known exact = unroundedProduct(other, patch);
            double rounding = sheet.rounding(exact.computed().greatest());
            if (fits && Double.isFinite(rounding)) {
                rounding = Math.min(rounding, sheet.tiniest());
            }
            return new Known(exact.truth, Upward.sum(exact.error, rounding));
        });
    }

    private boolean isPowerOfTwo() {
        return isPowerOfTwo(step);
    }

    static boolean isPowerOfTwo(Step step) {
        double value = step.isConstant() ? Math.abs(step.values().get(0).doubleValue()) : 0;
        return value == Math.scalb(1.0, Math.getExponent(value));
    }

    private Known unroundedProduct(Tracked other, Patch patch) {
        Known a = on(patch);
        Known b = other.on(patch);
        return new Known(
                equals(other) && !a.truth.isZero() ? a.truth.square() : a.truth.multiply(b.truth),
                Upward.sum(Upward.product(a.error, other.size(patch)), Upward.product(a.truth.greatest(), b.error)));
    }

    /** {@code this * factor + addend}, fused if the arithmetic is. */
    Tracked multiplyAdd(Tracked factor, Tracked addend) {
        boolean trivial = isAbsent() || factor.isAbsent() || addend.isAbsent() || step.is(1) || factor.step.is(1);
        if (trivial || !sheet.arithmetic.fused()) {
            return multiply(factor).add(addend);
        }
        return sheet.track(step.apply(Operation.FMA, factor.step, addend.step), patch -> {
            Known product = unroundedProduct(factor, patch);
            Known term = addend.on(patch);
            Known exact = new Known(
                    product.truth.isZero() ? term.truth : product.truth.add(term.truth),
                    Upward.sum(product.error, term.error));
            double rounding = sheet.rounding(exact.computed().greatest());
            if (Double.isFinite(rounding)) {
                rounding = Math.min(rounding, product.computed().greatest());
            }
            return new Known(exact.truth, Upward.sum(exact.error, rounding));
        });
    }

    Tracked divide(Tracked other) {
        return sheet.track(step.divide(other.step), patch -> {
            Known a = on(patch);
            Known b = other.on(patch);
            if (b.computed().holdsZero()) {
                return Known.NOTHING;
            }
            Span truth = a.truth.isZero() ? Span.ZERO : a.truth.divide(b.truth);
            double inherited = Upward.quotient(
                    Upward.sum(a.error, Upward.product(truth.greatest(), b.error)),
                    b.computed().least());
            return new Known(truth, Upward.sum(inherited, sheet.rounding(Upward.sum(truth.greatest(), inherited))));
        });
    }

    /** The caller knows that neither the true nor the computed value is negative. */
    Tracked sqrt() {
        return sheet.track(step.apply(Operation.SQRT), patch -> {
            Known a = on(patch);
            Span truth = a.truth.isZero() ? Span.ZERO : new Span(Math.max(0, a.truth.low()), a.truth.high()).sqrt();
            double both = Math.nextDown(
                    truth.low() + Math.nextDown(Math.sqrt(a.computed().least())));
            double inherited = a.error == 0
                    ? 0
                    : Math.min(Math.nextUp(Math.sqrt(a.error)), Upward.quotient(a.error, Math.max(0, both)));
            return new Known(truth, Upward.sum(inherited, sheet.rounding(Upward.sum(truth.greatest(), inherited))));
        });
    }

    /** The sum without its rounding error, by Knuth's two-sum. */
    TrackedPair exactSum(Tracked other) {
        return recoveredSum(
                other, Operation.TWO_SUM, patch -> Math.max(size(patch), other.size(patch)) < sheet.format.greatest());
    }

    /** The same in half the steps, for a term that is checked to have no greater exponent, unless this one is zero. */
    TrackedPair exactSumWithSmaller(Tracked smaller) {
        return recoveredSum(smaller, Operation.FAST_TWO_SUM, patch -> {
            Span larger = on(patch).computed();
            return larger.isZero()
                    || sheet.format.ulpExponent(Math.getExponent(larger.least()))
                            >= sheet.format.ulpExponent(Math.getExponent(smaller.size(patch)));
        });
    }

    /** The same where the caller knows this to be a multiple of the other term's ulp, which serves as well. */
    TrackedPair exactSumWithFiner(Tracked finer) {
        return recoveredSum(finer, Operation.FAST_TWO_SUM, patch -> true);
    }

    private TrackedPair recoveredSum(Tracked other, Operation residual, Predicate<Patch> holds) {
        if (isAbsent() || other.isAbsent()) {
            return add(other).asPair();
        }
        Step sum = other.step.add(step);
        Tracked high = sheet.exact(sum, patch -> {
            Known exact = unroundedSum(other, patch);
            return exact.computed().plusMinus(sumRounding(other, exact, patch));
        });
        Tracked low = sheet.track(sum.apply(residual), patch -> {
            Known exact = unroundedSum(other, patch);
            return holds.test(patch)
                    ? new Known(Span.around(Upward.sum(exact.error, sumRounding(other, exact, patch))), exact.error)
                    : Known.NOTHING;
        });
        return new TrackedPair(high, low);
    }

    /** The product without its rounding error. */
    TrackedPair exactProduct(Tracked other) {
        if (isAbsent() || other.isAbsent() || isPowerOfTwo() || other.isPowerOfTwo()) {
            return multiply(other).asPair();
        }
        Step product = step.multiply(other.step);
        boolean fused = sheet.arithmetic.fused();
        Tracked high = sheet.exact(product, patch -> {
            Span exact = unroundedProduct(other, patch).computed();
            return exact.plusMinus(sheet.rounding(exact.greatest()));
        });
        Step residual = product.apply(fused ? Operation.FUSED_TWO_PRODUCT : Operation.TWO_PRODUCT);
        return new TrackedPair(high, sheet.track(residual, patch -> {
            Known exact = unroundedProduct(other, patch);
            double size = exact.computed().greatest();
            if (!fused && !splits(other, patch)) {
                return Known.NOTHING;
            }
            // Underflow takes less than four of the least numbers from the recovered error (Boldo, 2006).
            return new Known(
                    Span.around(Upward.sum(exact.error, sheet.rounding(size))),
                    Upward.sum(exact.error, size == 0 ? 0 : 4 * sheet.tiniest()));
        }));
    }

    /** Whether Dekker's product of the two stays clear of overflow. */
    boolean splits(Tracked other, Patch patch) {
        double limit = 4 * sheet.arithmetic.greatest();
        return size(patch) <= limit && other.size(patch) <= limit && size(patch) * other.size(patch) <= limit;
    }
}
