package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Logarithms: {@code log(2^e * (1 + f)) = e * log(2) + log(1 + f)}, with {@code 1 + f} between {@code sqrt(1/2)} and
 * {@code sqrt(2)}. In doubles the second term is {@code 2 * atanh(s)} for {@code s = f / (2 + f)}, which needs a third of
 * the terms. The variable of the sheet is the true f, and its cases are ranges of e.
 */
final class LogarithmReduction {
    /** Above this, {@code log(1 + x)} is taken as {@code log(x)}. */
    static final double HUGE = 0x1p80;

    /** About {@code sqrt(1/2)}, in few enough digits for a float. */
    static final double START = 0x1.6a1p-1;

    static final Span FRACTIONS = new Span(START - 1 - 0x1p-16, 2 * START - 1 + 0x1p-16);

    private final Base base;
    private final Application use;
    private final Arithmetic arithmetic;
    private final Working.Scale scale;
    private final List<Span> exponents = new ArrayList<>();

    private LogarithmReduction(Base base, Application use, Working.Scale scale) {
        this.base = base;
        this.use = use;
        this.arithmetic = use.arithmetic();
        this.scale = scale;
        for (int e = scale.least(); e <= scale.greatest(); ) {
            int last = Math.min(scale.greatest(), e + Math.abs(e) / 3);
            exponents.add(new Span(e, last));
            e = last + 1;
        }
    }

    static Block log(Base base, Application use) {
        Span sizes = use.highParts();
        boolean idle = !use.argument().isScaled() && sizes.low() >= START && sizes.high() < 2 * START;
        Exponents.Parted parted = idle ? null : use.parted(START);
        Working fraction = parted == null ? use.argument() : parted.fraction();
        Block block = new LogarithmReduction(
                        base, use, parted == null ? use.arithmetic().exponents().none(1) : parted.scale())
                .block(
                        idle ? new Span(sizes.low() - 1, sizes.high() - 1) : FRACTIONS,
                        (sheet, rigor) -> excess(sheet, fraction));
        return base == Base.E && use.favorsTables() ? use.cheaper(block, LogarithmTable.block(use)) : block;
    }

    /** The variable f, from a fraction {@code 1 + f}. The difference is exact, by Sterbenz's lemma. */
    static TrackedPair excess(Sheet sheet, Working fraction) {
        Step f = fraction.high().subtract(fraction.high().constant(1)).named("f");
        Step low = fraction.low();
        return sheet.given(
                low == null ? Working.of(f) : sheet.arithmetic.exactSum(f, low),
                patch -> patch.variable,
                patch -> low == null ? 0 : 2 * sheet.tiniest());
    }

    static Block log1p(Application use) {
        Need need = use.need();
        Block block = ofExcess(use);
        if (!use.favorsTables() || use.argument().isPair() || need.to() > 2 * HUGE) {
            return block;
        }
        Step x = use.argument().high();
        Need ofSum = need.on(Math.max(1 + need.from(), use.arithmetic().unit()) * 0.999, (1 + need.to()) * 1.001);
        return use.cheaper(
                block,
                LogarithmTable.block(
                        new Application(use.arithmetic().exactSum(x, x.constant(1)), ofSum, use.arithmetic())));
    }

    /** Here {@code f = x * 2^-e + (2^-e - 1)}, which loses none of a small x. */
    private static Block ofExcess(Application use) {
        Need need = use.need();
        if (need.from() > HUGE / 2) {
            return log(Base.E, use).worsened(1 / HUGE);
        }
        Arithmetic arithmetic = use.arithmetic();
        Working x = use.argument();
        if (need.from() >= START - 1 && need.to() <= 2 * START - 1) {
            return new LogarithmReduction(Base.E, use, arithmetic.exponents().none(1))
                    .block(new Span(need.from(), need.to()), (sheet, rigor) -> sheet.variable(x));
        }
        if (x.isPair() && 1 + need.from() < 2 * arithmetic.unit()) {
            // Then 1 + x may be too small for the offset to be exact. But below -1/2 it is exact itself.
            Working sum = arithmetic.exactSum(x.high().add(x.high().constant(1)), Objects.requireNonNull(x.low()));
            Block near = log(Base.E, new Application(sum, need.on(0, 0.51), arithmetic));
            Step mask = x.high().apply(Operation.LESS, x.high().constant(-0.5));
            return need.to() < -0.51
                    ? near
                    : arithmetic.select(mask, near, ofExcess(use.on(-0.51, Math.max(need.to(), -0.49))));
        }
        Step low = x.low();
        Step sum = x.high().add(x.high().constant(1));
        Span sizes = new Span(Math.max(1 + need.from(), arithmetic.unit() * 1.01) * 0.999, (1 + need.to()) * 1.001);
        Working.Scale scale = arithmetic
                .exponents()
                .part(Working.of(low == null ? sum : sum.add(low)), sizes, START, true)
                .scale();
        Step power = arithmetic.exponents().inversePowerOfTwo(scale.exponent()).named("scale");
        Step product = x.high().multiply(power);
        Step offset = power.subtract(power.constant(1));
        LogarithmReduction reduction = new LogarithmReduction(Base.E, use, scale);
        return reduction.block(FRACTIONS, (sheet, rigor) -> {
            Predicate<Patch> idle =
                    patch -> reduction.exponents.get(patch.choice).isZero();
            // The offset is exact until e passes the number of digits.
            ToDoubleFunction<Patch> ofOffset = patch -> {
                Span e = reduction.exponents.get(patch.choice);
                return e.high() <= use.format().bits()
                        ? 0
                        : Math.scalb(1.0, -(int) Math.max(e.low(), use.format().bits() + 1));
            };
            if (low == null && rigor.isPlain()) {
                return sheet.given(
                        Working.of(product.add(offset).named("f")),
                        patch -> patch.variable,
                        patch -> idle.test(patch)
                                ? 0
                                : Upward.sum(
                                        ofOffset.applyAsDouble(patch),
                                        sheet.rounding(patch.variable
                                                .plusMinus(ofOffset.applyAsDouble(patch))
                                                .greatest())));
            }
            Working first = arithmetic.exactSum(product, offset);
            if (low == null) {
                return sheet.given(first.named("f"), patch -> patch.variable, ofOffset);
            }
            // Near -1 the low part may be as large as f. But there, as for e = 0, the first sum is exact.
            Working second = arithmetic.exactSum(first.high(), low.multiply(power));
            Step lows = Objects.requireNonNull(first.low()).add(Objects.requireNonNull(second.low()));
            Working f = arithmetic.exactSum(second.high(), lows).named("f");
            return sheet.given(
                    f,
                    patch -> patch.variable,
                    patch -> idle.test(patch)
                            ? 0
                            : Upward.sum(ofOffset.applyAsDouble(patch), 2 * arithmetic.unit() * arithmetic.unit()));
        });
    }

