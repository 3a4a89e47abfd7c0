package dev.mathconst.generator.synthesis.program;

/** What a step reads. */
public sealed interface Operand {
    /** The argument. */
    Operand X = new Input();

    /** The type of {@link #X}. */
    record Input() implements Operand {}

    /** A number of the plan's type. */
    record Constant(double value) implements Operand {}

    /** The rounded result of an earlier step. */
    record Result(int step) implements Operand {}

    /** A constant that differs from piece to piece. Found only in a {@link Shape}, never in the plan of one piece. */
    record Parameter(int column) implements Operand {}
}
