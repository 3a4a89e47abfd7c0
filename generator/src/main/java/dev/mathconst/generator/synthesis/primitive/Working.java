package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number inside a program: {@code (high + low) * 2^exponent}, where the sum and the product are left unevaluated.
 *
 * @param low null unless this is a pair
 * @param lowShare at least {@code |low / high|}, apart from what underflow adds to the low part
 * @param scale null unless an exponent is kept apart
 */
public record Working(
        Step high,
        @Nullable Step low,
        double lowShare,
        @Nullable Scale scale) {
    /**
     * An exponent that is kept apart, so that nothing overflows or underflows before the end. A scaled number is never
     * zero.
     *
     * @param exponent an integer as wide as the floating type, from {@code least} to {@code greatest}
     * @param spread the size of the high part is between {@code 2^-spread} and {@code 2^spread}
     */
    public record Scale(Step exponent, int least, int greatest, int spread) {}

    public static Working of(Step number) {
        return new Working(number, null, 0, null);
    }

    public boolean isPair() {
        return low != null;
    }

    public boolean isScaled() {
        return scale != null;
    }

    /** The same parts with another exponent, or with none. */
    public Working with(@Nullable Scale other) {
        return new Working(high, low, lowShare, other);
    }

    /** Asks for variables of this name in source. */
    public Working named(String name) {
        high.named(name);
        if (low != null) {
            low.named(name + "Low");
        }
        return this;
    }

    /** The high part, then the low part and the exponent if it has them. */
    public List<Step> steps() {
        return Stream.of(high, low, scale == null ? null : scale.exponent)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The inputs from which it is made, in no fixed order. */
    List<Step> inputs() {
        Set<Step> seen = new HashSet<>();
        for (Deque<Step> open = new ArrayDeque<>(steps()); !open.isEmpty(); ) {
            Step step = open.pop();
            if (seen.add(step)) {
                open.addAll(step.operands());
            }
        }
        return seen.stream().filter(step -> step.operation() == Operation.INPUT).toList();
    }

    /** A program that needs all of {@link #steps}. Its own result means nothing. */
    Program program(List<Step> inputs) {
        return new Program(
                inputs,
                steps().stream()
                        .map(step -> step.convert(MachineType.DOUBLE))
                        .reduce(Step::add)
                        .orElseThrow());
    }

    /** Both parts under a rule that keeps their ratio. */
    Working map(UnaryOperator<Step> rule) {
        return new Working(rule.apply(high), low == null ? null : rule.apply(low), lowShare, scale);
    }

    /** At least the number of significant bits. */
    int digits() {
        if (isPair()) {
            return Integer.MAX_VALUE / 2;
        }
        long bits = high.isConstant()
                ? Double.doubleToRawLongBits(high.values().get(0).doubleValue())
                : 1;
        return Math.min(origin().bits(), 53 - Math.min(52, Long.numberOfTrailingZeros(bits)));
    }

    /** The narrowest type that is known to hold the high part's digits: float, for one that was only widened or clamped. */
    FloatType origin() {
        Step step = high;
        while (step.operation() == Operation.ABS || step.operation() == Operation.NEGATE || clampsToFloat(step)) {
            step = step.operand(0);
        }
        boolean widened =
                step.operation() == Operation.CONVERT && step.operand(0).type() == MachineType.FLOAT;
        return widened ? FloatType.FLOAT : high.type().format();
    }

    private static boolean clampsToFloat(Step step) {
        if ((step.operation() != Operation.MIN && step.operation() != Operation.MAX)
                || !step.operand(1).isConstant()) {
            return false;
        }
        double limit = step.operand(1).values().get(0).doubleValue();
        return (float) limit == limit;
    }
}
