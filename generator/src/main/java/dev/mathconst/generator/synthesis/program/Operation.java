package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;

/** The IEEE 754 operations of a plan. Each rounds once, to nearest. */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** {@code a * b + c}. */
    FMA,
    NEGATE;

    /** The result in {@code type}. Operands that the operation lacks are ignored. */
    public double apply(FloatType type, double a, double b, double c) {
        if (this == FMA) {
            return type == FloatType.FLOAT ? Math.fma((float) a, (float) b, (float) c) : Math.fma(a, b, c);
        }
        double result = switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            default -> -a;
        };
        // A double has more than twice a float's bits, so rounding twice is harmless here (Figueroa, 1995).
        return type == FloatType.FLOAT ? (float) result : result;
    }
}
