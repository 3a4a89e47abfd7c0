package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Limits;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates the keys of a constant. */
final class ConstantReader {
    static final String KEYS = "value precisions type digits doc";

    private ConstantReader() {}

    static @Nullable SpecEntry read(EntryReader entry, int digits) {
        Keys keys = entry.keys();
        Expression value = entry.required("value");
        entry.define(value);
        Set<Precision> precisions = keys.options("precisions", Precision.class);
        if (keys.has("type")
                && Set.of("double", "float").contains(keys.place("type").value().toLowerCase(Locale.ROOT))) {
            keys.fail(
                    "a real constant needs no type: it is generated as a double, and as a float in Floats;"
                            + " the types are int, long and big_integer",
                    keys.place("type"));
            return null;
        }
        ConstantEntry.Type type = keys.option("type", ConstantEntry.Type.REAL);
        if (type != ConstantEntry.Type.REAL && keys.has("precisions")) {
            keys.fail("an integer is exact and has no precisions; remove them, or the type", keys.place("precisions"));
        }
        int own = keys.integer("digits", 1, Limits.DIGITS).orElse(digits);
        Heading heading = keys.heading();
        return value == null ? null : new ConstantEntry(heading, value, precisions, type, own);
    }
}
