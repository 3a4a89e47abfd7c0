package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;

/** The types of a program's values. */
public enum MachineType {
    FLOAT,
    DOUBLE,
    INT,
    LONG,
    /** The result of a comparison. */
    MASK;

    public static MachineType of(FloatType type) {
        return type == FloatType.FLOAT ? FLOAT : DOUBLE;
    }

    public boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    /** The format of a floating type. */
    public FloatType format() {
        return this == FLOAT ? FloatType.FLOAT : FloatType.DOUBLE;
    }
}
