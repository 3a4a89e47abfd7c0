package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.function.IntFunction;

/**
 * Sine, cosine and tangent, of an angle in radians or in half turns. The first two are plus or minus the sine of a
 * remainder after half turns, so one polynomial serves. The tangent is {@code sin/cos} or {@code -cos/sin} of a remainder
 * after right angles.
 */
final class Waves {
    enum WaveKind {
        SINE,
        COSINE,
        TANGENT
    }

    private final WaveKind wave;
    private final boolean radians;
    private final Application use;
    private final Reduction reduction;

    /** The remainder is at least this large, unless the number of periods is zero. */
    private final double gap;

    private final double tolerance;

    private Waves(WaveKind wave, boolean radians, Application given) {
        this.wave = wave;
        this.radians = radians;
        Need need = given.need();
        Working x = given.argument();
        Ball period = (radians ? Circular.pi(HugePeriods.BITS) : Ball.of(1, 64))
                .scaleByTwo(wave == WaveKind.TANGENT ? -1 : 0);
        double ofNumbers = x.isPair()
                ? 0
                : radians
                        ? RightAngles.leastGap(x.origin(), need.reach())
                        : given.arithmetic().unit() / 4;
        this.gap = Math.max(ofNumbers, gapOfRange(need, period.toDouble(), wave == WaveKind.COSINE));
        // A pair can be as near a zero as it likes, and then the roundings of its low part are all that is left.
        double ofPair = 64 * given.arithmetic().unit() * x.lowShare() * need.reach() / given.goal();
        double floor = wave == WaveKind.TANGENT ? 0 : Math.max(need.floor(), gap < ofPair ? ofPair : 0);
        this.use = given.with(new Need(need.from(), need.to(), need.relative(), floor, need.pair()));
        this.tolerance = use.goal() / 8 * Math.max(gap, floor);
        boolean huge = radians
                && !x.isPair()
                && !use.isFloat()
                && need.reach() > 1.01 * largest(use.arithmetic().type());
        this.reduction = huge
                ? new HugePeriods(use, period, wave == WaveKind.COSINE, tolerance)
                : new Periods(use, period, wave == WaveKind.COSINE ? Periods.Counting.HALVES : Periods.Counting.WHOLES);
    }

    /** Up to here the short reduction serves. */
    static double largest(MachineType type) {
        return type == MachineType.FLOAT ? 0x1p8 : 0x1p15;
    }

    static Block ofRadians(WaveKind wave, Application use) {
        boolean longInFloats = use.isFloat() && use.need().reach() > 1.01 * largest(MachineType.FLOAT);
        boolean nearZero = use.need().reach() > 1.01 * largest(MachineType.DOUBLE)
                && use.need().ofSizes().from() < 1;
        return longInFloats || (nearZero && !use.argument().isPair()) ? use.none() : new Waves(wave, true, use).block();
    }

    /** Whole turns are first taken from a large argument, which is exact. */
    static Block ofHalfTurns(WaveKind wave, Application use) {
        if (use.argument().isPair() || use.need().reach() * use.arithmetic().unit() < 0x1p-13) {
            return new Waves(wave, false, use).block();
        }
        Step x = use.argument().high();
        Step turns = x.multiply(x.constant(0.5)).apply(Operation.RINT);
        Working rest = Working.of(x.subtract(turns.multiply(x.constant(2))).named("angle"));
        return new Waves(wave, false, new Application(rest, use.need().on(-1, 1), use.arithmetic())).block();
    }

    /** The distance of the range from the multiples of the period, other than zero. */
    private static double gapOfRange(Need need, double period, boolean half) {
        double gap = period / 2;
        double first = Math.floor(need.from() / period) - 1;
        if (!(need.to() - need.from() < 2 * period && need.reach() < 0x1p30)) {
            return 0;
        }
        for (int k = 0; k < 6; k++) {
            double multiple = (first + k + (half ? 0.5 : 0)) * period;
            gap = multiple == 0 ? gap : Math.min(gap, Math.max(need.from() - multiple, multiple - need.to()));
        }
        return Math.max(0, gap - (need.reach() + period) * 0x1p-48);
    }

