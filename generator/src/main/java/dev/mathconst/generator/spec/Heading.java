package dev.mathconst.generator.spec;

import java.util.Map;

/**
 * What every kind of entry has.
 *
 * @param doc the user's description, or empty
 * @param keys the place of each value that the user gave, by its key
 */
public record Heading(Text name, String doc, Map<String, Text> keys) {
    public Heading {
        keys = Map.copyOf(keys);
    }
}
