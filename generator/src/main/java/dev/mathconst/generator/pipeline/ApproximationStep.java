package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.model.Member;
import dev.mathconst.generator.spec.ApproximationEntry;

/** Finds the evaluator that an approximation entry asks for. */
final class ApproximationStep {
    private ApproximationStep() {}

    static Member compute(ApproximationEntry entry, Step step) {
        throw step.error("approximations cannot be generated yet", entry.place());
    }
}
