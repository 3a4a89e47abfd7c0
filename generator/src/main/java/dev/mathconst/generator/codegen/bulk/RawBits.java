package dev.mathconst.generator.codegen.bulk;

import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;

/** The bits of floating values, without a step where they are at hand. */
public final class RawBits {
    private RawBits() {}

    public static Step of(Step value) {
        if (!value.isConstant()) {
            return value.operation() == Operation.BIT_CAST ? value.operand(0) : value.bitCast();
        }
        return Step.constant(
                value.type() == MachineType.FLOAT ? MachineType.INT : MachineType.LONG,
                of(value.type(), value.values().get(0)));
    }

    /** The bits of a number of any type. */
    public static long of(MachineType type, Number number) {
        return switch (type) {
            case FLOAT -> Float.floatToRawIntBits(number.floatValue());
            case DOUBLE -> Double.doubleToRawLongBits(number.doubleValue());
            case INT, LONG, MASK -> number.longValue();
        };
    }
}
