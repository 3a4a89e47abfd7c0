package dev.mathconst.generator.codegen.emit;

import dev.mathconst.generator.synthesis.program.Operand;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Plan;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells a plan's steps for a vector loop, with the same bits. C2 fails to line up the operands of a sum or product
 * whose operand also feeds a subtraction, as in every compensated step. So such a plan is written with one kind of
 * operation only: fused multiply-adds if it has them, and otherwise sums and products.
 */
final class Respelling {
    private static final Operand ONE = new Operand.Constant(1);
    private static final Operand MINUS_ONE = new Operand.Constant(-1);

    private Respelling() {}

    static Plan of(Plan plan, boolean fused) {
        if (plan.residuals().isEmpty() || !Slice.dekkerProducts(plan).isEmpty()) {
            return plan;
        }
        List<Step> steps = new ArrayList<>();
        List<Operand> moved = new ArrayList<>();
        for (Step step : plan.steps()) {
            List<Operand> operands = new ArrayList<>();
            for (Operand operand : step.operands()) {
                operands.add(operand instanceof Operand.Result result ? moved.get(result.step()) : operand);
            }
            Step same = new Step(step.operation(), operands, step.name());
            Step respelled = fused ? asFma(same) : withoutDifference(same, steps);
            steps.add(respelled);
            moved.add(new Operand.Result(steps.size() - 1));
        }
        Operand result = plan.result() instanceof Operand.Result last ? moved.get(last.step()) : plan.result();
        return new Plan(plan.type(), steps, result, List.of());
    }

    private static Step asFma(Step step) {
        List<Operand> operands = switch (step.operation()) {
            case ADD -> List.of(step.operand(0), ONE, step.operand(1));
            case SUBTRACT -> List.of(step.operand(1), MINUS_ONE, step.operand(0));
            case MULTIPLY -> List.of(step.operand(0), step.operand(1), new Operand.Constant(-0.0));
            default -> List.of();
        };
        return operands.isEmpty() ? step : new Step(Operation.FMA, operands, step.name());
    }

    private static Step withoutDifference(Step step, List<Step> steps) {
        if (step.operation() != Operation.SUBTRACT || step.operand(1) instanceof Operand.Constant) {
            return step;
        }
        steps.add(new Step(Operation.MULTIPLY, List.of(step.operand(1), MINUS_ONE), ""));
        return new Step(Operation.ADD, List.of(step.operand(0), new Operand.Result(steps.size() - 1)), step.name());
    }
}