    private Block block() {
        if ((reduction instanceof Periods periods && !periods.isSound()) || (wave == WaveKind.TANGENT && gap == 0)) {
            return use.none();
        }
        String reduced = reduction instanceof HugePeriods
                ? ", after Payne and Hanek's reduction"
                : reduction.parity() == null
                        ? ""
                        : radians ? ", after Cody and Waite's reduction" : ", after an exact reduction";
        Block block = use.cheapest(
                Application.HIGHEST_LEVEL,
                rigor -> wave == WaveKind.TANGENT
                        ? new Application.Draft("tan as a quotient of polynomials" + reduced, tangent(rigor))
                        : sine((wave == WaveKind.SINE ? "sin" : "cos") + " by a polynomial" + reduced, rigor));
        return radians && reduction instanceof Periods && use.favorsTables()
                ? use.cheaper(block, new SineTable(use, wave).block(gap, Math.min(tolerance, use.goal() / 256)))
                : block;
    }

    private TrackedPair remainder(Sheet sheet, boolean pair) {
        return reduction.remainder(
                sheet, pair, tolerance, patch -> patch.variable.greatest() < gap ? 0 : reduction.turns());
    }

    private Application.Draft sine(String name, Rigor rigor) {
        Sheet sheet = new Sheet(use.arithmetic(), reduction.remainders());
        if (wave == WaveKind.COSINE || reduction instanceof HugePeriods) {
            sheet.exclude(patch -> patch.variable.greatest() < gap);
        }
        // Without the fused multiply-add the period has more parts, and a rounding for each would add up.
        boolean pair = !rigor.isPlain()
                || (!use.arithmetic().fused()
                        && use.goal() < 4 * use.arithmetic().unit());
        TrackedPair sine =
                kernel(Analytic.SIN).at(remainder(sheet, pair), rigor).named("sine");
        return new Application.Draft(name, sine, reduction::alternated);
    }

    /** Case 1 is an odd number of right angles. */
    private TrackedPair tangent(Rigor rigor) {
        Step parity = reduction.parity();
        Sheet sheet = new Sheet(use.arithmetic(), parity == null ? 1 : 2, choice -> reduction.remainders());
        sheet.exclude(
                patch -> (patch.choice == 1 || reduction instanceof HugePeriods) && patch.variable.greatest() < gap);
        TrackedPair t = remainder(sheet, !rigor.isPlain());
        TrackedPair sine = rigor.normalized(kernel(Analytic.SIN).at(t, rigor.allowing(0.5)))
                .named("sine");
        TrackedPair cosine = rigor.normalized(kernel(Analytic.COS).at(t, rigor.allowing(0.5)))
                .named("cosine");
        if (parity == null) {
            return rigor.divide(sine, cosine);
        }
        Step even = parity.apply(Operation.AND, parity.constant(1))
                .apply(Operation.EQUAL, parity.constant(0))
                .named("even");
        return rigor.divide(
                sine.orElse(cosine.negate(), even, patch -> patch.choice == 0),
                cosine.orElse(sine, even, patch -> patch.choice == 0));
    }

    private Kernel kernel(Analytic function) {
        Kernel.Skeleton shape = function.equals(Analytic.COS)
                ? Kernel.Skeleton.of(Parity.EVEN, 1)
                : radians ? Kernel.Skeleton.of(Parity.ODD, 0, 1) : Kernel.Skeleton.of(Parity.ODD);
        IntFunction<Formula> formula = radians
                ? Kernel.of(function)
                : bits -> Formula.VARIABLE.multiply(Formula.of(Real.pi(bits))).apply(function);
        return Kernel.around(
                function.name() + (radians ? "" : "_pi"),
                formula,
                reduction.remainders().greatest(),
                shape);
    }
}
