package dev.mathconst.generator.math.number;

/** The stated limits on input, each well above real use. */
public final class Limits {
    public static final int DIGITS = 100_000;
    public static final int DEGREE = 1_000;
    /** Numbers in one table, its rows included. */
    public static final int TABLE_LENGTH = 1 << 20;
    /** Brackets, calls and signs inside one another, and entries that name one another in a chain. */
    public static final int NESTING = 100;
    /** Bytes in a spec, and characters in an expression. */
    public static final int SPEC_SIZE = 4 << 20;
    /** Bits in an exact integer: about 1.26 million digits. */
    public static final int INTEGER_BITS = 1 << 22;
    /** Digits, beyond those asked for, at which the search for a rounding stops. */
    public static final int PRECISION_CAP_DIGITS = 5_000;

    private Limits() {}

    /** Refuses an exact integer that would have about this many bits. */
    public static void checkIntegerBits(double bits) {
        if (bits > INTEGER_BITS) {
            throw new LimitException("the integer would have more than " + grouped(INTEGER_BITS)
                    + " bits, which is the limit on integer size");
        }
    }

    /** Refuses a table that would hold this many numbers. */
    public static void checkTableLength(long length) {
        if (length > TABLE_LENGTH) {
            throw new LimitException("the table would have more than " + grouped(TABLE_LENGTH)
                    + " numbers, which is the limit on table length");
        }
    }

    /** A count as messages print it: {@code 100,000}. */
    public static String grouped(long count) {
        // Not String.format, whose locale data would add 30 ms to every compilation.
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
