package dev.mathconst.generator.codegen.print;

import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;

/**
 * Spells the clamps of a scalar method as comparisons, with the same bits. To order NaN and the zeros, {@code Math.min}
 * on floating numbers takes five instructions, for which all later steps wait; a comparison is foreseen.
 */
public final class Clamps {
    private Clamps() {}

    public static Program asBranches(Program program) {
        return program.rewrite(Clamps::asBranch);
    }

    private static Step asBranch(Step step, List<Step> operands) {
        boolean upper = step.operation() == Operation.MIN;
        if (!(upper || step.operation() == Operation.MAX) || !step.type().isFloating()) {
            return step.with(operands);
        }
        Step value = operands.get(0);
        Step limit = operands.get(1);
        if (!limit.isConstant() || !(Math.abs(limit.values().get(0).doubleValue()) > 0)) {
            return step.with(operands);
        }
        return (upper ? limit.apply(Operation.LESS, value) : value.apply(Operation.LESS, limit))
                .select(limit, value)
                .named(step.name())
                .noted(step.note());
    }
}
