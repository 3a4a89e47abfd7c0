package dev.mathconst.generator.language.function;

/**
 * How hard one try at a value works.
 *
 * @param precision the working precision in bits
 * @param first the precision of the first try, which the requested digits decide
 * @param atCap whether this is the last try, in which a value is taken as what it cannot be told from
 */
public record Effort(int precision, int first, boolean atCap) {
    /** Enough to show that a value is far below the smallest double. */
    public static final int AFFORDABLE_EXTRA_DIGITS = 420;

    private static final int AFFORDABLE_EXTRA_BITS = 1400;

    public static Effort first(int precision) {
        return new Effort(precision, precision, false);
    }

    /** The precision at which methods that sample a function stop rising; at the cap they would take hours. */
    public int affordablePrecision() {
        return Math.min(precision, first + AFFORDABLE_EXTRA_BITS);
    }
}
