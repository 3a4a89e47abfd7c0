package dev.mathconst.generator.spec;

import dev.mathconst.generator.language.evaluation.Precision;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A number or a table.
 *
 * @param precisions empty for the default, which depends on whether the value turns out to be a table
 * @param digits the significant digits of its decimal form: its own, or the spec's
 * @param bits how a value of a type other than {@link Type#REAL} is fitted to it
 */
public record ConstantEntry(
        Heading heading, Expression value, Set<Precision> precisions, Type type, int digits, Bits bits)
        implements SpecEntry {
    /** Whether the value is rounded to Java's floating-point types, or is stored in an integer. */
    public enum Type {
        REAL,
        INT,
        LONG,
        BIG_INTEGER,
        BYTE,
        SHORT,
        CHAR,
        /** The bits of the nearest IEEE 754 binary16 number, in a {@code short}. */
        HALF,
        /** The bits of the nearest bfloat16 number, in a {@code short}. */
        BFLOAT16
    }

    /**
     * The keys that refine a type.
     *
     * @param unsigned whether the value must fit the unsigned range, and is stored as that bit pattern
     * @param fractionBits if present, the integer nearest to the value times 2 to this power is stored
     * @param saturate whether a value outside the range is clipped, where it would be an error
     */
    public record Bits(boolean unsigned, OptionalInt fractionBits, boolean saturate) {
        /** An exact, signed integer. */
        public static final Bits PLAIN = new Bits(false, OptionalInt.empty(), false);
    }

    /** An entry that has none of the keys in {@link Bits}. */
    public ConstantEntry(Heading heading, Expression value, Set<Precision> precisions, Type type, int digits) {
        this(heading, value, precisions, type, digits, Bits.PLAIN);
    }

    public ConstantEntry {
        precisions = Set.copyOf(precisions);
    }
}
