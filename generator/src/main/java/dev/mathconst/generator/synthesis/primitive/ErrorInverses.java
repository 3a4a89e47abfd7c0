package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;

/** The inverses of erf and erfc, as the {@link TailInverse} of a logarithm. */
final class ErrorInverses {
    /** Down to this argument one quotient follows erfc_inv. */
    static final double DEEP = 0x1p-23;

    /** It is concave and zero at 0, so its condition number is at most 1. */
    private static final SmoothKernel INVERSE =
            new SmoothKernel(TailInverse.FUNCTION, Parity.NONE, 2, 16, TailInverse::near);

    private ErrorInverses() {}

    /** A function of {@code w = -log(1 - |x|)}. */
    static Block erfInv(Application given) {
        Application use = given.ofSize();
        Need need = use.need();
        Arithmetic arithmetic = use.arithmetic();
        Block log = Primitives.block(
                Primitive.LOG1P,
                arithmetic.negate(use.argument()),
                ofLogarithm(use).on(-need.to(), -need.from()),
                arithmetic);
        double least = Math.max(1 - need.to(), use.argument().isPair() ? arithmetic.tiniest() : arithmetic.unit());
        return given.restoreSign(ofLog(
                log, -StrictMath.log1p(-Math.min(need.from(), 1 - arithmetic.unit())), -StrictMath.log(least), use));
    }

    /** A function of {@code w = -log(q)}, and {@code -erfc_inv(2 - q)} above 1. */
    static Block erfcInv(Application use) {
        Need need = use.need();
        Arithmetic arithmetic = use.arithmetic();
        Working q = use.argument();
        Step high = q.high();
        Working lesser = q;
        double from = need.from();
        double to = need.to();
        if (to > 1) {
            Step mirrored = high.constant(2).subtract(high);
            Step low = q.low();
            lesser = low == null
                    ? Working.of(high.apply(Operation.MIN, mirrored))
                    : arithmetic.select(
                            high.apply(Operation.AT_MOST, high.constant(1)),
                            q,
                            arithmetic.exactSum(mirrored, low.apply(Operation.NEGATE)));
            double margin = 1 + 4 * q.lowShare();
            to = Math.min(1, 2 - from) * margin + 8 * q.lowShare();
            from = Math.min(from, low == null ? Math.max(2 - need.to(), arithmetic.unit()) : 2 - need.to());
        }
        Block log = Primitives.block(
                Primitive.LOG, lesser.named("q"), ofLogarithm(use).on(from, to), arithmetic);
        Block size = ofLog(
                log,
                -StrictMath.log(Math.max(to, arithmetic.tiniest())),
                -StrictMath.log(Math.max(from, arithmetic.tiniest())),
                use);
        return need.to() > 1
                ? size.with(arithmetic.withSignOf(size.value(), high.constant(1).subtract(high)))
                : size;
    }

    private static Need ofLogarithm(Application use) {
        return use.need()
                .asking(use.goal() * 0.4, use.goal() < 8 * use.arithmetic().unit());
    }

    /** From a logarithm whose negative lies between two numbers. */
    private static Block ofLog(Block log, double from, double to, Application use) {
        Arithmetic arithmetic = use.arithmetic();
        if (!(log.relative() < 0x1p-6)) {
            return use.none();
        }
        double inherited = log.relative() * (1 + 2 * log.relative() + 0x1p-12);
        double margin = 2 * log.relative() + 0x1p-20;
        Working w = arithmetic.negate(arithmetic.normalized(log.value())).named("w");
        Need need = use.need().asking(0.999 * use.goal() - inherited, use.need().pair());
        Block block = INVERSE.block(
                new Application(w, need.on(from - Math.abs(from) * margin, to + Math.abs(to) * margin), arithmetic));
        return block.worsened(inherited).named(block.name() + ", where w is a logarithm");
    }
}
