package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.Objects;
import java.util.function.BiFunction;

/** The part of {@link Arithmetic} that carries exponents, and keeps the fractions far from overflow and underflow. */
record ScaledArithmetic(Arithmetic arithmetic) {
    /** The widest spread of a scaled value. The product of two such is still above {@link Arithmetic#least}. */
    private int widestSpread() {
        return arithmetic.type() == MachineType.FLOAT ? 36 : 300;
    }

    Working scaled(Working number, double leastSize, double greatestSize) {
        if (number.isScaled()) {
            return number;
        }
        int spread = Math.max(-Math.getExponent(leastSize), Math.getExponent(greatestSize) + 1) + 1;
        if (spread <= widestSpread() / 2) {
            return number.with(arithmetic.exponents().none(spread));
        }
        Step low = number.low();
        Working honest =
                low != null && leastSize < arithmetic.least() ? arithmetic.exactSum(number.high(), low) : number;
        Span sizes = low == null ? new Span(leastSize, greatestSize) : new Span(leastSize / 2, greatestSize * 2);
        Exponents.Parted parted = arithmetic.exponents().part(honest, sizes, 1, false);
        return parted.fraction().with(parted.scale());
    }

    /** For a number of any size. */
    Working scaled(Working number) {
        double size = number.high().isConstant()
                ? Math.abs(number.high().values().get(0).doubleValue())
                : 0;
        return size > 0 ? scaled(number, size / 2, 2 * size) : scaled(number, 0, Double.POSITIVE_INFINITY);
    }

    /** A scaled number times a power of two. Anything else, which stands for no result, stays as it is. */
    Working shifted(Working number, int power) {
        Working.Scale scale = number.scale();
        Working.Scale shift = new Working.Scale(arithmetic.exponents().integer(power), power, power, 0);
        return scale == null ? number : number.with(arithmetic.exponents().combine(scale, shift, 1, scale.spread()));
    }

    /** Gives a fraction its scale, and takes the fraction's own exponent out if it may have strayed too far. */
    private Working rescaled(Working fraction, Working.Scale scale, boolean cancelled) {
        if (scale.spread() <= widestSpread() && !cancelled) {
            return fraction.with(scale);
        }
        Span sizes = new Span(cancelled ? 0 : Math.scalb(1.0, -scale.spread()), Math.scalb(1.0, scale.spread()));
        Exponents.Parted parted = arithmetic.exponents().part(fraction, sizes, 1, false);
        return parted.fraction().with(arithmetic.exponents().combine(scale, parted.scale(), 1, 1));
    }

    /** A term that the alignment makes underflow is far below the other's low part. */
    Block add(Working left, Working right, boolean pair, double cancellation) {
        Working a = scaled(left);
        Working b = scaled(right);
        Working.Scale first = Objects.requireNonNull(a.scale());
        Working.Scale second = Objects.requireNonNull(b.scale());
        Step top = first.exponent().apply(Operation.MAX, second.exponent()).named("exponent");
        BiFunction<Working, Working.Scale, Working> aligned = (number, scale) -> {
            Step power = arithmetic
                    .exponents()
                    .powerOfTwo(scale.exponent()
                            .subtract(top)
                            .apply(
                                    Operation.MAX,
                                    arithmetic
                                            .exponents()
                                            .integer(arithmetic.type().format().minExponent())))
                    .named("scale");
            return number.with(null).map(part -> part.multiply(power));
        };
        Block sum = arithmetic.add(
                aligned.apply(a, first), aligned.apply(b, second), pair, new Arithmetic.Addends(cancellation, false));
        boolean cancels = !(cancellation < 1 << 10);
        int spread = Math.max(first.spread(), second.spread()) + (cancels ? 1 : Math.getExponent(cancellation) + 3);
        Working fraction = sum.value();
        if (cancels && fraction.isPair()) {
            fraction = arithmetic.exactSum(fraction.high(), Arithmetic.lowOrZero(fraction));
        }
        Working.Scale scale = new Working.Scale(
                top, Math.max(first.least(), second.least()), Math.max(first.greatest(), second.greatest()), spread);
        double lost = Math.scalb(4 * arithmetic.type().format().leastNormal(), first.spread() + second.spread());
        return new Block(
                rescaled(fraction, scale, cancels),
                "a scaled sum",
                sum.relative(),
                0,
                Upward.sum(sum.ofOperands(), lost));
    }

    /** A product, or for a sign of -1 a quotient, from that operation on the fractions. */
    Block combine(Working first, Working second, int sign, BiFunction<Working, Working, Block> operation) {
        Working a = scaled(first);
        Working b = first.equals(second) ? a : scaled(second);
        Working.Scale left = Objects.requireNonNull(a.scale());
        Working.Scale right = Objects.requireNonNull(b.scale());
        Block block = operation.apply(a.with(null), b.with(null));
        Working.Scale scale = arithmetic.exponents().combine(left, right, sign, left.spread() + right.spread() + 2);
        return new Block(rescaled(block.value(), scale, false), block.name(), block.relative(), 0, 0);
    }

    Block sqrt(Working number, boolean pair) {
        Working.Scale scale = Objects.requireNonNull(number.scale());
        Exponents integers = arithmetic.exponents();
        Step factor = integers.powerOfTwo(scale.exponent().apply(Operation.AND, integers.integer(1)));
        Block root = arithmetic.sqrt(number.with(null).map(part -> part.multiply(factor)), pair);
        Step half = Exponents.shift(scale.exponent(), Operation.SHIFT_RIGHT, 1);
        Working.Scale halved =
                new Working.Scale(half, scale.least() >> 1, scale.greatest() >> 1, scale.spread() / 2 + 2);
        return new Block(root.value().with(halved), root.name(), root.relative(), 0, 0);
    }
}
