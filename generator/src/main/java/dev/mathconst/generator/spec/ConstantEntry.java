package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Precision;
import java.util.Set;

/**
 * A number or a table.
 *
 * @param precisions empty for the default, which depends on whether the value turns out to be a table
 * @param digits the significant digits of its decimal form: its own, or the spec's
 */
public record ConstantEntry(Heading heading, Expression value, Set<Precision> precisions, Type type, int digits)
        implements SpecEntry {
    /** Whether the value is rounded, or is an integer and kept exactly. */
    public enum Type {
        REAL,
        INT,
        LONG,
        BIG_INTEGER
    }

    public ConstantEntry {
        precisions = Set.copyOf(precisions);
    }
}
