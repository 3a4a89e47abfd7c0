package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.proof.Span;

/** A fixed real power as {@code exp(y * log(x))}. The absolute error of the product is the relative error of the result. */
final class FixedPowers {
    private FixedPowers() {}

    static Block power(Real exponent, Application use) {
        Arithmetic arithmetic = use.arithmetic();
        Need need = use.need();
        Span logarithms = logarithms(use);
        double reach = logarithms.greatest();
        double y = exponent.toDouble();
        double size = Math.abs(y) * reach * 1.001;
        double relative = use.goal() / 2 / size;
        boolean pair = relative < 6 * arithmetic.unit();
        Block factor = arithmetic.constant(exponent, pair);
        if (!(size < 0x1p20) || factor.value().isScaled() || y == 0) {
            return use.none();
        }
        Need ofLog = new Need(
                need.from(), need.to(), Math.min(0x1p-8, relative - (pair ? 0 : 2 * arithmetic.unit())), reach, pair);
        Block log = Primitives.block(Primitive.LOG, use.argument(), ofLog, arithmetic);
        Block product = arithmetic.multiply(arithmetic.normalized(log.value()), factor.value(), pair);
        double absolute = size * Upward.compound(log.relative(), Upward.compound(factor.relative(), product.relative()))
                + arithmetic.least();
        if (!(absolute < 0x1p-5)) {
            return use.none();
        }
        double inherited = absolute * (1 + absolute);
        Span products = logarithms.multiply(Span.of(exponent.ball())).plusMinus(2 * absolute);
        Need ofExp = new Need(products.low(), products.high(), 0.999 * use.goal() - inherited, 0, need.pair());
        Block exp = Primitives.block(Primitive.EXP, product.value(), ofExp, arithmetic);
        return exp.worsened(inherited).named("a power as exp(y*log(x))");
    }

    private static Span logarithms(Application use) {
        Working.Scale scale = use.argument().scale();
        double least = scale == null
                ? StrictMath.log(use.arithmetic().tiniest())
                : (scale.least() - scale.spread() - 1) * StrictMath.log(2);
        double greatest =
                scale == null ? Double.POSITIVE_INFINITY : (scale.greatest() + scale.spread() + 1) * StrictMath.log(2);
        Span logarithms = new Span(
                Math.max(least, StrictMath.log(use.need().from())),
                Math.min(greatest, StrictMath.log(use.need().to())));
        return logarithms.plusMinus(0x1p-20 * (1 + logarithms.greatest()));
    }
}
