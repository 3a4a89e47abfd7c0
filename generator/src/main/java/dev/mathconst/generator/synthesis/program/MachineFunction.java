package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function of one machine number, lowered to steps. The scalar method is {@link #whole}. Bulk code may run the shorter
 * {@link #common} on arguments that pass the guard, with the same bits.
 *
 * @param argument x, or what a clamp makes of it
 * @param piece the index by which constants are loaded
 * @param usual the result for arguments that pass the guard
 * @param guard null if all do
 */
public record MachineFunction(
        Step x,
        Step argument,
        Step piece,
        Step usual,
        Step result,
        @Nullable Guard guard) {
    /** The name of a choice within {@link #usual} whose mask is hardly ever set. Bulk code leaves its first arm out. */
    public static final String HARD_CASE = "HardCase";

    /** A function without a clamp or pieces. */
    public static MachineFunction of(Step x, Step usual, Step result, @Nullable Guard guard) {
        return new MachineFunction(x, x, Step.constant(MachineType.INT, 0), usual, result, guard);
    }

    public FloatType type() {
        return x.type().format();
    }

    /** The mask of the arguments that fail the guard, which there must be. */
    public Step excluded() {
        return Objects.requireNonNull(guard).excludes(x);
    }

    public Program whole() {
        return new Program(List.of(x), result);
    }

    public Program clamp() {
        return new Program(List.of(x), argument);
    }

    public Program lookup() {
        return new Program(List.of(argument), piece);
    }

    /** From the argument and its piece to the usual result. */
    public Program common() {
        return new Program(List.of(argument, piece), usual);
    }

    /** The common path of one piece, with its constants filled in. */
    public Program common(int index) {
        Program filled = common().rewrite((step, operands) -> step.operation() == Operation.LOAD
                ? Step.constant(step.type(), step.values().get(index))
                : step.with(operands));
        return new Program(List.of(argument), filled.result());
    }
}
