package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Magnitude;

/** What one stage hands to the next: machine numbers, each within {@code error} of an ideal value in the span. */
record Perturbed(Span ideal, Magnitude error) {
    static Perturbed exactly(Span values) {
        return new Perturbed(values, Magnitude.ZERO);
    }
}
