package dev.mathconst.generator.math.transcendental;

/** The part of a distribution below a point, or above it. */
public enum Tail {
    LOWER,
    UPPER;

    Tail opposite() {
        return this == LOWER ? UPPER : LOWER;
    }

    /** The direction in which the tail lies. */
    int side() {
        return this == LOWER ? -1 : 1;
    }
}
