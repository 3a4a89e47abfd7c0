package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** The hyperbolic functions from exponentials, and their inverses from logarithms, by identities that do not cancel. */
final class Hyperbolics {
    /** From here on {@code exp(-x)} is too small to matter beside {@code exp(x)}. */
    static final double ONE_SIDED = 32;

    private static final SmoothKernel TANH = new SmoothKernel(Analytic.TANH, Parity.ODD, 2, 18);

    private Hyperbolics() {}

    /** From here on both inverses are {@code log(2 * x)}. */
    static double logarithmic(MachineType type) {
        return type == MachineType.FLOAT ? 0x1p20 : 0x1p42;
    }

    /** {@code (E + E/(E + 1))/2} for {@code E = expm1(x)}, where x is not negative. */
    static Block sinh(Application use) {
        return use.need().from() > 0.99 * ONE_SIDED
                ? halfExp(use)
                : ofInner(Primitive.SINH, use, (e, rigor) -> {
                    TrackedPair one = e.high().sheet.constant(1).asPair();
                    return halved(rigor.add(e, rigor.divide(e, rigor.add(e, one))));
                });
    }

    /** {@code (E + 1/E)/2} for {@code E = exp(x)}, where x is not negative. */
    static Block cosh(Application use) {
        return use.need().from() > 0.99 * ONE_SIDED
                ? halfExp(use)
                : ofInner(
                        Primitive.COSH,
                        use,
                        (e, rigor) -> halved(rigor.add(
                                e, rigor.divide(e.high().sheet.constant(1).asPair(), e))));
    }

    private static TrackedPair halved(TrackedPair number) {
        return number.scaled(number.high().sheet.constant(0.5));
    }

    private static Block halfExp(Application use) {
        Block exp = Exponentials.exp(Base.E, use.asking(0.99));
        return exp.with(use.arithmetic().scales().shifted(exp.value(), -1))
                .worsened(0x1p-90)
                .named("half of " + exp.name());
    }

    /** {@code E/(E + 2)} for {@code E = expm1(2 * x)}, or a direct fit. */
    static Block tanh(Application given) {
        // For a negative x the quotient doubles the error of E, which a tight goal cannot bear.
        if (given.need().from() < 0 && given.goal() < given.arithmetic().unit()) {
            return given.restoreSign(tanh(given.ofSize()));
        }
        // 1 - tanh(x) is below 2 * exp(-2 * x).
        double saturated = Math.ceil(StrictMath.log(256 / given.goal())) / 2;
        Application use = given.clamped(-saturated, saturated);
        Application doubled = new Application(
                use.argument().map(part -> part.add(part)),
                use.need().on(2 * use.need().from(), 2 * use.need().to()),
                use.arithmetic());
        Block block = ofInner(
                Primitive.TANH,
                doubled.asking(0.99),
                (e, rigor) ->
                        rigor.divide(e, rigor.add(e, e.high().sheet.constant(2).asPair())));
        // Without the fused multiply-add only narrow pieces pay, and in doubles a quotient does at a loose goal.
        if (use.goal() < 6 * use.arithmetic().unit()
                ? use.arithmetic().fused() || SmoothKernel.isForNarrowPieces(use)
                : !use.isFloat() && use.goal() > 0x1p-36) {
            block = use.cheaper(block, TANH.block(use.asking(0.99)));
        }
        return use.equals(given) ? block : block.worsened(given.goal() / 120);
    }

    /**
     * A function of an exponential E. The variable is E as it was computed. Its error goes to the result at most times
     * the function's condition number, which is at most 1, or {@code 2/(E + 2)} for tanh.
     */
    private static Block ofInner(
            Primitive hyperbolic, Application use, BiFunction<TrackedPair, Rigor, TrackedPair> outer) {
        Primitive inner = hyperbolic == Primitive.COSH ? Primitive.EXP : Primitive.EXPM1;
        Arithmetic arithmetic = use.arithmetic();
        Need need = use.need();
        DoubleUnaryOperator function = inner == Primitive.EXP ? StrictMath::exp : StrictMath::expm1;
        double from = function.applyAsDouble(need.from());
        double to = function.applyAsDouble(need.to());
        Span values = new Span(from - Math.abs(from) / 32, to + Math.abs(to) / 32);
        return use.cheapest(2, asked -> {
            Rigor rigor = asked.level() == 0 ? asked : asked.allowing(asked.level() == 1 ? 1.96 : 1);
            Block block = Primitives.block(inner, use.argument(), rigor.inner(need.from(), need.to()), arithmetic);
            Sheet sheet = new Sheet(arithmetic, values);
            sheet.noteFit(block.relative(), asked.allowed());
            Working e = arithmetic.normalized(arithmetic.unscaled(block.value()).value());
            TrackedPair result = outer.apply(sheet.variable(e), rigor);
            double relative = block.relative() * (1 + 4 * block.relative() + 0x1p-12);
            return new Application.Draft(hyperbolic.keyword() + " from " + block.name(), result.standingFor(patch -> {
                double condition = hyperbolic == Primitive.TANH ? 2 / (patch.variable.low() + 2) : 1;
                return Upward.product(
                        Upward.product(relative, condition),
                        Math.max(result.truth(patch).greatest(), block.floor()));
            }));
        });
    }

