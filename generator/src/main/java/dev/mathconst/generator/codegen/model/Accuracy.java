package dev.mathconst.generator.codegen.model;

/**
 * An evaluator's largest errors over its interval, each already rounded up. A figure that is not known is NaN.
 *
 * @param ideal with real coefficients
 * @param rounded with the emitted coefficients, in exact arithmetic
 * @param total of the emitted code
 * @param totalUlps the same in units in the last place of the true value; infinite where there is no such bound
 * @param proven whether {@code rounded} and {@code total} are rigorous bounds, and not just sampled
 */
public record Accuracy(Kind kind, double ideal, double rounded, double total, double totalUlps, boolean proven) {
    /** What the figures measure. */
    public enum Kind {
        RELATIVE,
        ABSOLUTE,
        /** The absolute error times the user's weight. */
        WEIGHTED
    }
}
