package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.model.Member;
import dev.mathconst.generator.spec.FilterEntry;

/** Rounds and checks the coefficients of a streaming filter. */
final class FilterStep {
    private FilterStep() {}

    static Member compute(FilterEntry entry, Step step) {
        throw step.error("filters cannot be generated yet", entry.place());
    }
}
