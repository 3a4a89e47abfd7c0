package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The reduction of Payne and Hanek (1983), for a plain double of any size from 1 up. With {@code x = M * 2^E}, only the
 * digits of {@code 1 / (4 * period)} from place E on reach the fraction of {@code x / (4 * period)}. They are multiplied
 * by M exactly, in limbs of 28 bits.
 */
final class HugePeriods implements Reduction {
    private static final int LIMB = 28;
    private static final long MASK = (1L << LIMB) - 1;

    /** The table starts with this many zero bits, so that E may be negative. */
    private static final int LEAD = 2 * LIMB;

    private static final int MOST_LIMBS = 8;

    /** The precision that the period must have. */
    static final int BITS = 1400;

    private final Application use;
    private final Ball period;
    private final Exponents integers;

    /** The limbs of the product, from the top. The first counts periods in units of 2^-26, with a half added. */
    private final List<Step> limbs = new ArrayList<>();

    /** With {@code half}, the number of periods is a whole number less a half. */
    HugePeriods(Application use, Ball period, boolean half, double tolerance) {
        this.use = use;
        this.period = period;
        this.integers = use.arithmetic().exponents();
        int count = 4;
        while (count < MOST_LIMBS && truncation(count) * period.toDouble() > tolerance) {
            count++;
        }
        Step bits = use.argument().high().bitCast().named("bits");
        Step whole = and(bits, (1L << 52) - 1).apply(Operation.OR, integers.integer(1L << 52));
        if (use.need().from() < 0) {
            Step sign = Exponents.shift(bits, Operation.SHIFT_RIGHT, 63);
            whole = whole.apply(Operation.XOR, sign).subtract(sign);
        }
        Step upper = Exponents.shift(whole.named("whole"), Operation.SHIFT_RIGHT, LIMB)
                .named("upper");
        Step lower = and(whole, MASK).named("lower");
        List<Step> digits = digits(bits, count);
        Step column = lower.multiply(digits.get(count - 1));
        for (int j = count - 2; j >= 0; j--) {
            limbs.add(0, and(column.named("column"), MASK));
            column = Exponents.shift(column, Operation.SHIFT_RIGHT, LIMB)
                    .add(upper.multiply(digits.get(j + 1)))
                    .add(lower.multiply(digits.get(j)));
        }
        limbs.add(0, column.add(integers.integer(half ? 1L << 26 : 1L << 25)).named("column"));
    }

    /** In periods: what the digits after this many limbs would add. */
    private static double truncation(int count) {
        return Math.scalb(1.0, 55 - LIMB * count);
    }

    private Step and(Step bits, long mask) {
        return bits.apply(Operation.AND, integers.integer(mask));
    }

    /** Each item of the table holds two limbs, so that a shift finds a limb at any place. */
    private List<Step> digits(Step bits, int count) {
        int items = (Double.MAX_EXPONENT + 1 - 52 + LEAD) / LIMB + MOST_LIMBS;
        Ball inverse = period.scaleByTwo(2).reciprocal();
        BigInteger all = inverse.scaleByTwo(LIMB * (items + 1L) - LEAD).floorOfMidpoint();
        List<Long> table = IntStream.range(0, items)
                .mapToObj(i -> all.shiftRight(LIMB * (items - 1 - i)).longValue() & ((1L << (2 * LIMB)) - 1))
                .toList();
        Step biased =
                and(Exponents.shift(bits, Operation.SHIFT_RIGHT, 52), 0x7FF).convert(MachineType.INT);
        Step place = biased.subtract(biased.constant(1075 - LEAD))
                .apply(Operation.MAX, biased.constant(0))
                .named("place");
        // This divides by 28, for places below 5,000.
        Step item = Exponents.shift(place.multiply(place.constant(2341)), Operation.SHIFT_RIGHT, 16)
                .named("item");
        Step shift = item.multiply(item.constant(LIMB))
                .subtract(place)
                .add(item.constant(LIMB))
                .named("shift");
        return IntStream.range(0, count)
                .mapToObj(j ->
                        (j == 0 ? item : item.add(item.constant(j))).load("PERIOD_DIGITS", MachineType.LONG, table))
                .map(two -> and(two.apply(Operation.SHIFT_RIGHT_UNSIGNED, shift), MASK)
                        .named("digits"))
                .toList();
    }

    @Override
    public Span remainders() {
        return Span.around(period.toDouble() * (0.5 + 0x1p-40));
    }

    @Override
    public Step parity() {
        return Exponents.shift(limbs.get(0), Operation.SHIFT_RIGHT, 26);
    }

    @Override
    public Working alternated(Working number) {
        return integers.flipped(number, integers.parityAsSign(parity()));
    }

    @Override
    public double turns() {
        return use.need().reach();
    }

    @Override
    public TrackedPair remainder(Sheet sheet, boolean pair, double tolerance, ToDoubleFunction<Patch> turns) {
        Span size = Span.of(period);
        // The table's last digit may be off by one, which is far less than the truncation.
        double missed = 1.01 * truncation(limbs.size());
        Step top = and(limbs.get(0), (1L << 26) - 1).subtract(integers.integer(1L << 25));
        // The sum of the first two limbs is exact: it is a multiple of 2^-54, and no larger than a half.
        Step head = weighted(top, 0).add(weighted(limbs.get(1), 1));
        TrackedPair sum = sheet.exact(head, patch -> patch.variable.divide(size).plusMinus(Upward.sum(0x1p-54, missed)))
                .exactSumWithFiner(limb(sheet, 2));
        Tracked high = sum.high().within(patch -> {
            Span fraction = patch.variable.divide(size).plusMinus(Upward.sum(0x1p-82, missed));
            return fraction.plusMinus(sheet.rounding(fraction.greatest()));
        });
        Tracked low = sum.low();
        for (int j = 3; j < limbs.size(); j++) {
            low = low.add(limb(sheet, j));
        }
        TrackedPair fraction =
                new TrackedPair(high, low).standingFor(patch -> missed).named("fraction");
        return pair
                ? fraction.multiply(sheet.twoParts(period)).named("r")
                : fraction.plain().multiply(sheet.rounded(period)).named("r").asPair();
    }

    private Tracked limb(Sheet sheet, int j) {
        return sheet.exact(weighted(limbs.get(j), j), patch -> new Span(0, Math.scalb(4.0, -LIMB * j)));
    }

    private Step weighted(Step limb, int j) {
        Step number = integers.toFloating(limb);
        return number.multiply(number.constant(Math.scalb(4.0, -LIMB * (j + 1))));
    }
}
