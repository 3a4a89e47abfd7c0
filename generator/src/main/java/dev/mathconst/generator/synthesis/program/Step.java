package dev.mathconst.generator.synthesis.program;

import java.util.List;

/**
 * One operation of a plan.
 *
 * @param name the variable that should hold the result in source, or empty to write it where it is used
 */
public record Step(Operation operation, List<Operand> operands, String name) {
    public Step {
        operands = List.copyOf(operands);
    }

    public Operand operand(int index) {
        return operands.get(index);
    }
}
