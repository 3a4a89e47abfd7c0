package dev.mathconst.generator.spec;

/** Where a text came from: a place in a file, an annotation's value, a flag. Each front end has its own kind. */
public interface Origin {
    /** What a message calls this place: a file's name, or a flag. Empty when the front end says where by itself. */
    String label();

    /** Shows the characters from {@code start} up to {@code end} of the text that came from here. */
    default Excerpt excerpt(String text, int start, int end) {
        return Excerpt.of(text, start, end);
    }

    /** Whether the line and column of an excerpt are worth printing. */
    default boolean hasLines() {
        return false;
    }

    /** A place that has only a name. */
    record Named(String label) implements Origin {}
}
