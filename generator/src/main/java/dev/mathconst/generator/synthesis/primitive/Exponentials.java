package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Exponentials: {@code b^x = 2^k * b^t} for {@code t = x - k * log_b(2)}. A table is used where it saves a product in pairs,
 * or half the terms of a polynomial that has no fused multiply-add.
 */
final class Exponentials {
    /** Below this, {@code exp(x)} is less than 2^-86; above its negative, 1 is that small a part of it. */
    static final double NEGLIGIBLE = -60;

    private static final double NEGLIGIBLE_SIZE = 0x1p-86;

    /** Vector code keeps a column of this many bits of rows in registers. */
    private static final int FEW_BITS = 4;

    private static final int MANY_BITS = 7;

    private Exponentials() {}

    static Block exp(Base base, Application use) {
        Periods periods = new Periods(use, base.ofTwo(), Periods.Counting.exponents(use.format(), 0));
        if (!periods.isSound() || use.need().reach() > 0x1p21) {
            return use.none();
        }
        Kernel.Skeleton shape = base == Base.E && use.goal() < 0x1p-18
                ? Kernel.Skeleton.of(Parity.NONE, 1, 1)
                : Kernel.Skeleton.of(Parity.NONE, 1);
        Kernel kernel = Kernel.around(
                base.power.name(), Kernel.of(base.power), periods.remainders().greatest(), shape);
        Need need = use.need();
        Application ofFraction = use.with(new Need(need.from(), need.to(), need.relative(), 0, need.pair()));
        Block block = ofFraction.cheapest(Application.HIGHEST_LEVEL, rigor -> {
            Sheet sheet = new Sheet(use.arithmetic(), periods.remainders());
            TrackedPair t = periods.remainder(sheet, rigor.level() > 1, tolerance(use, base), patch -> periods.turns());
            TrackedPair fraction = kernel.at(t, rigor).named("power");
            return periods.isIdle()
                    ? new Application.Draft(base.power.name() + " by a polynomial", fraction)
                    : new Application.Draft(
                            base.power.name() + " as 2^k times a polynomial",
                            fraction,
                            number -> number.with(periods.scale(0)));
        });
        boolean slow = !use.arithmetic().fused() && !use.isFloat();
        if (use.goal() < (slow ? 0x1p-40 : use.arithmetic().unit())) {
            Block small = byTable(base, ofFraction, FEW_BITS);
            boolean enough = !slow || small.relative() <= ofFraction.goal();
            return ofFraction.cheaper(block, enough ? small : byTable(base, ofFraction, MANY_BITS));
        }
        return block;
    }

    /** {@code b^x = 2^k * 2^(j/N) * b^t}, where N has so many bits. */
    private static Block byTable(Base base, Application use, int bits) {
        Periods periods =
                new Periods(use, base.ofTwo().scaleByTwo(-bits), Periods.Counting.exponents(use.format(), bits));
        Step turns = periods.parity();
        if (turns == null || !periods.isSound()) {
            return use.none();
        }
        Step row = turns.apply(Operation.AND, turns.constant((1 << bits) - 1))
                .convert(MachineType.INT)
                .named("row");
        List<Ball> powers = IntStream.range(0, 1 << bits)
                .mapToObj(j -> Analytic.EXP2
                        .value()
                        .apply(Real.of(Rational.of(j, 1 << bits), 128))
                        .ball())
                .toList();
        Kernel.Skeleton shape =
                base == Base.E ? Kernel.Skeleton.of(Parity.NONE, 1, 1) : Kernel.Skeleton.of(Parity.NONE, 1);
        Kernel kernel = Kernel.around(
                base.power.name(), Kernel.of(base.power), periods.remainders().greatest(), shape);
        return use.cheapest(1, rigor -> {
            Sheet sheet = new Sheet(use.arithmetic(), powers.size(), choice -> periods.remainders());
            TrackedPair t = periods.remainder(sheet, false, tolerance(use, base) / 4, patch -> periods.turns());
            TrackedPair fraction = kernel.at(t, rigor);
            TrackedPair entry = sheet.twoParts(row, "POWERS", powers, patch -> patch.choice);
            // At level 1 the high part of the fraction is the constant term, which is 1.
            TrackedPair power = rigor.isPlain()
                    ? entry.leading().multiply(fraction.plain()).asPair()
                    : new TrackedPair(
                            entry.high(),
                            entry.leading().multiplyAdd(fraction.low().named("excess"), entry.low()));
            return new Application.Draft(
                    base.power.name() + " from a table of " + powers.size() + " powers and a polynomial",
                    power.named("power"),
                    number -> number.with(periods.scale(bits)));
        });
    }

