package dev.mathconst.generator.driver.cache;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;

/** All that a step is made from. */
record StoredStep(
        Operation operation,
        MachineType type,
        List<Step> operands,
        List<? extends Number> values,
        String name,
        String note) {
    static StoredStep of(Step step) {
        return new StoredStep(step.operation(), step.type(), step.operands(), step.values(), step.name(), step.note());
    }

    Step rebuild() {
        Step step = switch (operation) {
            case INPUT -> Step.input(type, name);
            case CONSTANT -> Step.constant(type, values.get(0));
            case LOAD -> operands.get(0).load(name, type, values);
            case CONVERT -> operands.get(0).convert(type);
            case BIT_CAST -> operands.get(0).bitCast();
            default ->
                operands.get(0).apply(operation, operands.stream().skip(1).toArray(Step[]::new));
        };
        return step.named(name).noted(note);
    }
}
