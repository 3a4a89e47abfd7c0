package dev.mathconst.generator.language.evaluation;

import java.util.List;

/**
 * A decided value.
 *
 * @param proven whether every digit follows from rigorous enclosures
 */
public record Outcome(Rounded value, boolean proven, List<String> warnings) {
    public Outcome {
        warnings = List.copyOf(warnings);
    }
}
