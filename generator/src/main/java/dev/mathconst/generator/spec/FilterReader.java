package dev.mathconst.generator.spec;

import dev.mathconst.generator.synthesis.program.Fma;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates the keys of a filter. */
final class FilterReader {
    static final String KEYS = "sections taps fma precisions passband ripple gain stopband attenuation fs doc";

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
        Set<FilterEntry.SampleType> precisions = keys.options("precisions", FilterEntry.SampleType.class);
        FilterEntry.MaskKeys mask = mask(entry);
        Expression coefficients = sections != null ? sections : taps;
        FilterEntry.Form form = sections != null ? FilterEntry.Form.SECTIONS : FilterEntry.Form.TAPS;
        return coefficients == null ? null : new FilterEntry(keys.heading(), form, coefficients, fma, precisions, mask);
    }

    private static FilterEntry.@Nullable MaskKeys mask(EntryReader entry) {
        Keys keys = entry.keys();
        FilterEntry.Bands pass = bands(entry, "passband", "ripple");
        FilterEntry.Bands stop = bands(entry, "stopband", "attenuation");
        if (keys.has("gain") && !keys.has("ripple")) {
            keys.require("gain is the level of a passband, but '" + entry.name() + "' states none", "passband");
        }
        if (keys.has("fs") && !keys.has("ripple") && !keys.has("attenuation")) {
            keys.require(
                    "the key fs is the unit of a mask, but '" + entry.name() + "' has no passband or stopband;"
                            + " a design takes its own fs= in the formula",
                    "passband",
                    "stopband");
        }
        Expression gain = entry.optional("gain");
        Expression rate = entry.optional("fs");
        return pass == null && stop == null ? null : new FilterEntry.MaskKeys(pass, gain, stop, rate);
    }

    private static FilterEntry.@Nullable Bands bands(EntryReader entry, String edgesKey, String figureKey) {
        if (!entry.keys().has(edgesKey) && !entry.keys().has(figureKey)) {
            return null;
        }
        Expression edges = entry.required(edgesKey);
        Expression figure = entry.required(figureKey);
        return edges == null || figure == null ? null : new FilterEntry.Bands(edges, figure);
    }
}
