package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;

/** The error function and its complements. */
final class ErrorFunctions {
    /** From here on erfcx is its asymptotic series. */
    static final double ASYMPTOTIC = 28;

    /** The greatest argument of the normal tails. They are below every double there. */
    static final double NORMAL_REACH = 40;

    /** Below this erfcx is {@code 2 * exp(x^2)}, and erfc is 2. */
    static final double ONE_TERM = -8;

    private static final SmoothKernel ERF = new SmoothKernel(ErrorFunction.ERF, Parity.ODD, 2, 7);
    private static final SmoothKernel ERFCX = new SmoothKernel(ErrorFunction.ERFCX, Parity.NONE, 3, 29);

    /** {@code erfcx(x/sqrt(2))}. */
    private static final SmoothKernel NORMAL_ERFCX = new SmoothKernel(
            new Analytic(
                    "erfcx(x/sqrt(2))",
                    x -> ErrorFunction.erfcx(x.multiply(rootOfHalf(x))),
                    s -> ErrorFunction.ERFCX.series().apply(s.multiply(rootOfHalf(s.get(0))))),
            Parity.NONE,
            3,
            NORMAL_REACH);

    private ErrorFunctions() {}

    private static Real rootOfHalf(Real like) {
        return Powers.sqrt(Real.of(Rational.HALF, like.precision()));
    }

    /** Up to here erfc needs no exponent of its own. */
    static double unscaledReach(MachineType type) {
        return type == MachineType.FLOAT ? 8 : 26;
    }

    /** A place beyond which erfc is below a 256th of the goal, since it is below {@code exp(-x^2)}. */
    private static double saturated(Application use) {
        return Math.ceil(8 * Math.sqrt(StrictMath.log(64 / use.goal()))) / 8;
    }

    static Block erf(Application given) {
        Application use = given.clamped(-saturated(given), saturated(given));
        return use.equals(given) ? ERF.block(use) : ERF.block(use.asking(0.99)).worsened(given.goal() / 120);
    }

    /** {@code exp(-x^2) * erfcx(x)}, and {@code 2 - erfc(-x)} for a negative x. If {@code normal}, x is the argument over {@code sqrt(2)}. */
    static Block erfc(Application given, boolean normal) {
        if (given.need().from() >= 0) {
            return positiveErfc(given, normal);
        }
        Arithmetic arithmetic = given.arithmetic();
        Application use = given.clamped(-saturated(given) * (normal ? 1.4375 : 1), Double.POSITIVE_INFINITY);
        boolean pair = use.goal() < 8 * arithmetic.unit();
        Application size = use.ofSize();
        Block positive = positiveErfc(
                size.with(size.need()
                        .asking(0.97 * use.goal() - (pair && use.need().pair() ? 0 : arithmetic.unit()), pair)),
                normal);
        Working small = arithmetic.unscaled(positive.value()).value();
        Working two = Working.of(small.high().constant(2));
        Block large = arithmetic.subtract(two, arithmetic.normalized(small), pair, new Arithmetic.Addends(3.1, true));
        Step x = use.argument().high();
        Working chosen = use.need().to() < 0
                ? large.value()
                : arithmetic.select(x.apply(Operation.LESS, x.constant(0)), large.value(), small);
        // The term is at most the difference. Two more parts in 128 cover the clamp, and underflow above the floor.
        Block block =
                new Block(chosen, positive.name(), positive.relative(), 512 * arithmetic.tiniest() / use.goal(), 0);
        return use.finished(
                block.worsened(large.relative() + 3.1 * large.ofOperands()).worsened(use.goal() / 64));
    }

    private static Block positiveErfc(Application use, boolean normal) {
        if (normal && use.need().to() > NORMAL_REACH) {
            return use.none();
        }
        Arithmetic arithmetic = use.arithmetic();
        boolean pair = use.goal() < 8 * arithmetic.unit();
        double left = 0.99 * use.goal() - (pair && use.need().pair() ? 0 : arithmetic.unit());
        Need ofRest = use.need().asking(0.6 * left, pair);
        Block rest = normal
                ? NORMAL_ERFCX.block(use.with(ofRest))
                : Primitives.block(Primitive.ERFCX, use.argument(), ofRest, arithmetic);
        // A finer table costs nothing more, and leaves a smaller low part for the product to round.
        double ofGaussian = Math.min(left - rest.relative(), use.favorsTables() ? left / 4 : left);
        Block gaussian = expOfSquare(use, normal ? -0.5 : -1, Math.max(ofGaussian, left / 8), pair);
        Working factor = arithmetic.scaled(rest.value(), 0.1 / (1 + use.need().to()), 2);
        Block product = arithmetic.multiply(gaussian.value(), factor, pair);
        Block block = new Block(product.value(), "erfc as exp(-x^2) times " + rest.name(), product.relative(), 0, 0);
        return use.finished(block.worsened(rest.relative()).worsened(gaussian.relative()));
    }

