package dev.mathconst.generator.synthesis.program;

/** What an evaluator does with an argument outside its interval. */
public enum Outside {
    /** Evaluates the nearest piece, with no promise of accuracy. */
    UNCHECKED,
    /** Returns NaN. */
    NAN,
    /** Evaluates at the nearer end of the interval. */
    CLAMP,
    /** Throws {@link IllegalArgumentException}. */
    THROW
}
