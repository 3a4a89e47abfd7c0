package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Builds the block of a primitive for an argument and a need: the cheapest design that meets the need, or else the most
 * accurate one. The block states what was proven. There is none if the range leaves the function's domain, or if no design
 * covers it. An argument outside the range gives a meaningless number, but no exception.
 */
public final class Primitives {
    private record TemplateKey(Object function, Template.ArgumentForm argument, Need need, Arithmetic arithmetic) {}

    /** A range may pass a break by this part of it, since each method has that much room. */
    private static final double OVERLAP = 0x1p-10;

    /** The cost from which a block in floats is compared with one in doubles. */
    private static final int DEAR = 60;

    private static final ProcessCache<TemplateKey, Template> TEMPLATES = new ProcessCache<>();

    private Primitives() {}

    public static Optional<Block> apply(Primitive function, Working argument, Need need, Arithmetic arithmetic) {
        return Optional.of(block(function, argument, need, arithmetic)).filter(Primitives::isBounded);
    }

    /** A fixed real power of a positive argument. */
    public static Optional<Block> power(Working argument, Real exponent, Need need, Arithmetic arithmetic) {
        if (!(0 <= need.from() && need.from() <= need.to())) {
            return Optional.empty();
        }
        Ball ball = exponent.ball();
        List<Object> function =
                List.of(ball.mantissa(), ball.exponent(), ball.radius().toDouble(), String.valueOf(exponent.exact()));
        Block block = Rational.HALF.equals(exponent.exact())
                        && (argument.isScaled() || need.from() >= arithmetic.least())
                        && need.to() <= arithmetic.greatest()
                ? arithmetic.sqrt(argument, need.pair() && need.relative() < 2 * arithmetic.unit())
                : kept(function, prepared(argument, need, arithmetic), use -> FixedPowers.power(exponent, use));
        return Optional.of(block).filter(Primitives::isBounded);
    }

    /** The real n-th root of an argument that is not zero. */
    public static Optional<Block> root(Working argument, int n, Need need, Arithmetic arithmetic) {
        Application use = new Application(argument, need, arithmetic);
        Application size = n % 2 == 0 ? use : use.ofSize();
        return power(size.argument(), Real.of(Rational.of(1, n), Base.BITS), size.need(), arithmetic)
                .map(use::restoreSign);
    }

    private static boolean isBounded(Block block) {
        return block.relative() < 0.25;
    }

    /** With an infinite bound if there is none. */
    static Block block(Primitive function, Working argument, Need need, Arithmetic arithmetic) {
        Working.Scale scale = argument.scale();
        boolean unscale =
                scale != null && (!function.takesScaled() || scale.exponent().is(0));
        Application use = prepared(unscale ? arithmetic.unscaled(argument).value() : argument, need, arithmetic);
        Span domain = function.domain();
        if (!(domain.low() <= need.from() && need.from() <= need.to() && need.to() <= domain.high())
                || function.isPoleAlone(need)
                || (unscale && function == Primitive.ERFC_INV && need.from() < arithmetic.least())) {
            return use.none();
        }
        Block block = kept(function, use, each -> acrossBreaks(function, each));
        // What underflow takes from the argument is far below the error at the floor.
        return unscale ? block.worsened(block.relative() / 256) : block;
    }

    private static Application prepared(Working argument, Need need, Arithmetic arithmetic) {
        double greatest = arithmetic.type().format().greatest();
        Need finite = argument.isScaled()
                ? need
                : need.on(
                        Math.max(-greatest, Math.min(greatest, need.from())),
                        Math.max(-greatest, Math.min(greatest, need.to())));
        return new Application(arithmetic.normalized(argument), finite, arithmetic);
    }

    private static Block kept(Object function, Application use, Function<Application, Block> design) {
        Template.ArgumentForm form = Template.ArgumentForm.of(use.argument());
        return TEMPLATES
                .get(new TemplateKey(function, form, use.need(), use.arithmetic()), () -> {
                    Working placeholder = form.placeholder(use.arithmetic());
                    Application general = new Application(placeholder, use.need(), use.arithmetic());
                    Block block = design.apply(general);
                    return new Template(placeholder, use.isFloat() ? orInDoubles(block, general, design) : block);
                })
                .on(use.argument());
    }

