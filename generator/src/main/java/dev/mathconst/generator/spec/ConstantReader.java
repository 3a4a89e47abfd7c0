package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.math.number.Limits;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates the keys of a constant. */
final class ConstantReader {
    static final String KEYS = "value precisions type unsigned fraction_bits saturate digits doc";

    private static final int MOST_FRACTION_BITS = 10_000;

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
                            + " the types are byte, short, char, int, long, big_integer, half and bfloat16",
                    keys.place("type"));
            return null;
        }
        ConstantEntry.Type type = keys.option("type", ConstantEntry.Type.REAL);
        ConstantEntry.Bits bits = new ConstantEntry.Bits(
                keys.flag("unsigned"), keys.integer("fraction_bits", 0, MOST_FRACTION_BITS), keys.flag("saturate"));
        // After a misspelt type, the keys that depend on it would only repeat that fault.
        if (type != ConstantEntry.Type.REAL || !keys.has("type") || keys.isSound()) {
            requireFitting(keys, type, bits);
        }
        int own = keys.integer("digits", 1, Limits.DIGITS).orElse(digits);
        Heading heading = keys.heading();
        return value == null ? null : new ConstantEntry(heading, value, precisions, type, own, bits);
    }

    private static void requireFitting(Keys keys, ConstantEntry.Type type, ConstantEntry.Bits bits) {
        boolean real = type == ConstantEntry.Type.REAL;
        boolean floating = type == ConstantEntry.Type.HALF || type == ConstantEntry.Type.BFLOAT16;
        boolean unbounded = type == ConstantEntry.Type.BIG_INTEGER;
        boolean fixedPoint = bits.fractionBits().isPresent();
        if (!real && keys.has("precisions")) {
            keys.fail(
                    floating || fixedPoint
                            ? "the type decides the rounding, so there are no precisions; remove them, or the type"
                            : "an integer is exact and has no precisions; remove them, or the type",
                    keys.place("precisions"));
        }
        if (bits.unsigned() && (real || floating || unbounded)) {
            keys.fail("unsigned needs the type byte, short, char, int or long", keys.place("unsigned"));
        }
        if (fixedPoint && (real || floating)) {
            keys.fail(
                    "fraction_bits needs the type byte, short, char, int, long or big_integer",
                    keys.place("fraction_bits"));
        }
        if (bits.saturate() && (real || unbounded)) {
            keys.fail("saturate needs the type byte, short, char, int, long, half or bfloat16", keys.place("saturate"));
        }
    }
}
