package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The natural logarithm of a double as {@code e * log(2) - log(c) + log(1 + r)}, for the argument {@code 2^e * m} and
 * {@code r = m * c - 1} (Tang, 1990). A table has a c near {@code 1/m} with so few digits that r is exact, with no fused
 * multiply-add. The variable of the sheet is the true r, and its cases are the rows of the table for each range of e.
 */
final class LogarithmTable {
    private static final int ROW_BITS = 7;
    private static final int ROWS = 1 << ROW_BITS;

    /** About {@code sqrt(1/2)}, such that 1 is inside a row, whose c is 1. */
    private static final double START = 0x1.6bp-1;

    private static final int DIGITS = 8;

    /** Below this r fits a double: m times c is a multiple of 2^-60. */
    private static final double LARGEST = 0x1p-7;

    private static final ProcessCache<Integer, List<Ball>> LOGARITHMS = new ProcessCache<>();

    private LogarithmTable() {}

    /** The least m of a row. */
    private static double edge(int row) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(START) + ((long) row << (52 - ROW_BITS)));
    }

    private static double factor(int row) {
        return BinaryFormat.shortDoubles(DIGITS)
                .round(Rational.ofDouble(2 / (edge(row) + edge(row + 1))), BinaryFormat.Rounding.NEAREST);
    }

    private static Span remainders(int row) {
        return new Span(edge(row) * factor(row) - 1, edge(row + 1) * factor(row) - 1).plusMinus(0x1p-40);
    }

    static Block block(Application use) {
        Exponents.Parted parted = use.parted(START);
        Working.Scale scale = parted.scale();
        Arithmetic arithmetic = use.arithmetic();
        Step place = Exponents.shift(parted.place(), Operation.SHIFT_RIGHT, 52 - ROW_BITS);
        Step row = place.apply(Operation.AND, place.constant(ROWS - 1))
                .convert(MachineType.INT)
                .named("row");
        Step c = row.load(
                "LOGARITHMS",
                MachineType.DOUBLE,
                IntStream.range(0, ROWS).mapToObj(LogarithmTable::factor).toList());
        Step m = parted.fraction().high();
        // The head has 34 digits and the rest 20, so both products are exact.
        Step head = m.add(m.constant(0x1p20)).subtract(m.constant(0x1p20)).named("head");
        Step exact =
                head.multiply(c).subtract(m.constant(1)).add(m.subtract(head).multiply(c));
        Step low = parted.fraction().low();
        Working r = (low == null ? Working.of(exact) : arithmetic.exactSum(exact, low.multiply(c))).named("r");
        List<Span> exponents = Stream.of(
                        new Span(scale.least(), -2), Span.of(-1), Span.ZERO, Span.of(1), new Span(2, scale.greatest()))
                .map(span -> span.intersect(new Span(scale.least(), scale.greatest())))
                .filter(span -> span.low() <= span.high())
                .toList();
        // The heads of both terms are multiples of this grain, so their sum is exact.
        int grain = Math.getExponent((double) Math.max(2, Math.max(-scale.least(), scale.greatest())) + 1) + 1 - 53;
        List<Ball> logarithms = LOGARITHMS.get(
                ROWS,
                () -> IntStream.range(0, ROWS)
                        .mapToObj(k ->
                                Exponential.log(Ball.ofDouble(factor(k), 128)).negate())
                        .toList());
        List<Ball> heads =
                logarithms.stream().map(value -> onGrid(value, grain)).toList();
        List<Ball> rests = IntStream.range(0, ROWS)
                .mapToObj(k -> logarithms.get(k).subtract(heads.get(k)))
                .toList();
        Ball two = Base.E.ofTwo();
        double radius = IntStream.range(0, ROWS)
                .mapToDouble(k -> remainders(k).greatest())
                .max()
                .orElseThrow();
        if (radius >= LARGEST) {
            throw new IllegalStateException("a remainder of the logarithm's table is not exact");
        }
        Kernel kernel =
                Kernel.around("log1p", Kernel.of(Analytic.LOG1P), radius, Kernel.Skeleton.of(Parity.NONE, 0, 1));
        return use.cheapest(1, rigor -> {
            Sheet sheet = new Sheet(arithmetic, ROWS * exponents.size(), choice -> remainders(choice % ROWS));
            TrackedPair t = sheet.given(
                    r,
                    patch -> patch.variable,
                    patch -> low == null
                            ? 0
                            : 2 * sheet.tiniest()
                                    + (factor(patch.choice % ROWS) == 1
                                            ? 0
                                            : 2
                                                    * arithmetic.unit()
                                                    * parted.fraction().lowShare()));
            TrackedPair small = kernel.at(
                    t,
                    new Rigor(
                            2,
                            Math.min(
                                    0x1p-6,
                                    rigor.allowed() * Math.max(1, use.need().floor() / LARGEST))));
            Tracked e = sheet.exact(
                            arithmetic.exponents().toFloating(scale.exponent()),
                            patch -> exponents.get(patch.choice / ROWS))
                    .named("e");
            Tracked product = e.multiplyShort(sheet.rounded(onGrid(two, grain)));
            Tracked entry = sheet.rounded(row, "LOGARITHMS", heads, patch -> patch.choice % ROWS);
            Tracked large = sheet.exact(
                    product.step.add(entry.step).named("large"),
                    patch -> product.on(patch).truth().add(entry.on(patch).truth()));
            Tracked rest = e.multiplyAdd(
                    sheet.rounded(two.subtract(onGrid(two, grain))),
                    sheet.rounded(row, "LOGARITHMS", rests, patch -> patch.choice % ROWS));
            TrackedPair sum =
                    large.exactSumWithFiner(small.high()).plusLow(rest).plusLow(small.low());
            return new Application.Draft("log from a table of " + ROWS + " rows and a polynomial", sum.named("log"));
        });
    }

    private static Ball onGrid(Ball value, int grain) {
        return Ball.of(value.scaleByTwo(-grain).roundMidpoint(), 64).scaleByTwo(grain);
    }
}