    /** {@code log1p(x + x^2/(1 + sqrt(1 + x^2)))}, where x is not negative. */
    static Block asinh(Application use) {
        if (use.need().from() > 0.99 * logarithmic(use.arithmetic().type())) {
            return logOfTwice(use);
        }
        Block sum = forLogarithm(use).cheapest(1, rigor -> {
            Sheet sheet = new Sheet(
                    use.arithmetic(), new Span(use.need().from(), use.need().to()));
            TrackedPair x = rigor.carry(sheet.variable(use.argument()));
            TrackedPair one = sheet.constant(1).asPair();
            TrackedPair square = rigor.multiply(x, x).named("square");
            TrackedPair root = rigor.sqrt(rigor.add(square, one));
            return new Application.Draft("asinh", rigor.add(x, rigor.divide(square, rigor.add(root, one))));
        });
        return log1pOf(sum, use.need().from(), 2 * use.need().to(), use);
    }

    /** {@code log1p(t + sqrt(t * (t + 2)))} for {@code t = x - 1}. */
    static Block acosh(Application given) {
        if (given.need().from() > 0.99 * logarithmic(given.arithmetic().type())) {
            return logOfTwice(given);
        }
        Application use = given.clearOfRootOfZero();
        Arithmetic arithmetic = use.arithmetic();
        Block sum = forLogarithm(use).cheapest(1, rigor -> {
            Sheet sheet = new Sheet(arithmetic, new Span(0, use.need().to()));
            // A plain t is zero, and then so is the result, or at least two units.
            sheet.exclude(patch -> !use.argument().isPair() && patch.variable.high() < arithmetic.unit());
            Block gap = arithmetic.fromOne(use.argument(), !rigor.isPlain());
            TrackedPair t = sheet.variable(gap.with(arithmetic.negate(gap.value())));
            TrackedPair root =
                    rigor.sqrt(rigor.multiply(t, rigor.add(t, sheet.constant(2).asPair())));
            return new Application.Draft("acosh", rigor.add(root, t));
        });
        return log1pOf(sum, use.need().from() - 1, 2 * use.need().to(), use);
    }

    /** {@code log1p(2 * x/(1 - x))/2}. */
    static Block atanh(Application given) {
        Application use = given.ofSize();
        Arithmetic arithmetic = use.arithmetic();
        if (use.argument().isPair() && use.need().to() == 1) {
            return use.none();
        }
        boolean pair = forLogarithm(use).need().pair();
        Block gap = arithmetic.fromOne(use.argument(), pair);
        Block ratio = arithmetic.divide(use.argument().map(part -> part.add(part)), gap.value(), pair);
        // The divisor is about 1 where the dividend is tiny, so underflow costs no more than at the floor.
        Block argument = new Block(
                        ratio.value(),
                        "atanh",
                        Math.max(ratio.relative(), 0x1p10 * arithmetic.unit() * arithmetic.unit()),
                        arithmetic.least(),
                        0)
                .worsened(gap.relative() * 1.001);
        double to = use.need().to();
        Block twice =
                log1pOf(argument, use.need().from(), 2 * to / Math.max(1 - to, arithmetic.unit()), use.asking(0.99));
        Working half = twice.value().map(part -> part.multiply(part.constant(0.5)));
        return given.restoreSign(twice.with(half).worsened(twice.relative() / 256));
    }

    /** What is asked of a logarithm's argument. */
    private static Application forLogarithm(Application use) {
        Need need = use.need();
        boolean pair = use.goal() < 24 * use.arithmetic().unit();
        return use.with(new Need(need.from(), need.to(), use.goal() / (pair ? 64 : 2), need.floor(), pair));
    }

    /** The condition number of log1p is at most 1 for an argument that is not negative. */
    private static Block log1pOf(Block argument, double from, double to, Application use) {
        double inherited = argument.relative() * (1 + 2 * argument.relative() + 0x1p-12);
        double margin = use.arithmetic().least() + inherited * argument.floor();
        Need need = new Need(
                0.9 * from - margin,
                1.1 * to + margin,
                0.999 * use.goal() - inherited,
                use.need().floor(),
                use.need().pair());
        Block log = Primitives.block(Primitive.LOG1P, argument.value(), need, use.arithmetic());
        return new Block(
                        log.value(),
                        argument.name() + " from " + log.name(),
                        log.relative(),
                        Math.max(log.floor(), argument.floor()),
                        0)
                .worsened(inherited);
    }

    /** What is left out is less than {@code 1/x^2}. */
    private static Block logOfTwice(Application use) {
        Need need = use.need();
        return use.cheapest(1, rigor -> {
            Block log = Primitives.block(
                    Primitive.LOG, use.argument(), rigor.inner(need.from(), need.to()), use.arithmetic());
            Sheet sheet = new Sheet(
                    use.arithmetic(), new Span(StrictMath.log(need.from()) - 1, StrictMath.log(need.to()) + 1));
            sheet.noteFit(log.relative(), rigor.allowed());
            TrackedPair sum = rigor.addSmaller(sheet.variable(log), sheet.twoParts(Base.E.ofTwo()));
            return new Application.Draft(
                    "log(2*x) from " + log.name(),
                    sum.standingFor(patch -> 1 / need.from() / need.from() + Double.MIN_NORMAL));
        });
    }
}
