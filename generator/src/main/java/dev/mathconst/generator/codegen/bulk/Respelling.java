package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Spells a program's steps for a vector loop, with the same bits. C2 fails to line up the operands of a sum or product
 * whose operand also feeds a subtraction, as in every compensated step. So such a program is written with one kind of
 * operation only: fused multiply-adds if it has them, and otherwise sums and products.
 */
final class Respelling {
    private Respelling() {}

    /** {@code expanded} is {@code source} with its residuals spelled out. */
    static Program of(Program source, Program expanded) {
        if (source.steps().stream().noneMatch(step -> step.operation().isResidual())) {
            return expanded;
        }
        return expanded.rewrite(rule(expanded.steps()));
    }

    /** The rule that respells a step of these. */
    static BiFunction<Step, List<Step>, Step> rule(List<Step> steps) {
        boolean fused = steps.stream().anyMatch(step -> step.operation() == Operation.FMA);
        return (step, operands) -> {
            if (!step.type().isFloating()) {
                return step.with(operands);
            }
            Step a = operands.get(0);
            Step b = operands.get(operands.size() - 1);
            Step same = switch (step.operation()) {
                case ADD -> fused ? a.apply(Operation.FMA, a.constant(1), b) : a.add(b);
                case SUBTRACT ->
                    fused
                            ? b.apply(Operation.FMA, a.constant(-1), a)
                            : b.isConstant() ? a.subtract(b) : a.add(b.multiply(a.constant(-1)));
                case MULTIPLY -> fused ? a.apply(Operation.FMA, b, a.constant(-0.0)) : a.multiply(b);
                default -> step.with(operands);
            };
            return same.named(step.name());
        };
    }
}
