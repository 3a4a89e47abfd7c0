package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.approximation.KernelSearch;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.approximation.Task;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.proof.FormulaFunction;
import dev.mathconst.generator.synthesis.proof.Measure;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * A function on a small interval, and the polynomial or quotient that stands in for it under relative error.
 *
 * @param name tells the function from all others, since fits are kept by it
 */
record Kernel(String name, IntFunction<Formula> formula, Span interval, Skeleton shape) {
    /**
     * The form of the polynomial, in powers of the distance from the center.
     *
     * @param fixed the leading Taylor coefficients, which it keeps
     */
    record Skeleton(double center, Parity parity, List<Integer> fixed, boolean quotient) {
        static Skeleton of(Parity parity, Integer... fixed) {
            return new Skeleton(0, parity, List.of(fixed), false);
        }
    }

    private record SearchKey(String name, Span interval, Skeleton shape, FloatType type) {}

    private static final int END_BITS = 2048;
    private static final ProcessCache<SearchKey, KernelSearch> SEARCHES = new ProcessCache<>();

    /** From {@code -radius} to {@code radius}, and a little further, so that like needs share a fit. */
    static Kernel around(String name, IntFunction<Formula> formula, double radius, Skeleton shape) {
        int unit = Math.getExponent(Math.max(radius, 0x1p-12)) - 6;
        double end = Math.scalb(Math.ceil(Math.scalb(Math.max(radius, 0x1p-12) * (1 + 0x1p-9), -unit)), unit);
        return new Kernel(name, formula, Span.around(end), shape);
    }

    static IntFunction<Formula> of(Analytic function) {
        return bits -> Formula.VARIABLE.apply(function);
    }

    KernelSearch search(FloatType type) {
        return SEARCHES.get(new SearchKey(name, interval, shape, type), () -> {
            RealFunction function = new FormulaFunction(formula);
            Task.Subject subject = new Task.Subject(
                    shape.quotient ? new RememberedFunction(function) : function,
                    Measure.RELATIVE,
                    exactly(interval.low()),
                    exactly(interval.high()));
            Task.Structure structure = new Task.Structure(
                    OptionalInt.empty(),
                    0,
                    exactly(shape.center),
                    shape.parity,
                    bits -> shape.fixed.stream().map(c -> Real.of(c, bits)).toList());
            return new KernelSearch(subject, type, structure, shape.quotient);
        });
    }

    private static Real exactly(double value) {
        return Real.of(Rational.ofDouble(value), END_BITS);
    }

    /** The function of {@code center + t}. */
    TrackedPair at(TrackedPair t, Rigor rigor) {
        Sheet sheet = t.high().sheet;
        KernelSearch.Fitted fit = search(sheet.format).toError(rigor.allowed(), rigor.twoPartPower(shape.parity));
        sheet.noteFit(fit.error(), rigor.allowed());
        Coefficients denominator = fit.denominator();
        TrackedPair value = denominator == null
                ? KernelPolynomial.evaluate(t, shape.parity, rigor, List.of(fit.numerator()), null)
                : KernelPolynomial.quotient(t, shape.parity, rigor, fit.numerator(), denominator);
        return fitted(value, patch -> holds(t.truth(patch)) ? fit.error() : Double.POSITIVE_INFINITY);
    }

    /** The block for an argument that needs no reduction. The center must be zero. */
    Block block(Application use) {
        return use.cheapest(Application.HIGHEST_LEVEL, rigor -> draft(use, rigor));
    }

    Application.Draft draft(Application use, Rigor rigor) {
        Sheet sheet = new Sheet(
                use.arithmetic(), new Span(use.need().from(), use.need().to()));
        return new Application.Draft(
                name + (shape.quotient ? " by a quotient of polynomials" : " by a polynomial"),
                at(sheet.variable(use.argument()), rigor));
    }

    /** Whether the interval holds the center plus each of these. */
    boolean holds(Span offsets) {
        Span points = shape.center == 0 ? offsets : offsets.add(Span.of(shape.center));
        return interval.low() <= points.low() && points.high() <= interval.high();
    }

    /** A polynomial's value, standing for the function that it follows within a relative error. */
    static TrackedPair fitted(TrackedPair value, ToDoubleFunction<Patch> error) {
        return value.standingFor(patch -> {
            double relative = error.applyAsDouble(patch);
            return relative < 0.25
                    ? Upward.product(
                            value.truth(patch).greatest(), Upward.quotient(relative, Math.nextDown(1 - relative)))
                    : Double.POSITIVE_INFINITY;
        });
    }
}
