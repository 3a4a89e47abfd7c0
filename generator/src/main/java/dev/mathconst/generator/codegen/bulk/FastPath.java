package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.ExactOperations;
import dev.mathconst.generator.synthesis.program.Guard;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Program;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The steps that bulk code runs for every element, in plain operations. They give the function's value unless the
 * argument fails the guard or is a hard case; the scalar method redoes those elements.
 *
 * @param program its result is the value, or if {@code patched} a choice that holds the mask of hard cases and the value
 */
public record FastPath(
        Program program, boolean patched, @Nullable Guard guard) {
    public static FastPath of(MachineFunction function) {
        List<Step> masks = new ArrayList<>();
        Program plain = new Program(List.of(function.x()), function.usual()).rewrite((step, operands) -> {
            if (step.operation() == Operation.SELECT && step.name().equals(MachineFunction.HARD_CASE)) {
                masks.add(operands.get(0));
                return operands.get(2);
            }
            return step.with(operands);
        });
        Step result = masks.stream()
                .reduce((a, b) -> a.apply(Operation.OR, b))
                .map(hard -> hard.select(function.x().constant(0), plain.result()))
                .orElse(plain.result());
        Program spelled = new ExactOperations(new Program(plain.inputs(), result)).program();
        return new FastPath(spelled, !masks.isEmpty(), function.guard());
    }

    public Step x() {
        return program.inputs().get(0);
    }

    public Step value() {
        return patched ? program.result().operand(2) : program.result();
    }

    /** The mask of the hard cases, if there are any. */
    public @Nullable Step hard() {
        return patched ? program.result().operand(0) : null;
    }

    /** The steps of the value and of the mask. */
    public List<Step> steps() {
        return program.steps().subList(0, program.steps().size() - (patched ? 1 : 0));
    }

    /** A finite argument that passes the guard, to compute in place of one that does not. */
    public double standIn() {
        Guard range = Objects.requireNonNull(guard);
        return Math.max(range.low(), Math.min(range.high(), 1));
    }

    /** See {@link Program#rewrite}. */
    public FastPath rewrite(BiFunction<Step, List<Step>, Step> rule) {
        return new FastPath(
                program.rewrite((step, operands) ->
                        patched && step.equals(program.result()) ? step.with(operands) : rule.apply(step, operands)),
                patched,
                guard);
    }
}
