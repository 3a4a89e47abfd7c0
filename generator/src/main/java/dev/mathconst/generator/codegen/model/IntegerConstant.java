package dev.mathconst.generator.codegen.model;

import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.number.BinaryFormat;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An integer of a Java type, or a table of them: exact, or the code of a rounded number.
 *
 * @param value in each number, {@link Rounded.Scalar#exact} is the integer that Java holds, and {@link
 *     Rounded.Scalar#nearestDouble} is nearest to what it stands for. Only codes of rounded numbers may be complex.
 * @param proven whether every integer follows from rigorous enclosures
 */
public record IntegerConstant(
        String name,
        String doc,
        String formula,
        Rounded value,
        Type type,
        Meaning meaning,
        Losses losses,
        boolean proven)
        implements Member {
    /** Signed integers that stand for themselves, and are proven. */
    public IntegerConstant(String name, String doc, String formula, Rounded value, Type type) {
        this(name, doc, formula, value, type, new Meaning(false, null, null), new Losses(0, 0), true);
    }

    /** Whether it holds second-order sections in fixed point, whose gain was spread over them before rounding. */
    public boolean hasSpreadGain() {
        return meaning.fractionBits() != null && hasSections(value);
    }

    private static boolean hasSections(Rounded value) {
        return value instanceof Rounded.Listing table
                && (table.role() == Table.Role.SECTIONS
                        || table.items().stream().anyMatch(IntegerConstant::hasSections));
    }

    /** The Java types of integers. */
    public enum Type {
        BYTE(Byte.SIZE),
        SHORT(Short.SIZE),
        CHAR(Character.SIZE),
        INT(Integer.SIZE),
        LONG(Long.SIZE),
        BIG_INTEGER(0);

        private final int bits;

        Type(int bits) {
            this.bits = bits;
        }

        /** The name in a spec. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The least integer of a primitive type. */
        public BigInteger least(boolean unsigned) {
            return unsigned || this == CHAR
                    ? BigInteger.ZERO
                    : BigInteger.ONE.shiftLeft(bits - 1).negate();
        }

        /** The greatest integer of a primitive type. */
        public BigInteger most(boolean unsigned) {
            return least(unsigned).add(BigInteger.ONE.shiftLeft(bits)).subtract(BigInteger.ONE);
        }

        /** The nearest integer that the type holds. */
        public BigInteger clip(BigInteger value, boolean unsigned) {
            return this == BIG_INTEGER ? value : value.max(least(unsigned)).min(most(unsigned));
        }

        /** The integer of this type that has the same lowest bits. */
        public BigInteger wrap(BigInteger value, boolean unsigned) {
            return this == BIG_INTEGER
                    ? value
                    : value.subtract(least(unsigned))
                            .mod(BigInteger.ONE.shiftLeft(bits))
                            .add(least(unsigned));
        }
    }

    /**
     * How the bits are read.
     *
     * @param fractionBits null unless they are fixed point
     * @param format null unless they are a floating-point number
     */
    public record Meaning(
            boolean unsigned,
            @Nullable Integer fractionBits,
            @Nullable BinaryFormat format) {
        /** Whether the integer is the code of a rounded number. */
        public boolean isRounded() {
            return fractionBits != null || format != null;
        }

        /** The number that an integer of this type stands for. */
        public Rational read(BigInteger stored, Type type) {
            if (format != null) {
                return Rational.ofDouble(format.fromBits(stored.longValue()));
            }
            return Rational.of(type.wrap(stored, unsigned)).scaleByTwo(fractionBits == null ? 0 : -fractionBits);
        }
    }

    /** How many numbers were clipped to the type's range, and how many underflowed to a floating-point zero. */
    public record Losses(int clipped, int underflows) {}
}
