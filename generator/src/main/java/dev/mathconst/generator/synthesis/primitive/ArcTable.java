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
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The inverse tangent of a double that is not negative, as {@code atan(c) + atan(t)} for {@code t = (x - c)/(1 + c*x)}.
 * A table has a c in each quarter of a binade, which leaves t so small beside the result that a plain quotient serves. The
 * first c is 0. The last is infinite, and t is then {@code -1/x}. The cases of the sheet are the rows.
 */
final class ArcTable {
    private static final double START = 0x1p-4;
    private static final int ROW_BITS = 2;
    private static final int DROPPED_BITS = 52 - ROW_BITS;

    /** Those between the first and the last reach to {@code 1/START}. */
    private static final int ROWS = 2 + (8 << ROW_BITS);

    private static final int PRECISION = 128;

    private ArcTable() {}

    /** The least x of a row after the first. */
    private static double edge(int row) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(START) + ((row - 1L) << DROPPED_BITS));
    }

    private static boolean isLast(int row) {
        return row == ROWS - 1;
    }

    /** c is this over the {@link #weight}. */
    private static double center(int row) {
        return row == 0 ? 0 : isLast(row) ? 1 : (edge(row) + edge(row + 1)) / 2;
    }

    private static double weight(int row) {
        return isLast(row) ? 0 : 1;
    }

    private static Ball angle(int row) {
        return isLast(row)
                ? Circular.pi(PRECISION).scaleByTwo(-1)
                : Analytic.ATAN
                        .value()
                        .apply(Real.of(Rational.ofDouble(center(row)), PRECISION))
                        .ball();
    }

    /** The argument is no pair, and at most {@code largest}. */
    static Block block(Application use, double largest) {
        Step x = use.argument().high();
        Step place = Exponents.shift(x.bitCast(), Operation.SHIFT_RIGHT, DROPPED_BITS)
                .convert(MachineType.INT);
        Step row = place.subtract(place.constant((double) (Double.doubleToRawLongBits(edge(0)) >> DROPPED_BITS)))
                .apply(Operation.MAX, place.constant(0))
                .apply(Operation.MIN, place.constant(ROWS - 1))
                .named("row");
        Step centers = row.load(
                "ARCS",
                x.type(),
                IntStream.range(0, ROWS).mapToObj(ArcTable::center).toList());
        Step weights = row.load(
                "ARCS",
                x.type(),
                IntStream.range(0, ROWS).mapToObj(ArcTable::weight).toList());
        List<Ball> angles = IntStream.range(0, ROWS).mapToObj(ArcTable::angle).toList();
        Kernel kernel =
                Kernel.around("atan", Kernel.of(Analytic.ATAN), 1.02 * START, Kernel.Skeleton.of(Parity.ODD, 0, 1));
        return use.cheapest(1, 1, rigor -> {
            Sheet sheet = new Sheet(
                    use.arithmetic(),
                    ROWS,
                    choice -> new Span(choice == 0 ? 0 : edge(choice), isLast(choice) ? largest : edge(choice + 1)));
            Tracked size = sheet.exact(x, patch -> patch.variable);
            Tracked c = sheet.column(centers);
            Tracked weight = sheet.column(weights);
            Tracked gap = size.multiplyShort(weight).subtract(c);
            // The difference is exact, by Sterbenz's lemma.
            Tracked quotient =
                    sheet.exact(gap.step, patch -> gap.on(patch).truth()).divide(size.multiplyAdd(c, weight));
            Tracked t = sheet.track(quotient.step, patch -> patch.choice == 0 ? size.on(patch) : quotient.on(patch))
                    .named("t");
            TrackedPair angle = sheet.twoParts(row, "ARCS", angles, patch -> patch.choice);
            return new Application.Draft(
                    "atan from a table of " + ROWS + " angles and a polynomial",
                    angle.addSmaller(kernel.at(new TrackedPair(t, sheet.constant(0)), rigor)));
        });
    }
}
