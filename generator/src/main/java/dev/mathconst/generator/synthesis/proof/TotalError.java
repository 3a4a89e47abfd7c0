package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Routine;
import java.util.Optional;

/**
 * Upper bounds on the error of emitted code, in a target's measure. A relative bound is relative to the true value, or
 * to the type's least normal number where the true value is smaller. Likewise a weight counts as no more than the
 * reciprocal of that number.
 *
 * @param rounded the error of the emitted coefficients, in exact arithmetic
 * @param rounding what the emitted arithmetic adds
 * @param total their sum
 * @param ulps the whole error in ulps of the true value; infinite where fewer than four bits may be right
 * @param proven false if any part rests on samples or estimates
 */
public record TotalError(double rounded, double rounding, double total, double ulps, boolean proven) {
    private static final int POINT_PRECISION = 512;

    /**
     * Bounds one piece, with and without FMA if the routine may use either. The approximant is read from the programs. The
     * bounds cover those machine numbers of the piece that lie in the target's interval, with its ends rounded outward.
     *
     * @throws UnboundedException if the error has no bound, or a step may overflow
     */
    public static TotalError prove(Target target, Routine routine, int piece) {
        FloatType type = routine.type();
        Piece part = routine.pieces().get(piece);
        Span outer = outer(target, type, part);
        Span inner = inner(target, type, outer);
        Guard guard = routine.variant(false).guard();
        if (guard != null && guard.magnitude() && outer.greatest() > guard.high()) {
            throw new IllegalArgumentException(
                    "the routine has no interval, and leaves its common path inside the target's");
        }
        TotalError worst = new TotalError(0, 0, 0, 0, true);
        for (Program program : routine.programs(piece)) {
            RationalForms forms = new RationalForms(program, part.center());
            Bound norm = target.supNorm(forms.of(program.result()));
            Magnitude rounded = norm.value();
            LocalError.Figures figures = new LocalError.Figures(0, 0);
            if (inner.low() <= inner.high()) {
                LocalError local = new LocalError(program, forms, target, rounded, inner);
                figures = RoundingSearch.prove(local, inner);
                rounded = local.countedNorm();
            }
            WeightRange weight = target.weightRange();
            worst = worst.max(of(rounded, figures, norm.proven() && (weight == null || weight.proven())));
            for (double end : new double[] {outer.low(), outer.high()}) {
                if (end < inner.low() || end > inner.high()) {
                    worst = worst.max(beyond(target, program, end));
                }
            }
        }
        return worst;
    }

    /**
     * About what {@link #prove} would give for an approximant with this error, from a hundred points. It tends to be a
     * few percent low.
     *
     * @param sparse whether a third of the points will do, as on a narrow piece without a zero
     * @throws UnboundedException if a step overflows
     */
    public static TotalError estimate(
            Target target, Routine routine, int piece, double approximationError, boolean sparse) {
        Piece part = routine.pieces().get(piece);
        Span outer = outer(target, routine.type(), part);
        Span inner = inner(target, routine.type(), outer);
        Span span = inner.low() > inner.high() ? outer : inner;
        Magnitude norm = MachineNumbers.magnitude(Math.min(approximationError, Double.MAX_VALUE));
        TotalError worst = new TotalError(0, 0, 0, 0, false);
        for (Program program : routine.programs(piece)) {
            RationalForms forms = new RationalForms(program, part.center());
            LocalError local = new LocalError(program, forms, target, norm, span);
            worst = worst.max(
                    of(local.countedNorm(), RoundingSearch.estimate(local, span, part.center(), sparse), false));
        }
        return worst;
    }

    /** The bounds that hold for both. */
    public TotalError max(TotalError other) {
        return new TotalError(
                Math.max(rounded, other.rounded),
                Math.max(rounding, other.rounding),
                Math.max(total, other.total),
                Math.max(ulps, other.ulps),
                proven && other.proven);
    }

    private static TotalError of(Magnitude norm, LocalError.Figures figures, boolean proven) {
        double total = norm.add(MachineNumbers.magnitude(figures.rounding())).toDouble();
        if (Double.isInfinite(total)) {
            throw new UnboundedException("the error is beyond the range of double");
        }
        return new TotalError(norm.toDouble(), figures.rounding(), total, figures.ulps(), proven);
    }

    private static Span outer(Target target, FloatType type, Piece piece) {
        Cell cover = target.cover();
        double greatest = type.greatest();
        return new Span(piece.from(), piece.to())
                .intersect(new Span(
                        Math.max(-greatest, MachineNumbers.down(type, cover.low())),
                        Math.min(greatest, MachineNumbers.up(type, cover.high()))));
    }

    private static Span inner(Target target, FloatType type, Span outer) {
        Cell cover = target.cover();
        return outer.intersect(new Span(MachineNumbers.up(type, cover.low()), MachineNumbers.down(type, cover.high())));
    }

    /**
     * The actual error at a machine number just beyond an end, which is what a caller passes for that end. There is none
     * where the function has no value.
     */
    private static TotalError beyond(Target target, Program program, double x) {
        Real point = Real.of(Rational.ofDouble(x), POINT_PRECISION);
        RealFunction weight = target.measure().weight();
        Optional<Ball> truth = Try.of(() -> target.function().at(point).ball());
        Optional<Ball> factor = Try.of(() ->
                weight == null ? Ball.of(1, POINT_PRECISION) : weight.at(point).ball());
        if (truth.isEmpty() || factor.isEmpty()) {
            return new TotalError(0, 0, 0, 0, true);
        }
        FloatType type = program.result().type().format();
        double computed = program.evaluate(x);
        if (!Double.isFinite(computed)) {
            throw new UnboundedException("in " + type.keyword() + " arithmetic a step overflows at x = " + point);
        }
        Magnitude error =
                truth.get().subtract(Ball.ofDouble(computed, POINT_PRECISION)).upperBound();
        Magnitude size = truth.get().lowerBound().max(Magnitude.powerOfTwo(type.minExponent()));
        Magnitude total = target.measure().isRelative()
                ? error.divide(size)
                : error.multiply(factor.get().upperBound());
        long binade = truth.get().containsZero()
                ? type.minExponent()
                : truth.get().abs().lower().midpointTop() - 1;
        double ulps = error.scaleByTwo(-type.ulpExponent(binade)).toDouble();
        return new TotalError(
                0,
                0,
                total.toDouble(),
                ulps < RoundingSearch.meaninglessUlps(type) ? ulps : Double.POSITIVE_INFINITY,
                target.function().proven());
    }
}
