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
 * (Harrison, 2000). The cases of the sheet are the angles.
 */
final class SineTable {
    private static final int ANGLES = 64;

    private final Application use;
    private final Periods periods;
    private final List<Ball> sines;
    private final List<Ball> cosines;

    /** A cosine is the sine of a right angle more. */
    SineTable(Application use, boolean cosine) {
        this.use = use;
        this.periods = new Periods(use, Circular.pi(Base.BITS).scaleByTwo(1).divide(ANGLES), Periods.Counting.WHOLES);
        this.sines = sines(cosine ? ANGLES / 4 : 0);
        this.cosines = sines(cosine ? ANGLES / 2 : ANGLES / 4);
    }

    private static List<Ball> sines(int first) {
        return IntStream.range(first, first + ANGLES)
                .mapToObj(k -> Analytic.SIN
                        .value()
                        .apply(Real.pi(128).multiply(Rational.of(2L * k, ANGLES)))
                        .ball())
                .toList();
    }

    /** At a zero of the function, t is at least {@code gap} unless the argument is that small. */
    Block block(double gap, double tolerance) {
        Step turns = periods.parity();
        if (turns == null || !periods.isSound()) {
            return use.none();
        }
        Step row = turns.apply(Operation.AND, turns.constant(ANGLES - 1))
                .convert(MachineType.INT)
                .named("angle");
        double radius = periods.remainders().greatest();
        Kernel sine = Kernel.around("sin", Kernel.of(Analytic.SIN), radius, Kernel.Skeleton.of(Parity.ODD, 0, 1));
        Kernel cosine = Kernel.around("cos", Kernel.of(Analytic.COS), radius, Kernel.Skeleton.of(Parity.EVEN, 1));
        List<Ball> heads = cosines.stream().map(SineTable::nearPowerOfTwo).toList();
        List<Ball> rests = IntStream.range(0, ANGLES)
                .mapToObj(k -> cosines.get(k).subtract(heads.get(k)))
                .toList();
        return use.cheapest(1, rigor -> {
            Sheet sheet = new Sheet(use.arithmetic(), ANGLES, choice -> periods.remainders());
            TrackedPair t = periods.remainder(
                    sheet,
                    true,
                    tolerance,
                    patch -> sines.get(patch.choice).isZero() && patch.variable.greatest() < gap ? 0 : periods.turns());
            TrackedPair odd = sine.at(t, new Rigor(1, rigor.allowed() / 2)).named("sine");
            TrackedPair even = cosine.at(t, new Rigor(1, rigor.allowed() / 2));
            TrackedPair s = sheet.twoParts(row, "SINES", sines, patch -> patch.choice);
            TrackedPair large = odd.scaled(sheet.rounded(row, "SINES", heads, patch -> patch.choice));
            Tracked small =
                    sheet.rounded(row, "SINES", rests, patch -> patch.choice).multiply(odd.plain());
            TrackedPair sum = s.addSmaller(large)
                    .plusLow(s.leading().multiply(even.low()))
                    .plusLow(small);
            return new Application.Draft(
                    "a sine from a table of " + ANGLES + " angles, after Cody and Waite's reduction", sum);
        });
    }

    private static Ball nearPowerOfTwo(Ball value) {
        double near = value.toDouble();
        return Ball.ofDouble(near == 0 ? 0 : Math.scalb(Math.signum(near), Math.getExponent(near * 4 / 3)), 64);
    }
}
