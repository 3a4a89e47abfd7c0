package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A program with its two-sums and two-products spelled out in plain operations. */
public final class ExactOperations {
    /** A product without FMA: its rounded value, the first product of halves, and the recovered error. */
    public record Dekker(Step product, Step halves, Step error) {}

    private record Halves(Step high, Step low) {}

    private final Map<Step, Halves> splits = new HashMap<>();
    private final List<Dekker> products = new ArrayList<>();
    private final Program program;

    public ExactOperations(Program source) {
        boolean plain =
                source.steps().stream().noneMatch(step -> step.operation().isResidual());
        program = plain ? source : source.rewrite(this::expand);
    }

    public Program program() {
        return program;
    }

    public List<Dekker> products() {
        return products;
    }

    private Step expand(Step step, List<Step> operands) {
        if (!step.operation().isResidual()) {
            return step.with(operands);
        }
        Step rounded = operands.get(0);
        Step a = rounded.operand(0);
        Step b = rounded.operand(1);
        Step error = switch (step.operation()) {
            case FAST_TWO_SUM -> a.subtract(rounded.subtract(b));
            case TWO_SUM -> twoSum(a, b, rounded);
            case TWO_PRODUCT -> dekker(a, b, rounded);
            default -> a.apply(Operation.FMA, b, rounded.apply(Operation.NEGATE));
        };
        return error.named(step.name()).noted(step.note());
    }

    private static Step twoSum(Step a, Step b, Step rounded) {
        boolean sum = rounded.operation() == Operation.ADD;
        Step first = sum ? b : a;
        Step taken = rounded.subtract(first).named("taken");
        Step left = first.subtract(rounded.subtract(taken));
        return sum ? left.add(a.subtract(taken)) : left.subtract(b.add(taken));
    }

    private Step dekker(Step a, Step b, Step product) {
        Halves right =
                splits.computeIfAbsent(b, factor -> split(factor, factor.name().isEmpty() ? "b" : factor.name()));
        Halves left = Objects.requireNonNullElseGet(splits.get(a), () -> split(a, "a"));
        Step halves = left.high.multiply(right.high);
        Step error = halves.subtract(product);
        error = left.high.multiply(right.low).add(error).named("lost");
        if (!left.low.is(0)) {
            error = left.low.multiply(right.high).add(error).named("lost");
            error = left.low.multiply(right.low).add(error);
        }
        products.add(new Dekker(product, halves, error));
        return error;
    }

    /** A value rounded to half its digits, by Veltkamp's method. The product of two such is exact. */
    public static Step head(Step value) {
        int lowBits = (value.type().format().bits() + 1) / 2;
        Step scaled = value.constant((1 << lowBits) + 1).multiply(value).named("scaled");
        return scaled.subtract(scaled.subtract(value));
    }

    /** Constants are split here, and other values when the code runs. */
    private static Halves split(Step value, String name) {
        FloatType type = value.type().format();
        int lowBits = (type.bits() + 1) / 2;
        if (value.values().isEmpty()) {
            Step high = head(value).named(name + "High");
            return new Halves(high, value.subtract(high).named(name + "Low"));
        }
        double[] high = new double[value.values().size()];
        double[] low = new double[high.length];
        for (int i = 0; i < high.length; i++) {
            double known = value.values().get(i).doubleValue();
            int unit = (int) type.ulpExponent(Math.getExponent(known)) + lowBits;
            high[i] = Math.scalb(Math.rint(Math.scalb(known, -unit)), unit);
            low[i] = known - high[i];
        }
        Step index = value.isConstant() ? value : value.operand(0);
        return new Halves(
                TermBuilder.column(value.name(), value, index, high),
                TermBuilder.column(value.name(), value, index, low));
    }
}
