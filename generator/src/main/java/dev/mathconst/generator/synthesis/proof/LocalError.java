package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.synthesis.program.Interpreter;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bounds the error of one program on a span of machine numbers, given the sup-norm of its approximant. */
final class LocalError {
    /**
     * Bounds on a span; infinite where there is none yet.
     *
     * @param rounding the distance of the computed value from the approximant, in the target's measure
     * @param ulps its distance from the function, in ulps of the function's value
     */
    record Figures(double rounding, double ulps) {
        static final Figures NONE = new Figures(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        Figures max(Figures other) {
            return new Figures(Math.max(rounding, other.rounding), Math.max(ulps, other.ulps));
        }
    }

    /** The rounding of the last step: at most {@code size}, and none for a result below {@code 2^exactBelow}. */
    private record Last(Magnitude size, int exactBelow) {}

    private static final Magnitude HALF = Magnitude.powerOfTwo(-1);

    /** Beyond this relative error, which is usual at the least subnormal numbers, the approximant says little of the function's size. */
    private static final double COARSE = 0x1p-6;

    private final Target target;
    private final Span interval;
    private final Program program;

    /** The program without a closing product by a power of two, which has the exponent {@code scale}. */
    private final Program core;

    private final int scale;
    private final FloatType type;
    private final Approximant approximant;
    private final ErrorAnalysis analysis;
    private final Map<Step, PolynomialRange> sides = new HashMap<>();
    private final boolean relative;
    private final @Nullable WeightRange weight;
    private final Magnitude norm;
    private final double leastNormal;
    private @Nullable Interpreter interpreter;

    LocalError(Program program, RationalForms forms, Target target, Magnitude norm, Span interval) {
        Step result = program.result();
        Step factor =
                result.operation() == Operation.MULTIPLY && !program.steps().isEmpty() ? result.operand(1) : result;
        double size = factor.isConstant() && !factor.equals(result)
                ? factor.values().get(0).doubleValue()
                : 1;
        this.scale = size > 0 && Ranges.isPowerOfTwo(Span.of(size)) ? Math.getExponent(size) : 0;
        this.target = target;
        this.interval = interval;
        this.program = program;
        this.core = scale == 0 ? program : new Program(program.inputs(), result.operand(0));
        this.type = result.type().format();
        this.approximant = forms.of(result);
        this.analysis = new ErrorAnalysis(core, true);
        this.relative = target.measure().isRelative();
        this.weight = target.weightRange();
        this.norm = norm;
        this.leastNormal = type.leastNormal();
        boolean quotient = core.result().operation() == Operation.DIVIDE;
        for (Step side : quotient ? core.result().operands() : List.of(core.result())) {
            Approximant form = forms.of(side);
            if (form.denominator().equals(List.of(Rational.ONE))) {
                sides.put(side, new PolynomialRange(form.numerator(), form.center(), interval));
            }
        }
    }

    FloatType type() {
        return type;
    }

    /** The norm as the bounds count it: relative to the least normal number, if the function stays below that. */
    Magnitude countedNorm() {
        boolean tiny = relative
                && !norm.isZero()
                && Math.abs(computedAt(interval.low())) < leastNormal
                && Math.abs(computedAt(interval.high())) < leastNormal;
        Magnitude ceiling = tiny ? target.ceiling() : null;
        return ceiling == null
                ? norm
                : MachineNumbers.min(norm, norm.multiply(ceiling).scaleByTwo(-type.minExponent()));
    }

    private double computedAt(double x) {
        if (interpreter == null) {
            interpreter = new Interpreter(program, 1);
        }
        return interpreter.evaluate(x);
    }

    Figures over(Span x) {
        Ranges ranges = new Ranges(core, List.of(Perturbed.exactly(x)), sides);
        Magnitude before = analysis.error(ranges);
        int result = core.place(core.result());
        if (before == null || Math.scalb(ranges.computed(result).greatest(), scale) > type.greatest()) {
            return x.low() == x.high() ? exactly(x) : Figures.NONE;
        }
        Span value = withinBinade(ranges.ideal(result), before, x);
        if (x.low() == x.high() && value.holdsZero()) {
            return exactly(x);
        }
        // The last step's exact result is near the approximant, however wide the range of its operands may seem.
        double greatest = Math.nextUp(value.greatest() + before.toDouble());
        Magnitude halfUlp = Magnitude.powerOfTwo(type.ulpExponent(Math.getExponent(greatest)) - 1);
        Magnitude last = MachineNumbers.min(halfUlp, ranges.rounding(result)).scaleByTwo(scale);
        before = before.scaleByTwo(scale);
        if (scale != 0 && ranges.computed(result).least() < Math.scalb(leastNormal, Math.max(0, -scale))) {
            // Among the subnormal numbers the scaling rounds a second time, or magnifies the first rounding.
            Magnitude halfLeast = Magnitude.powerOfTwo(type.ulpExponent(type.minExponent()) - 1);
            before = before.add(MachineNumbers.min(last, halfLeast.scaleByTwo(Math.max(scale, -1))));
            last = last.max(halfLeast);
        }
        return figures(
                x,
                value.scaleByTwo(scale),
                before,
                new Last(last, scale == 0 ? ranges.exactBelow(result) : Integer.MIN_VALUE));
    }

