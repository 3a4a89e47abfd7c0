package dev.mathconst.generator.synthesis.whole;

/** How the results for x and -x are related, bit for bit. */
public enum Symmetry {
    NONE,
    EVEN,
    ODD
}
