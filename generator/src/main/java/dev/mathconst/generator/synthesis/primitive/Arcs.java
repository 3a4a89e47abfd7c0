package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;

/** The inverse trigonometric functions. Each is a multiple of {@code pi/4} plus a multiple of an odd polynomial. */
final class Arcs {
    /** About the tangents of {@code pi/8} and {@code 3*pi/8}. */
    private static final double FIRST = 0x1.a8p-2;

    private static final double SECOND = 0x1.35p1;

    /** The room that a case leaves for the low part of its argument. */
    private static final double ROOM = 1 + 0x1p-16;

    private Arcs() {}

    /**
     * {@code atan(x) = a + atan(t)}, where a is 0, {@code pi/4} or {@code pi/2} and t is x, {@code (x - 1)/(x + 1)} or
     * {@code -1/x}. Weights of 0 and 1 make these one quotient.
     */
    static Block atan(Application given) {
        Kernel.Skeleton shape = Kernel.Skeleton.of(Parity.ODD, 0, 1);
        if (given.need().reach() <= FIRST) {
            return Kernel.around("atan", Kernel.of(Analytic.ATAN), given.need().reach(), shape)
                    .block(given);
        }
        double largest = given.isFloat() ? 0x1p40 : 0x1p90;
        Application use = given.ofSize().clamped(Double.NEGATIVE_INFINITY, largest);
        Kernel kernel = Kernel.around("atan", Kernel.of(Analytic.ATAN), 0.415, shape);
        Step x = use.argument().high();
        Step near = x.apply(Operation.LESS, x.constant(SECOND))
                .select(x.constant(1), x.constant(0))
                .named("near");
        Step far = x.apply(Operation.LESS, x.constant(FIRST))
                .select(x.constant(0), x.constant(1))
                .named("far");
        List<Span> ranges = List.of(
                new Span(0, FIRST * ROOM),
                new Span(FIRST / ROOM, SECOND * ROOM),
                new Span(SECOND / ROOM, largest * ROOM));
        Block block = use.cheapest(Application.HIGHEST_LEVEL, rigor -> {
            Sheet sheet = new Sheet(use.arithmetic(), ranges.size(), ranges::get);
            TrackedPair size = rigor.carry(sheet.variable(use.argument()));
            Tracked first = sheet.byCase(near, 1, 1, 0);
            Tracked second = sheet.byCase(far, 0, 1, 1);
            TrackedPair t = rigor.divide(
                    rigor.add(size.scaled(first), second.negate().asPair()),
                    rigor.add(size.scaled(second), first.asPair()));
            Tracked eighths = sheet.byCase(far.subtract(near).add(x.constant(1)), 0, 1, 2);
            TrackedPair angle = plusAngle(eighths, -2, kernel.at(t.named("t"), rigor), rigor);
            return new Application.Draft("atan by a polynomial about 0, 1 or infinity", angle);
        });
        if (use.favorsTables() && !use.argument().isPair()) {
            block = use.cheaper(block, ArcTable.block(use, largest));
        }
        return given.restoreSign(block.worsened(given.need().reach() > largest ? 1 / largest : 0));
    }

    /** {@code count * pi * 2^power + rest}, where the count is 0, 1 or 2. */
    private static TrackedPair plusAngle(Tracked count, int power, TrackedPair rest, Rigor rigor) {
        TrackedPair base =
                count.sheet.twoParts(Circular.pi(Base.BITS).scaleByTwo(power)).scaled(count);
        return rigor.isPlain() ? base.high().add(base.low().add(rest.plain())).asPair() : base.addSmaller(rest);
    }

    static Block asin(Application use) {
        return use.need().reach() <= 0.5
                ? sineKernel(use.need().reach()).block(use)
                : use.restoreSign(bySine(use.ofSize(), false));
    }

    static Block acos(Application use) {
        return bySine(use, true);
    }

    private static Kernel sineKernel(double radius) {
        return Kernel.around("asin", Kernel.of(Analytic.ASIN), radius, Kernel.Skeleton.of(Parity.ODD, 0, 1));
    }

    /**
     * Beyond a half, {@code acos(|x|) = 2 * asin(sqrt(z))} for {@code z = (1 - |x|)/2}. The cases are the middle, where
     * the variable is x, and the upper and lower ends, where it is z.
     */
    private static Block bySine(Application given, boolean cosine) {
        Arithmetic arithmetic = given.arithmetic();
        Application use = given.clearOfRootOfZero();
        Working x = use.argument();
        Working size = use.ofSize().argument();
        Step half = x.high().constant(0.5);
        Step middle = size.high().apply(Operation.LESS, half).named("middle");
        Step head = half.subtract(size.high().multiply(half));
        Step low = size.low();
        Working z = (low == null ? Working.of(head) : arithmetic.exactSum(head, low.multiply(half.constant(-0.5))))
                .named("z");
        Step negative = x.high().apply(Operation.LESS, half.constant(0));
        Step count = cosine
                ? middle.select(half.constant(1), negative.select(half.constant(2), half.constant(0)))
                : middle.select(half.constant(0), half.constant(1));
        Step factor = cosine
                ? middle.select(half.constant(-1), negative.select(half.constant(-2), half.constant(2)))
                : middle.select(half.constant(1), half.constant(-2));
        return use.cheapest(Application.HIGHEST_LEVEL, rigor -> {
            Sheet sheet = new Sheet(
                    arithmetic,
                    cosine ? 3 : 2,
                    choice -> choice == 0 ? new Span(cosine ? -ROOM / 2 : 0, ROOM / 2) : new Span(0, ROOM / 4));
            // A plain z is zero, where only the constant errs, or at least half a unit.
            sheet.exclude(patch -> low == null && patch.choice > 0 && patch.variable.high() < arithmetic.unit() / 4);
            TrackedPair root =
                    rigor.sqrt(sheet.given(z, patch -> patch.variable, patch -> low == null ? 0 : sheet.tiniest()));
            TrackedPair t = rigor.carry(sheet.variable(x)).orElse(root, middle, patch -> patch.choice == 0);
            TrackedPair arc = rigor.carry(sineKernel(0.5).at(t.named("t"), rigor.allowing(cosine ? 1 : 0.5)));
            TrackedPair angle = plusAngle(
                    cosine ? sheet.byCase(count, 1, 0, 2) : sheet.byCase(count, 0, 1),
                    -1,
                    arc.scaled(cosine ? sheet.byCase(factor, -1, 2, -2) : sheet.byCase(factor, 1, -2)),
                    rigor);
            return new Application.Draft(
                    (cosine ? "acos" : "asin") + " by a polynomial in x or in sqrt((1 - |x|)/2)", angle);
        });
    }
}
