package dev.mathconst.generator.synthesis.program;

/**
 * What a step does. Each has the meaning of the Java operator or method of that name, so floating operations round once,
 * to nearest, and integers wrap. The interpreter, the error analysis and the printer switch over all of them without a
 * default: a new one fails to compile until each handles it.
 */
public enum Operation {
    INPUT,
    CONSTANT,
    /** The item of the step's {@link Step#values} at its operand. */
    LOAD,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** {@code a * b + c}. */
    FMA,
    NEGATE,
    ABS,
    MIN,
    MAX,
    SQRT,
    RINT,
    /** {@code Math.getExponent}. */
    EXPONENT,
    /** {@code Math.scalb}. */
    SCALE,
    /** {@code StrictMath.cbrt}, which the fixed powers are defined by. */
    CBRT,
    /** {@code StrictMath.pow}, likewise. */
    POW,
    /** A cast to the step's type. */
    CONVERT,
    /** The same bits, between float and int or double and long. */
    BIT_CAST,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    SHIFT_RIGHT_UNSIGNED,
    /** Of integers or masks, as are the next three. */
    AND,
    OR,
    XOR,
    NOT,
    LESS,
    AT_MOST,
    EQUAL,
    /** {@code a ? b : c}. */
    SELECT,
    /** No value: the method throws. The interpreter shows that as NaN. */
    REJECT,
    /** What rounding took from its operand, a sum or a difference (Knuth's two-sum). */
    TWO_SUM,
    /** The same for a sum whose second term is zero or has no smaller exponent than its first (Dekker). */
    FAST_TWO_SUM,
    /** What rounding took from its operand, a product, barring underflow (Dekker and Veltkamp). */
    TWO_PRODUCT,
    /** The same by one fused multiply-add. */
    FUSED_TWO_PRODUCT;

    /** Whether this recovers a rounding error. {@link ExactOperations} spells such steps out for running and printing. */
    public boolean isResidual() {
        return compareTo(TWO_SUM) >= 0;
    }
}
