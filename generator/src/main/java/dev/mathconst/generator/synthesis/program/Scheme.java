package dev.mathconst.generator.synthesis.program;

/** The order in which a polynomial's terms are combined. */
public enum Scheme {
    /** Chosen by a fixed rule: the fastest of the others that keeps the accuracy. */
    AUTO,
    /** Horner's rule: the fewest operations, in one chain. */
    HORNER,
    /** Second-order Horner: two chains in the square of the argument. */
    HORNER2,
    /** Estrin's scheme: a tree, with the lowest latency. */
    ESTRIN,
    /** Horner's rule with each rounding error carried along, as if in twice the precision. */
    COMPENSATED
}
