package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.spec.FilterEntry;
import dev.mathconst.generator.model.Member;

/** Rounds and checks the coefficients of a streaming filter. */
final class FilterStep {
    private FilterStep() {}

    static Member compute(FilterEntry entry, Step step) {
        throw step.error("filters cannot be generated yet", entry.place());
    }
}