    /** {@code exp(factor * x^2)}, scaled, where the factor is 1, -1 or -1/2. The absolute error of the square is a relative error of the result. */
    private static Block expOfSquare(Application use, double factor, double goal, boolean pair) {
        Arithmetic arithmetic = use.arithmetic();
        Need sizes = use.need().ofSizes();
        double greatest = 1.001 * Math.abs(factor) * sizes.to() * sizes.to() + arithmetic.least();
        Working x = use.argument();
        Block square = arithmetic.multiply(x, x, (x.isPair() ? 3 : 1) * greatest * arithmetic.unit() > goal / 2);
        double absolute = greatest * square.relative() + arithmetic.least();
        if (!(absolute < 0x1p-6)) {
            return use.none();
        }
        Span squares = new Span(Math.abs(factor) * sizes.from() * sizes.from() * 0.96, greatest + absolute);
        squares = factor < 0 ? squares.negate() : squares;
        double inherited = absolute * (1 + absolute);
        Block exp = Primitives.block(
                Primitive.EXP,
                factor == 1 ? square.value() : square.value().map(part -> part.multiply(part.constant(factor))),
                new Need(squares.low(), squares.high(), goal - inherited, 0, pair),
                arithmetic);
        return exp.with(arithmetic.scaled(exp.value(), 0.5, 2)).worsened(inherited);
    }

    static Block erfcx(Application use) {
        Need need = use.need();
        if (need.from() < 0) {
            return negativeErfcx(use);
        }
        return need.from() > 0.99 * ASYMPTOTIC ? asymptotic(use) : ERFCX.block(use);
    }

    /** {@code 2 * exp(x^2) - erfcx(-x)}. The first term is at most twice the result, and the second at most once. */
    private static Block negativeErfcx(Application use) {
        Arithmetic arithmetic = use.arithmetic();
        boolean pair = use.goal() < 12 * arithmetic.unit();
        double left = 0.98 * use.goal() - (pair && use.need().pair() ? 0 : arithmetic.unit());
        Block exp = expOfSquare(use, 1, left / 4, pair);
        Working twice = arithmetic.scales().shifted(exp.value(), 1);
        if (use.need().to() < 0.99 * ONE_TERM) {
            return use.finished(new Block(twice, "erfcx as 2*exp(x^2)", exp.relative(), 0, 0).worsened(0x1p-90));
        }
        Application size = use.ofSize();
        Block rest = ERFCX.block(size.with(size.need().asking(left / 2, pair)));
        Block difference = arithmetic.subtract(
                arithmetic.normalized(arithmetic.unscaled(twice).value()),
                arithmetic.normalized(rest.value()),
                pair,
                new Arithmetic.Addends(3.2, true));
        Block block =
                new Block(difference.value(), "erfcx as 2*exp(x^2) less " + rest.name(), difference.relative(), 0, 0);
        return use.finished(
                block.worsened(3.2 * difference.ofOperands() + 2.001 * exp.relative() + 1.001 * rest.relative()));
    }

    /** DLMF 7.12.1. The terms alternate, and what is left out is less than the first of it. */
    private static Block asymptotic(Application use) {
        Arithmetic arithmetic = use.arithmetic();
        boolean pair = use.goal() < 8 * arithmetic.unit();
        double largest = use.isFloat() ? 0x1p30 : 0x1p60;
        Application near = use.clamped(Double.NEGATIVE_INFINITY, largest);
        Block series = near.with(near.need().asking(use.goal() / 2, pair)).cheapest(1, rigor -> {
            Sheet sheet = new Sheet(
                    arithmetic, new Span(near.need().from(), near.need().to()));
            Tracked x = sheet.variable(near.argument()).leading();
            Tracked z = sheet.constant(-0.5).divide(x.multiply(x)).named("z");
            double ratio = 0.5001 / near.need().from() / near.need().from();
            int terms = 1;
            double next = 3 * ratio * ratio;
            for (; next > rigor.allowed() / 2 && terms < 12; terms++) {
                next *= (2 * terms + 3) * ratio;
            }
            Tracked sum = sheet.constant(1);
            for (int n = terms; n > 1; n--) {
                sum = z.multiply(sheet.constant(2 * n - 1))
                        .multiplyAdd(sum, sheet.constant(1))
                        .named("sum");
            }
            double omitted = next + 1 / (largest * largest);
            return new Application.Draft(
                    "", new TrackedPair(sheet.constant(1), z.multiply(sum)).standingFor(patch -> omitted));
        });
        Block constant =
                arithmetic.constant(Real.of(ErrorFunction.rootPi(Base.BITS).reciprocal()), pair);
        Block product = arithmetic.multiply(series.value(), constant.value(), pair);
        Block quotient = arithmetic.divide(
                arithmetic.scaled(product.value(), 0.5, 1),
                arithmetic.scaled(use.argument(), use.need().from(), use.need().to()),
                pair);
        Block block = new Block(quotient.value(), "erfcx by its asymptotic series", quotient.relative(), 0, 0);
        return use.finished(
                block.worsened(series.relative()).worsened(constant.relative()).worsened(product.relative()));
    }
}
