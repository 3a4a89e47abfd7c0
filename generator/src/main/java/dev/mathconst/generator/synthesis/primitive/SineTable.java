package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code sin(a + t) = S * cos(t) + C * sin(t)}, where a is one of 64 angles in a turn, and S and C are its sine and cosine
 * from a table. C is a power of two and a small rest, so the one large product is exact with no fused multiply-add
 * (Harrison, 2000). A cosine is the sine of a right angle more, and a tangent the quotient of the two. The
 * cases of the sheet are the angles.
 */
final class SineTable {
    private static final int ANGLES = 64;

    private final Application use;
    private final Waves.WaveKind wave;
    private final Periods periods;

    /** A tangent repeats after half a turn. */
    private final int rows;

    SineTable(Application use, Waves.WaveKind wave) {
        this.use = use;
        this.wave = wave;
        this.periods = new Periods(use, Circular.pi(Base.BITS).scaleByTwo(1).divide(ANGLES), Periods.Counting.WHOLES);
        this.rows = wave == Waves.WaveKind.TANGENT ? ANGLES / 2 : ANGLES;
    }

    /** The sines of the rows' angles, after adding some right angles to each. */
    private List<Ball> sines(int rightAngles) {
        return IntStream.range(0, rows)
                .mapToObj(k -> Analytic.SIN
                        .value()
                        .apply(Real.pi(128).multiply(Rational.of(2L * k + rightAngles * ANGLES / 2, ANGLES)))
                        .ball())
                .toList();
    }

    /** At a zero or a pole of the function, t is at least {@code gap} unless the argument is that small. */
    Block block(double gap, double tolerance) {
        Step turns = periods.parity();
        if (turns == null || !periods.isSound()) {
            return use.none();
        }
        Step row = turns.apply(Operation.AND, turns.constant(rows - 1))
                .convert(MachineType.INT)
                .named("angle");
        double radius = periods.remainders().greatest();
        Kernel sine = Kernel.around("sin", Kernel.of(Analytic.SIN), radius, Kernel.Skeleton.of(Parity.ODD, 0, 1));
        Kernel cosine = Kernel.around("cos", Kernel.of(Analytic.COS), radius, Kernel.Skeleton.of(Parity.EVEN, 1));
        boolean tangent = wave == Waves.WaveKind.TANGENT;
        int phase = wave == Waves.WaveKind.COSINE ? 1 : 0;
        List<Ball> sines = sines(phase);
        List<Ball> cosines = sines(phase + 1);
        return use.cheapest(1, 1, rigor -> {
            Sheet sheet = new Sheet(use.arithmetic(), rows, choice -> periods.remainders());
            sheet.exclude(patch -> tangent && cosines.get(patch.choice).isZero() && patch.variable.greatest() < gap);
            TrackedPair t = periods.remainder(
                    sheet,
                    true,
                    tolerance,
                    patch -> sines.get(patch.choice).isZero() && patch.variable.greatest() < gap ? 0 : periods.turns());
            Rigor each = rigor.allowing(tangent ? 0.25 : 0.5);
            Remainder small = new Remainder(row, sine.at(t, each).named("sine"), cosine.at(t, each));
            TrackedPair sum = small.added(sines, cosines);
            return new Application.Draft(
                    (tangent ? "a quotient of sines" : "a sine") + " from a table of " + rows
                            + " angles, after Cody and Waite's reduction",
                    tangent ? rigor.divide(sum, small.added(cosines, sines(2))) : sum);
        });
    }

    /** The sine and the cosine of t, whose high parts are t and 1. */
    private record Remainder(Step row, TrackedPair sine, TrackedPair cosine) {
        /** The sine of t plus the row's angle, given the sines and cosines of the angles. */
        TrackedPair added(List<Ball> sines, List<Ball> cosines) {
            Sheet sheet = sine.high().sheet;
            List<Ball> heads = cosines.stream().map(SineTable::nearPowerOfTwo).toList();
            List<Ball> rests = IntStream.range(0, heads.size())
                    .mapToObj(k -> cosines.get(k).subtract(heads.get(k)))
                    .toList();
            TrackedPair s = sheet.twoParts(row, "SINES", sines, patch -> patch.choice);
            TrackedPair large = sine.scaled(sheet.rounded(row, "SINES", heads, patch -> patch.choice));
            Tracked small =
                    sheet.rounded(row, "SINES", rests, patch -> patch.choice).multiply(sine.plain());
            return s.addSmaller(large)
                    .plusLow(s.leading().multiply(cosine.low()))
                    .plusLow(small);
        }
    }

    private static Ball nearPowerOfTwo(Ball value) {
        double near = value.toDouble();
        return Ball.ofDouble(near == 0 ? 0 : Math.scalb(Math.signum(near), Math.getExponent(near * 4 / 3)), 64);
    }
}
