package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;

/**
 * A straight-line program in one floating-point type. The emitter prints exactly these operations.
 *
 * @param residuals the error-free transformations among the steps, in rising order
 */
public record Plan(FloatType type, List<Step> steps, Operand result, List<Residual> residuals) {
    /**
     * Step {@code step} yields the exact result of step {@code of} minus its rounded result: always for a sum, and
     * barring underflow for a product (then it is off by at most five times the smallest subnormal), provided that no
     * step overflows. The steps from {@code first} up to {@code step} serve only such residuals. Where the short form of
     * a sum's residual is used, its condition holds on the whole of the piece's interval.
     */
    public record Residual(int of, int first, int step) {}

    public Plan {
        steps = List.copyOf(steps);
        residuals = List.copyOf(residuals);
    }

    /** The bits that the emitted code gives for {@code x}, which must be a number of the plan's type. */
    public double evaluate(double x) {
        double[] results = new double[steps.size()];
        for (int i = 0; i < results.length; i++) {
            Step step = steps.get(i);
            int count = step.operands().size();
            double a = value(step.operand(0), x, results);
            double b = count > 1 ? value(step.operand(1), x, results) : 0;
            double c = count > 2 ? value(step.operand(2), x, results) : 0;
            results[i] = step.operation().apply(type, a, b, c);
        }
        return value(result, x, results);
    }

    /** Whether the result depends on the argument. */
    public boolean readsInput() {
        for (Step step : steps) {
            for (Operand operand : step.operands()) {
                if (operand instanceof Operand.Input) {
                    return true;
                }
            }
        }
        return result instanceof Operand.Input;
    }

    private static double value(Operand operand, double x, double[] results) {
        if (operand instanceof Operand.Result earlier) {
            return results[earlier.step()];
        }
        if (operand instanceof Operand.Parameter) {
            throw new IllegalStateException("a shape is evaluated through the plan of one piece");
        }
        return operand instanceof Operand.Constant constant ? constant.value() : x;
    }
}
