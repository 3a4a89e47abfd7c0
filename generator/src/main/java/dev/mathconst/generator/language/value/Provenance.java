package dev.mathconst.generator.language.value;

import dev.mathconst.generator.math.filter.FilterDesign;

/**
 * The filter that a table shows. Its numbers alone would not tell an analog filter from a digital one, nor give back the
 * repeated roots of a polynomial that is known only to some precision.
 */
public record Provenance(FilterDesign design, Portion portion) {
    /** How much of the filter the table is. */
    public enum Portion {
        /** All of it, in any form. */
        WHOLE,
        SECTION,
        NUMERATOR,
        DENOMINATOR,
        ZEROS,
        POLES,
        /** A section, after arithmetic on each of its numbers. */
        SCALED_SECTION,
        /** {@code [b, a]}, after arithmetic on each of its numbers. */
        SCALED_TRANSFER_FUNCTION
    }
}
