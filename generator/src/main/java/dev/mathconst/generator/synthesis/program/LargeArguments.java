package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;
import java.util.stream.Stream;

/** Lowers a polynomial or quotient without an interval, so that no step overflows before its result does. */
final class LargeArguments {
    /** Stands for the exponent of an infinite argument: beyond what any coefficient can make up for. */
    private static final int INFINITE_EXPONENT = 8192;

    private final Step x;
    private final FloatType type;
    private final Piece piece;
    private final Recipe recipe;
    private final boolean fused;

    LargeArguments(Step x, Piece piece, Recipe recipe, boolean fused) {
        this.x = x;
        this.type = x.type().format();
        this.piece = piece;
        this.recipe = recipe;
        this.fused = fused;
    }

    /** Bits kept free below overflow, with those by which compensation scales its operands. */
    static int headroom(FloatType type, boolean compensated) {
        return 4 + (compensated ? type.bits() / 2 + 1 : 0);
    }

    /** Only quotients and compensation need a guard: they would turn an overflow into NaN or zero. */
    MachineFunction around(PolynomialSteps.Quotient near) {
        Coefficients denominator = piece.denominator();
        int room = type.maxExponent() - headroom(type, recipe.compensates());
        int exponent = Integer.MAX_VALUE;
        boolean huge = false;
        for (Coefficients side :
                denominator == null ? List.of(piece.numerator()) : List.of(piece.numerator(), denominator)) {
            int sumBits = 32 - Integer.numberOfLeadingZeros(side.degree());
            for (int power = 0; power <= side.degree(); power++) {
                int left = room - sumBits - Math.max(0, Math.getExponent(side.high(power)) + 1);
                exponent = power == 0 ? exponent : Math.min(exponent, left / power);
                huge |= left < 0;
            }
        }
        if (exponent == Integer.MAX_VALUE || (denominator == null && !recipe.compensates())) {
            return MachineFunction.of(x, near.value(), near.value(), null);
        }
        double limit = Math.scalb(1.0, Math.max(0, exponent));
        Step far = denominator == null ? plain() : reciprocal(denominator);
        Step value = near.value();
        if (huge) {
            Step sound = isFinite(near.numerator()).apply(Operation.AND, isFinite(near.denominator()));
            value = sound.apply(Operation.NOT).select(rescaled(), value).named("Rescaled");
        }
        Step result = x.constant(limit)
                .apply(Operation.LESS, x.apply(Operation.ABS))
                .select(far, value)
                .named("Large");
        return MachineFunction.of(x, near.value(), result, huge ? Guard.NONE : new Guard(0, limit, true));
    }

    private Step plain() {
        Piece rounded = Piece.everywhere(new Coefficients(piece.numerator().high(), List.of()), null);
        return PolynomialSteps.of(x, x, List.of(rounded), Recipe.of(Scheme.HORNER), fused)
                .value();
    }

    /** The quotient in powers of 1/x, where no power can overflow. */
    private Step reciprocal(Coefficients denominator) {
        Step z = x.constant(1).divide(x).named("z");
        Piece reversed = Piece.everywhere(piece.numerator().reversed(), denominator.reversed());
        PolynomialSteps.Quotient ratio = PolynomialSteps.of(
                z, z, List.of(reversed), recipe.compensates() ? recipe : Recipe.of(Scheme.HORNER), fused);
        // One factor at a time, so the value moves steadily toward the result and cannot leave the range before it.
        int excess = piece.numerator().degree() - denominator.degree();
        Step value = ratio.value();
        for (int i = 0; i < Math.abs(excess); i++) {
            value = value.named("p").apply(excess > 0 ? Operation.MULTIPLY : Operation.DIVIDE, x);
        }
        if (!isSpreadWidely(denominator)) {
            return value;
        }
        Step sound = isFinite(ratio.value()).apply(Operation.AND, isFinite(ratio.denominator()));
        if (excess > 0) {
            Step normal = x.constant(type.leastNormal())
                    .apply(Operation.AT_MOST, ratio.value().apply(Operation.ABS));
            sound = sound.apply(
                    Operation.AND, normal.apply(Operation.OR, ratio.numerator().apply(Operation.EQUAL, x.constant(0))));
        }
        return sound.apply(Operation.NOT).select(rescaled(), value).named("Rescaled");
    }

    /** Whether the ratio of the two sums could leave the range, if one of them cancels to its last bit. */
    private boolean isSpreadWidely(Coefficients denominator) {
        var exponents = Stream.concat(piece.numerator().high().stream(), denominator.high().stream())
                .filter(c -> c != 0)
                .mapToInt(c -> Math.getExponent(c))
                .summaryStatistics();
        return Math.max(0, exponents.getMax()) - Math.min(0, exponents.getMin())
                > type.maxExponent() - 2 * type.bits() - 12;
    }

    private Step isFinite(Step value) {
        return value.apply(Operation.ABS).apply(Operation.AT_MOST, x.constant(type.greatest()));
    }

    /** The slow way: in double, with x = m 2^e and each side scaled so that its greatest term is about m^k. */
    private Step rescaled() {
        Step wide = x.convert(MachineType.DOUBLE).named("wide");
        Step own = wide.apply(Operation.EXPONENT).named("own");
        Step infinite = own.constant(Double.MAX_EXPONENT).apply(Operation.LESS, own);
        Step e = infinite.select(own.constant(INFINITE_EXPONENT), own).named("e");
        Step m = wide.apply(Operation.SCALE, own.apply(Operation.NEGATE))
                .apply(Operation.MIN, wide.constant(2))
                .apply(Operation.MAX, wide.constant(-2))
                .named("m");
        Step upper = greatestTerm(piece.numerator(), e, "upper");
        Step value = sum(piece.numerator(), m, e, upper, "p");
        Coefficients denominator = piece.denominator();
        if (denominator != null) {
            Step lower = greatestTerm(denominator, e, "lower");
            value = value.divide(sum(denominator, m, e, lower, "q"));
            upper = upper.subtract(lower);
        }
        return value.apply(Operation.SCALE, upper).convert(x.type());
    }

    private static Step greatestTerm(Coefficients side, Step e, String name) {
        Step top = e.multiply(e.constant(side.degree())).add(e.constant(Math.getExponent(side.high(side.degree()))));
        for (int power = side.degree() - 1; power >= 0; power--) {
            if (side.high(power) != 0) {
                Step size = e.constant(Math.getExponent(side.high(power)));
                top = top.named(name)
                        .apply(
                                Operation.MAX,
                                power == 0
                                        ? size
                                        : e.multiply(e.constant(power)).add(size));
            }
        }
        return top.named(name);
    }

    private static Step sum(Coefficients side, Step m, Step e, Step top, String name) {
        TermBuilder terms = new TermBuilder(m, e, false);
        Step sum = terms.zero;
        for (int power = side.degree(); power >= 0; power--) {
            Step shift = power == 0
                    ? top.apply(Operation.NEGATE)
                    : e.multiply(e.constant(power)).subtract(top);
            Step term = side.high(power) == 0
                    ? terms.zero
                    : m.constant(side.high(power)).apply(Operation.SCALE, shift);
            sum = terms.multiplyAddPresent(sum, m, term).named(name);
        }
        return sum;
    }
}
