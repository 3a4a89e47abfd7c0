package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import dev.mathconst.generator.synthesis.proof.Span;
import java.util.function.UnaryOperator;

/** Steps that read and make the exponents of floating numbers through their bits. Integers are as wide as the numbers. */
final class Exponents {
    /**
     * A number as {@code fraction * 2^exponent}.
     *
     * @param place an integer whose fraction bits count the numbers from the least possible fraction to this one
     */
    record Parted(Working fraction, Working.Scale scale, Step place) {}

    private final MachineType type;
    private final FloatType format;

    Exponents(MachineType type) {
        this.type = type;
        this.format = type.format();
    }

    Step integer(long value) {
        return type == MachineType.FLOAT
                ? Step.constant(MachineType.INT, (long) (int) value)
                : Step.constant(MachineType.LONG, value);
    }

    static Step shift(Step bits, Operation direction, int count) {
        return bits.apply(direction, Step.constant(MachineType.INT, count));
    }

    long bitsOf(double value) {
        return type == MachineType.FLOAT ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
    }

    /**
     * A sum with this number is rounded to an integer, which its lowest bits then hold. That works for terms below a quarter
     * of it.
     */
    double shifter() {
        return Math.scalb(3.0, format.bits() - 2);
    }

    /** The integer that a sum with a shifter holds, divided by two to a power and rounded down. */
    Step heldBy(Step shifted, double shifter, int power) {
        Step bits = power == 0 ? shifted.bitCast() : shift(shifted.bitCast(), Operation.SHIFT_RIGHT, power);
        return bits.subtract(integer(bitsOf(shifter) >> power));
    }

    /** A small integer as a floating number. Processors before AVX-512 cannot convert a vector of longs. */
    Step toFloating(Step whole) {
        return type == MachineType.FLOAT
                ? whole.convert(type)
                : whole.add(integer(bitsOf(shifter()))).bitCast().subtract(Step.constant(type, shifter()));
    }

    /** Two to a power that keeps it normal. */
    Step powerOfTwo(Step exponent) {
        // Subtracting the bias and adding it again can be left out, and so can bits that the shift drops.
        long kept = 4L * (format.maxExponent() + 1) - 1;
        boolean held = exponent.operation() == Operation.SUBTRACT
                && exponent.operand(1).isConstant()
                && (exponent.operand(1).values().get(0).longValue() & kept) == format.maxExponent();
        Step biased = held ? exponent.operand(0) : exponent.add(integer(format.maxExponent()));
        return shift(biased, Operation.SHIFT_LEFT, format.bits() - 1).bitCast();
    }

    /** Two to minus a power that keeps it normal. */
    Step inversePowerOfTwo(Step exponent) {
        return shift(integer(format.maxExponent()).subtract(exponent), Operation.SHIFT_LEFT, format.bits() - 1)
                .bitCast();
    }

    /** Multiplies by two to a power: in one product if that is a normal number, else in two, of which only the last rounds. */
    UnaryOperator<Step> scaling(Working.Scale scale) {
        Step exponent = scale.exponent();
        if (exponent.is(0)) {
            return value -> value;
        }
        if (scale.least() >= format.minExponent() && scale.greatest() <= format.maxExponent()) {
            Step power = powerOfTwo(exponent).named("scale");
            return value -> value.multiply(power);
        }
        if (scale.least() < 2 * format.minExponent()) {
            exponent = exponent.apply(Operation.MAX, integer(2L * format.minExponent()));
        }
        if (scale.greatest() > 2 * format.maxExponent()) {
            exponent = exponent.apply(Operation.MIN, integer(2L * format.maxExponent()));
        }
        Step half = shift(exponent, Operation.SHIFT_RIGHT, 1).named("half");
        Step first = powerOfTwo(half).named("scale");
        Step second = powerOfTwo(exponent.subtract(half)).named("scale");
        return value -> value.multiply(first).multiply(second);
    }

