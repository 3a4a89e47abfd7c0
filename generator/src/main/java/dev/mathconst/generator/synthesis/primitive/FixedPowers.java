package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.synthesis.approximation.Parity;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A fixed real power y of a positive argument. */
final class FixedPowers {
    private static final int LARGEST_DENOMINATOR = 30;

    /** Beyond this size of y, the polynomial for the fraction's power is too long to pay. */
    private static final int LARGEST_RATIO = 6;

    private FixedPowers() {}

    static Block power(Real exponent, Application use) {
        Block general = byLogarithm(exponent, use);
        Rational y = exponent.exact();
        boolean simple = y != null
                && y.signum() != 0
                && y.denominator().compareTo(BigInteger.valueOf(LARGEST_DENOMINATOR)) <= 0
                && Math.abs(y.toDouble()) <= LARGEST_RATIO;
        return simple ? use.cheaper(general, ofFraction(Objects.requireNonNull(y), use)) : general;
    }

    /**
     * For {@code y = p/q} and {@code x = 2^e * (1 + f)}, the power is {@code 2^k * 2^(r/q) * (1 + f)^y}, where {@code e * p
     * = k * q + r}. The cases of the sheet are the values of r.
     */
    private static Block ofFraction(Rational y, Application given) {
        Application use = given.with(
                given.need().asking(given.need().relative(), given.need().pair()));
        Arithmetic arithmetic = use.arithmetic();
        Exponents integers = arithmetic.exponents();
        Exponents.Parted parted = use.parted(LogarithmReduction.START);
        int p = y.numerator().intValueExact();
        int q = y.denominator().intValueExact();
        Span exponents = new Span(parted.scale().least(), parted.scale().greatest()).multiply(Span.of(y.toDouble()));
        if (exponents.greatest() * q * arithmetic.unit() > 0x1p-6) {
            return use.none();
        }
        // Under that limit k is so near e * y that the whole number r is at most q/2.
        Step e = integers.toFloating(parted.scale().exponent()).named("e");
        double shifter = integers.shifter() + use.format().maxExponent();
        Step shifted =
                e.multiply(e.constant(y.toDouble())).add(e.constant(shifter)).named("shifted");
        Step r = (p == 1 ? e : e.multiply(e.constant(p)))
                .subtract(shifted.subtract(e.constant(shifter)).multiply(e.constant(q)));
        int rows = 2 * Integer.highestOneBit(q);
        int middle = q / 2;
        Step place = r.add(e.constant(integers.shifter() + middle)).bitCast();
        Step row = place.apply(Operation.AND, place.constant(rows - 1))
                .convert(MachineType.INT)
                .named("row");
        List<Ball> roots = IntStream.range(0, rows)
                .mapToObj(j -> Analytic.EXP2
                        .value()
                        .apply(Real.of(Rational.of(j - middle, q), 128))
                        .ball())
                .toList();
        Working.Scale scale = new Working.Scale(
                integers.heldBy(shifted, shifter, 0).named("exponent"),
                (int) Math.ceil(exponents.low() - 0.6),
                (int) Math.floor(exponents.high() + 0.6),
                LARGEST_RATIO);
        Kernel kernel = new Kernel(
                "(1 + f)^(" + y + ")",
                bits -> Formula.VARIABLE.add(Formula.of(Real.of(1, bits))).apply(Analytic.power(Real.of(y, bits))),
                LogarithmReduction.FRACTIONS.plusMinus(0x1p-10),
                Kernel.Skeleton.of(Parity.NONE, 1));
        return use.cheapest(3, rigor -> {
            Sheet sheet = new Sheet(arithmetic, 2 * middle + 1, choice -> LogarithmReduction.FRACTIONS);
            TrackedPair power = rigor.normalized(kernel.at(LogarithmReduction.excess(sheet, parted.fraction()), rigor));
            TrackedPair root = rigor.isPlain()
                    ? sheet.rounded(row, "ROOTS", roots, patch -> patch.choice).asPair()
                    : sheet.twoParts(row, "ROOTS", roots, patch -> patch.choice);
            return new Application.Draft(
                    "a power as 2^k times a root of 2 times a polynomial",
                    rigor.multiply(power.named("power"), root),
                    number -> number.with(scale));
        });
    }

    /** {@code exp(y * log(x))}. The absolute error of the product is the relative error of the result. */
    private static Block byLogarithm(Real exponent, Application use) {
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