    /** Narrows values that seem to cross a power of two, as they do far around an extremum that only touches one. */
    private Span withinBinade(Span value, Magnitude before, Span x) {
        PolynomialRange range = sides.get(core.result());
        if (range == null
                || x.low() == x.high()
                || Math.getExponent(value.least()) == Math.getExponent(value.greatest() + before.toDouble())) {
            return value;
        }
        Span close = range.closelyOver(x);
        return close.isFinite() ? value.intersect(close) : value;
    }

    /** At a zero only the actual error says anything, and near an overflow only the actual steps. */
    private Figures exactly(Span x) {
        double computed = computedAt(x.low());
        int precision = 2200 + type.bits() * approximant.size();
        Optional<Ball> value = Try.of(() -> approximant.at(Ball.ofDouble(x.low(), precision)));
        if (!Double.isFinite(computed) || value.isEmpty()) {
            return Figures.NONE;
        }
        Ball error = value.get().subtract(Ball.ofDouble(computed, precision));
        return figures(x, Span.of(value.get()), error.upperBound(), new Last(Magnitude.ZERO, 0));
    }

    /** From the approximant's values, the error before the last rounding, and that rounding. */
    private Figures figures(Span x, Span value, Magnitude before, Last last) {
        return relative ? relative(value, before, last) : absolute(x, value, before, last);
    }

    private Figures relative(Span value, Magnitude before, Last last) {
        double share = norm.toDouble();
        double least = Math.nextDown(value.least() / Math.nextUp(1 + share));
        double floor = Math.max(least, leastNormal);
        Magnitude early = MachineNumbers.divide(before, floor);
        Magnitude unitRoundoff = Magnitude.ONE.add(early).add(norm).scaleByTwo(-type.bits());
        Magnitude rounding = early.add(MachineNumbers.min(MachineNumbers.divide(last.size, floor), unitRoundoff));
        Magnitude misfit = norm.scaleByTwo(type.bits());
        double greatest = Math.nextUp(value.greatest() / Math.nextDown(1 - share));
        if (share < 0.5 && Double.isFinite(greatest)) {
            misfit = MachineNumbers.min(misfit, inUlps(norm.multiply(MachineNumbers.magnitude(greatest)), least));
        }
        Magnitude ceiling = share > COARSE && value.greatest() < leastNormal ? target.ceiling() : null;
        if (ceiling != null) {
            misfit = MachineNumbers.min(misfit, inUlps(norm.multiply(ceiling), least));
        }
        return new Figures(rounding.toDouble(), ulps(misfit, before, last, least));
    }

    private Figures absolute(Span x, Span value, Magnitude before, Last last) {
        Span factor = weight == null ? Span.of(1) : weight.over(x);
        Magnitude error = before.add(last.size);
        double counted = factor.greatest() < 1 / leastNormal ? factor.greatest() : 1 / leastNormal;
        double rounding = error.multiply(MachineNumbers.magnitude(counted)).toDouble();
        if (factor.least() < Double.MIN_NORMAL) {
            return new Figures(rounding, Double.POSITIVE_INFINITY);
        }
        Magnitude misfit = MachineNumbers.divide(norm, Math.min(factor.least(), Double.MAX_VALUE));
        double least = Math.max(0, Math.nextDown(value.least() - misfit.toDouble()));
        return new Figures(rounding, ulps(inUlps(misfit, least), before, last, least));
    }

    /**
     * While the last step's exact result is within an ulp of the true value, its rounding adds at most half of that ulp:
     * should a power of two lie between them, it rounds to that.
     */
    private double ulps(Magnitude misfit, Magnitude before, Last last, double least) {
        Magnitude early = misfit.add(inUlps(before, least));
        Magnitude late = inUlps(last.size, least);
        if (early.compareTo(Magnitude.ONE) > 0) {
            return early.add(late).toDouble();
        }
        if (Math.max(Math.getExponent(Math.max(least, 0)), type.minExponent()) >= last.exactBelow) {
            return early.add(MachineNumbers.min(late, HALF)).toDouble();
        }
        // The step is exact in the lowest binade, and in the higher ones an ulp is at least twice as large.
        Magnitude higher =
                misfit.add(inUlps(before, least).scaleByTwo(-1)).add(MachineNumbers.min(late.scaleByTwo(-1), HALF));
        return early.max(higher).toDouble();
    }

    private Magnitude inUlps(Magnitude error, double least) {
        return error.scaleByTwo(-type.ulpExponent(Math.getExponent(Math.max(least, 0))));
    }
}