    /**
     * Parts a number that is not zero, and whose high part has one of these sizes. The size of the fraction's high part
     * lies from {@code start} to twice that. The low part loses at most the least subnormal number.
     */
    Parted part(Working number, Span sizes, double start, boolean positive) {
        int fractionBits = format.bits() - 1;
        Working normal = number.with(null);
        Step lift = integer(0);
        if (sizes.low() < format.leastNormal()) {
            Step high = number.high();
            Step subnormal = (positive ? high : high.apply(Operation.ABS))
                    .apply(Operation.LESS, high.constant(format.leastNormal()))
                    .named("subnormal");
            Step factor = subnormal.select(high.constant(Math.scalb(1.0, format.bits() + 1)), high.constant(1));
            normal = normal.map(each -> each.multiply(factor));
            lift = subnormal.select(integer(format.bits() + 1L), lift);
        }
        Step bits = normal.high().bitCast().named("bits");
        Step size = positive ? bits : normal.high().apply(Operation.ABS).bitCast();
        Step place = size.subtract(integer(bitsOf(start))).named("place");
        Step exponent = shift(place, Operation.SHIFT_RIGHT, fractionBits).named("exponent");
        Step fraction = bits.subtract(shift(exponent, Operation.SHIFT_LEFT, fractionBits))
                .bitCast()
                .named("fraction");
        int least = exponentOf(Math.max(sizes.low(), format.leastNormal()), start);
        int greatest = exponentOf(Math.min(Math.max(sizes.high(), 1), format.greatest()), start);
        Step low = normal.low();
        if (low != null) {
            low = -greatest >= format.minExponent()
                    ? low.multiply(inversePowerOfTwo(exponent))
                    : scaling(new Working.Scale(exponent.apply(Operation.NEGATE), -greatest, -least, 0))
                            .apply(low);
        }
        Working.Scale scale = lift.is(0)
                ? new Working.Scale(exponent, least, exponentOf(Math.min(sizes.high(), format.greatest()), start), 1)
                : new Working.Scale(exponent.subtract(lift).named("exponent"), least - format.bits() - 2, greatest, 1);
        return new Parted(new Working(fraction, low, number.lowShare(), null), scale, place);
    }

    /** The power of two that takes a normal number to between {@code start} and twice that. */
    static int exponentOf(double size, double start) {
        return (int) ((Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(start)) >> 52);
    }

    /** An exponent of zero. */
    Working.Scale none(int spread) {
        return new Working.Scale(integer(0), 0, 0, spread);
    }

    /** The scale of a product, or for a sign of -1 that of a quotient. */
    Working.Scale combine(Working.Scale a, Working.Scale b, int sign, int spread) {
        Step exponent = b.exponent().is(0)
                ? a.exponent()
                : sign < 0
                        ? a.exponent().subtract(b.exponent())
                        : a.exponent().is(0) ? b.exponent() : a.exponent().add(b.exponent());
        return sign < 0
                ? new Working.Scale(exponent, a.least() - b.greatest(), a.greatest() - b.least(), spread)
                : new Working.Scale(exponent, a.least() + b.least(), a.greatest() + b.greatest(), spread);
    }

    /** The sign bit of a number, with the other bits clear. */
    Step signOf(Step number) {
        return number.bitCast().apply(Operation.AND, integer(bitsOf(-0.0))).named("sign");
    }

    /** The lowest bit of an integer, moved to the place of the sign. */
    Step parityAsSign(Step whole) {
        return shift(whole, Operation.SHIFT_LEFT, type == MachineType.FLOAT ? Integer.SIZE - 1 : Long.SIZE - 1)
                .named("sign");
    }

    /** A pair is multiplied by 1 or -1, since bulk code pays for each step on bits. */
    Working flipped(Working number, Step sign) {
        if (!number.isPair()) {
            return number.map(part -> part.bitCast().apply(Operation.XOR, sign).bitCast());
        }
        Step factor = sign.apply(Operation.OR, integer(bitsOf(1))).bitCast().named("sign");
        return number.map(part -> part.multiply(factor));
    }
}