    private static double tolerance(Application use, Base base) {
        return use.goal() * base.ofTwo().toDouble() / 2;
    }

    /** {@code exp(x) - 1 = 2^k * expm1(t) + (2^k - 1)}. */
    static Block expm1(Application given) {
        if (given.need().from() > -0.99 * NEGLIGIBLE) {
            return exp(Base.E, given).worsened(2 * NEGLIGIBLE_SIZE);
        }
        Application use = given.clamped(NEGLIGIBLE, Double.POSITIVE_INFINITY);
        Periods periods = new Periods(use, Base.E.ofTwo(), Periods.Counting.exponents(use.format(), 0));
        Kernel kernel = Kernel.around(
                "expm1",
                Kernel.of(Analytic.EXPM1),
                periods.remainders().greatest(),
                Kernel.Skeleton.of(Parity.NONE, 0, 1));
        List<Integer> turns = IntStream.rangeClosed(periods.least(), periods.greatest())
                .boxed()
                .toList();
        Block block = use.cheapest(Application.HIGHEST_LEVEL, asked -> {
            // The polynomial has no constant term, so one more of its terms can be exact at no cost.
            Rigor rigor = asked.isPlain() ? asked : new Rigor(asked.level() + 1, asked.allowed());
            Sheet sheet = new Sheet(use.arithmetic(), turns.size(), choice -> periods.remainders());
            TrackedPair t = periods.remainder(
                    sheet, !rigor.isPlain(), tolerance(use, Base.E) / 4, patch -> Math.abs(turns.get(patch.choice)));
            TrackedPair small = kernel.at(t, rigor).named("expm1");
            if (periods.isIdle()) {
                return new Application.Draft("expm1 by a polynomial", small);
            }
            Tracked power = sheet.exact(
                            use.arithmetic()
                                    .exponents()
                                    .powerOfTwo(periods.scale(0).exponent()),
                            patch -> Span.of(Math.scalb(1.0, turns.get(patch.choice))))
                    .named("scale");
            TrackedPair lessOne = lessOne(power, turns, use, rigor);
            TrackedPair sum = rigor.isPlain()
                    ? use.arithmetic().fused()
                            ? small.plain().multiplyAdd(power, lessOne.plain()).asPair()
                            : small.plain()
                                    .multiplyShort(power)
                                    .add(lessOne.plain())
                                    .asPair()
                    : lessOne.addSmaller(small.scaled(power));
            return new Application.Draft("expm1 as 2^k times a polynomial, plus 2^k - 1", sum);
        });
        return use.equals(given) ? block : block.worsened(2 * NEGLIGIBLE_SIZE);
    }

    /** {@code 2^k - 1}, which is exact until k passes the number of digits. */
    private static TrackedPair lessOne(Tracked power, List<Integer> turns, Application use, Rigor rigor) {
        Sheet sheet = power.sheet;
        int bits = use.format().bits();
        Predicate<Patch> fits = patch -> Math.abs(turns.get(patch.choice)) <= bits;
        boolean far = turns.get(0) < -bits || turns.get(turns.size() - 1) > bits;
        TrackedPair difference =
                far && !rigor.isPlain() && use.goal() < use.arithmetic().unit()
                        ? power.exactSum(sheet.constant(-1))
                        : power.add(sheet.constant(-1)).asPair();
        return new TrackedPair(
                sheet.track(
                        difference.high().step,
                        patch -> fits.test(patch)
                                ? new Tracked.Known(
                                        Span.of(power.on(patch).truth().low() - 1), 0)
                                : difference.high().on(patch)),
                sheet.track(
                        difference.low().step,
                        patch -> fits.test(patch)
                                ? new Tracked.Known(Span.ZERO, 0)
                                : difference.low().on(patch)));
    }
}
