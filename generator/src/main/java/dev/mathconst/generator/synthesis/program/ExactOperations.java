package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Error-free transformations: the rounding error of a sum (Knuth; Dekker) or a product (Dekker; Veltkamp). */
final class ExactOperations {
    private record Halves(Operand high, Operand low) {}

    private final PlanBuilder plan;
    private @Nullable Halves variable;

    ExactOperations(PlanBuilder plan) {
        this.plan = plan;
    }

    /** The error of {@code sum = a + b}. If {@code ordered}, a is zero or its exponent is at least that of b. */
    Operand sumError(Operand a, Operand b, Operand sum, boolean ordered) {
        int first = plan.size();
        if (ordered) {
            return plan.residual(sum, first, plan.subtract(b, plan.subtract(sum, a)));
        }
        Operand taken = plan.named("taken", plan.subtract(sum, a));
        return plan.residual(
                sum, first, plan.add(plan.subtract(a, plan.subtract(sum, taken)), plan.subtract(b, taken)));
    }

    /** The error of {@code difference = a - b}. */
    Operand differenceError(Operand a, Operand b, Operand difference) {
        int first = plan.size();
        Operand taken = plan.named("taken", plan.subtract(difference, a));
        Operand error = plan.subtract(plan.subtract(a, plan.subtract(difference, taken)), plan.add(b, taken));
        return plan.residual(difference, first, error);
    }

    /** The error of the product of {@code a} and the plan's variable; the constant zero if a is a power of two. */
    Operand productError(Operand a, Operand product) {
        if (isPowerOfTwo(plan.values(a))) {
            return PlanBuilder.ZERO;
        }
        int first = plan.size();
        if (plan.fused()) {
            return plan.residual(product, first, plan.multiplyAdd(a, plan.power(1), plan.negate(product)));
        }
        Halves right = variable == null ? split(plan.power(1), plan.powerName(1)) : variable;
        variable = right;
        Halves left = split(a, "a");
        Operand error = plan.subtract(plan.multiply(left.high(), right.high()), product);
        error = plan.named("lost", plan.multiplyAddPresent(left.high(), right.low(), error));
        error = plan.named("lost", plan.multiplyAddPresent(left.low(), right.high(), error));
        return plan.residual(product, first, plan.multiplyAddPresent(left.low(), right.low(), error));
    }

    private Halves split(Operand value, String name) {
        FloatType type = plan.type();
        int lowBits = (type.bits() + 1) / 2;
        List<Double> known = plan.values(value);
        if (!known.isEmpty()) {
            double[] high = new double[known.size()];
            double[] low = new double[known.size()];
            for (int i = 0; i < high.length; i++) {
                int unit = (int) type.ulpExponent(Math.getExponent(known.get(i))) + lowBits;
                high[i] = Math.scalb(Math.rint(Math.scalb(known.get(i), -unit)), unit);
                low[i] = known.get(i) - high[i];
            }
            return new Halves(plan.constant(high), plan.constant(low));
        }
        Operand scaled = plan.named("scaled", plan.multiply(plan.constant((1 << lowBits) + 1), value));
        Operand high = plan.named(name + "High", plan.subtract(scaled, plan.subtract(scaled, value)));
        return new Halves(high, plan.named(name + "Low", plan.subtract(value, high)));
    }

    private static boolean isPowerOfTwo(List<Double> values) {
        for (double value : values) {
            if (Math.abs(value) != Math.scalb(1.0, Math.getExponent(value))) {
                return false;
            }
        }
        return !values.isEmpty();
    }
}
