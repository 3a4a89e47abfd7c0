package dev.mathconst.generator.synthesis.program;

/** Whether emitted code uses the fused multiply-add. */
public enum Fma {
    /** Never: the same bits on every machine, and Java 8 is enough. */
    OFF,
    /** Always: the same bits on every machine, but very slow on one without the instruction. */
    ON,
    /** Where the JVM has the instruction, which the generated class asks once. */
    AUTO
}