    /** Floats give way to doubles where they cannot meet the goal, or only in long runs of pairs. */
    private static Block orInDoubles(Block block, Application use, Function<Application, Block> design) {
        if (!(block.relative() <= use.goal())) {
            return use.cheaper(block, inDoubles(use, design));
        }
        if (use.arithmetic().fused() || use.cost(block) < DEAR) {
            return block;
        }
        Block wide = inDoubles(use, design);
        // The cost counts a step in doubles twice, which holds only in vectorized loops.
        return wide.relative() <= use.goal() && 4 * use.cost(wide) < 5 * use.cost(block) ? wide : block;
    }

    private static Block inDoubles(Application use, Function<Application, Block> design) {
        Working x = use.argument();
        Need need = use.need();
        double unit = use.arithmetic().unit();
        boolean rest = need.pair() && use.goal() < 1.2 * unit;
        Arithmetic wide = new Arithmetic(MachineType.DOUBLE, use.arithmetic().fused());
        Working widened = converted(x, MachineType.DOUBLE, MachineType.LONG);
        Step low = widened.low();
        Block block = design.apply(new Application(
                low == null ? widened : wide.exactSum(widened.high(), low).with(widened.scale()),
                new Need(
                        need.from(), need.to(), 0.99 * (use.goal() - (rest ? unit * unit : unit)), need.floor(), false),
                wide));
        Working result = block.value();
        Working.Scale scale = result.scale();
        if (!isBounded(block) || (scale != null && scale.spread() > 32)) {
            return use.none();
        }
        Working narrow = converted(result, MachineType.FLOAT, MachineType.INT);
        if (rest) {
            Step lost = result.high().subtract(narrow.high().convert(MachineType.DOUBLE));
            narrow = new Working(narrow.high(), lost.convert(MachineType.FLOAT), unit, narrow.scale());
        }
        double floor = scale == null ? Math.max(block.floor(), use.arithmetic().least()) : 0;
        return new Block(narrow, block.name() + ", in doubles", block.relative(), floor, 0)
                .worsened(rest ? unit * unit : unit);
    }

    private static Working converted(Working number, MachineType floating, MachineType whole) {
        Working.Scale scale = number.scale();
        return number.map(part -> part.convert(floating))
                .with(
                        scale == null
                                ? null
                                : new Working.Scale(
                                        scale.exponent().convert(whole),
                                        scale.least(),
                                        scale.greatest(),
                                        scale.spread() + 1));
    }

    private static Block acrossBreaks(Primitive function, Application use) {
        Need need = use.need();
        List<Double> breaks = function.hasGeneralMethod()
                ? List.of()
                : function.breaks(use.arithmetic().type());
        if (function.parity() != Parity.NONE && !breaks.isEmpty() && need.from() < breaks.get(0) * (1 + OVERLAP)) {
            Block block = acrossBreaks(function, use.ofSize());
            return function.parity() == Parity.ODD ? use.restoreSign(block) : block;
        }
        for (double place : breaks) {
            double room = Math.min(Math.abs(place), function.domain().high() - place) * OVERLAP;
            double beyond = Math.abs(place) * 2 * use.argument().lowShare();
            if (need.from() < place - Math.max(room, beyond) && place + Math.max(room, beyond) < need.to()) {
                Block below = acrossBreaks(function, use.on(need.from(), place + beyond));
                Block above = acrossBreaks(function, use.on(place - beyond, need.to()));
                Step high = use.argument().high();
                Step mask = high.apply(Operation.LESS, high.constant(place));
                return use.arithmetic().select(mask, below, above);
            }
        }
        Block block = function.design(use);
        // A design of several blocks may miss narrowly, since their errors only add up at the end.
        boolean near = block.relative() > use.goal() && block.relative() < 2 * use.goal();
        return near ? use.cheaper(block, function.design(use.asking(0.7 * use.goal() / block.relative()))) : block;
    }
}
