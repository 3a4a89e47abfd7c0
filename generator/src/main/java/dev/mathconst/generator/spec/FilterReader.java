package dev.mathconst.generator.spec;

import dev.mathconst.generator.synthesis.program.Fma;
import org.jspecify.annotations.Nullable;

/** Validates the keys of a filter. */
final class FilterReader {
    static final String KEYS = "sections taps fma doc";

    private FilterReader() {}

    static @Nullable SpecEntry read(EntryReader entry) {
        Keys keys = entry.keys();
        keys.require("'" + entry.name() + "' needs sections or taps", "sections", "taps");
        Expression sections = entry.optional("sections");
        Expression taps = entry.optional("taps");
        if (keys.has("sections") && keys.has("taps")) {
            keys.fail("a filter has sections or taps, not both", keys.place("taps"));
        }
        Fma fma = keys.option("fma", Fma.OFF);
        Heading heading = keys.heading();
        if (sections != null) {
            return new FilterEntry(heading, FilterEntry.Form.SECTIONS, sections, fma);
        }
        return taps == null ? null : new FilterEntry(heading, FilterEntry.Form.TAPS, taps, fma);
    }
}
