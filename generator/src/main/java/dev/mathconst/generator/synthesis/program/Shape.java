package dev.mathconst.generator.synthesis.program;

import java.util.ArrayList;
import java.util.List;

/**
 * The plan that all pieces share.
 *
 * @param columns for each {@link Operand.Parameter}, its value in each piece
 */
public record Shape(Plan plan, List<List<Double>> columns) {
    public Shape {
        columns = List.copyOf(columns);
    }

    /** The plan with one piece's constants filled in. */
    public Plan of(int piece) {
        if (columns.isEmpty()) {
            return plan;
        }
        List<Step> steps = new ArrayList<>();
        for (Step step : plan.steps()) {
            List<Operand> operands = new ArrayList<>();
            for (Operand operand : step.operands()) {
                operands.add(fill(operand, piece));
            }
            steps.add(new Step(step.operation(), operands, step.name()));
        }
        return new Plan(plan.type(), steps, fill(plan.result(), piece), plan.residuals());
    }

    private Operand fill(Operand operand, int piece) {
        return operand instanceof Operand.Parameter parameter
                ? new Operand.Constant(columns.get(parameter.column()).get(piece))
                : operand;
    }
}
