package dev.mathconst.generator.language.evaluation;

/** The forms to which a number can be rounded. Each one asked for is decided; the others cost nothing. */
public enum Precision {
    DOUBLE,
    FLOAT,
    /** The double nearest to what the nearest double leaves over. */
    LOW,
    /** A decimal of the requested number of significant digits. */
    BIG
}