    private Block block(Span fractions, BiFunction<Sheet, Rigor, TrackedPair> fraction) {
        boolean direct = use.isFloat() && use.goal() > 0x1p-27;
        String name = base.logarithm.name()
                + (direct ? " by a polynomial in f" : " by a polynomial in f/(2 + f)")
                + (scale.exponent().is(0) ? ", for the argument 1 + f" : ", for the argument 2^e*(1 + f)");
        // Under a floor the kernel's values, which are below 1/2, may have a greater relative error.
        double ease = Math.max(1, 2 * use.need().floor());
        return use.cheapest(Application.HIGHEST_LEVEL, asked -> {
            Sheet sheet = new Sheet(arithmetic, exponents.size(), choice -> fractions);
            Rigor rigor = new Rigor(asked.level(), Math.min(0x1p-6, asked.allowed() * ease));
            TrackedPair f = fraction.apply(sheet, rigor);
            TrackedPair small = (direct ? direct(f, rigor) : byQuotient(f, fractions, rigor)).named("log");
            return new Application.Draft(name, scale.exponent().is(0) ? small : withExponent(small, rigor));
        });
    }

    private TrackedPair direct(TrackedPair f, Rigor rigor) {
        Kernel kernel = new Kernel(
                base.logarithm.name() + "(1 + f)",
                bits -> Formula.VARIABLE.apply(Analytic.LOG1P).divide(naturalLogarithm(bits)),
                new Span(-0x1.2dp-2, 0x1.a9p-2),
                base == Base.E ? Kernel.Skeleton.of(Parity.NONE, 0, 1) : Kernel.Skeleton.of(Parity.NONE, 0));
        return kernel.at(f, rigor.isPlain() ? rigor : new Rigor(rigor.level() + 1, rigor.allowed()));
    }

    private TrackedPair byQuotient(TrackedPair f, Span fractions, Rigor rigor) {
        Sheet sheet = f.high().sheet;
        Kernel kernel = Kernel.around(
                base.logarithm.name() + "((1 + s)/(1 - s))",
                bits -> Formula.VARIABLE
                        .apply(Analytic.ATANH)
                        .multiply(Formula.of(Real.of(2, bits)))
                        .divide(naturalLogarithm(bits)),
                Math.max(-fractions.low() / (2 + fractions.low()), fractions.high() / (2 + fractions.high())),
                base == Base.E ? Kernel.Skeleton.of(Parity.ODD, 0, 2) : Kernel.Skeleton.of(Parity.ODD));
        return kernel.at(
                rigor.divide(f, rigor.addSmaller(sheet.constant(2).asPair(), f)).named("s"), rigor);
    }

    private Formula naturalLogarithm(int bits) {
        return Formula.of(
                base == Base.E
                        ? Real.of(1, bits)
                        : Analytic.LOG.value().apply(Real.of(base == Base.TWO ? 2 : 10, bits)));
    }

    private TrackedPair withExponent(TrackedPair small, Rigor rigor) {
        Sheet sheet = small.high().sheet;
        Tracked e = sheet.exact(
                        arithmetic.exponents().toFloating(scale.exponent()), patch -> exponents.get(patch.choice))
                .named("e");
        Ball step = base.ofTwo();
        if (rigor.isPlain() && (base == Base.TWO || use.goal() > 8 * arithmetic.unit())) {
            return e.multiplyAdd(sheet.rounded(step), small.plain()).asPair();
        }
        int exponentBits = Math.getExponent((double) Math.max(1, Math.max(-scale.least(), scale.greatest()))) + 1;
        double head = BinaryFormat.shortDoubles(Math.max(1, use.format().bits() - exponentBits))
                .round(step.mantissa(), step.exponent(), BinaryFormat.Rounding.NEAREST);
        Tracked rest = sheet.rounded(step.subtract(Ball.ofDouble(head, 64)));
        if (rigor.isPlain()) {
            Tracked minor = e.multiplyAdd(rest, small.plain());
            return (arithmetic.fused()
                            ? e.multiplyAdd(sheet.constant(head), minor)
                            : e.multiplyShort(sheet.constant(head)).add(minor))
                    .asPair();
        }
        TrackedPair sum = e.multiplyShort(sheet.constant(head)).exactSumWithSmaller(small.high());
        return new TrackedPair(sum.high(), e.multiplyAdd(rest, sum.low()).add(small.low()));
    }
}
