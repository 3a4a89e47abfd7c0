package dev.mathconst.generator.math.number;

/**
 * The characters from {@code start} up to {@code end} of an expression.
 *
 * @param source the label under which the expression was parsed; an error may lie in another entry than the one that
 *     was being computed
 */
public record Place(String source, int start, int end) {
    /** From the start of this to the end of {@code last}. */
    public Place through(Place last) {
        return new Place(source, start, last.end);
    }
}
