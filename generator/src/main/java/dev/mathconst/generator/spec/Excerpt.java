package dev.mathconst.generator.spec;

/**
 * The part of a line that a diagnostic shows.
 *
 * @param line counted from 1
 * @param column counted from 1, in code points
 * @param text the line, cut short if it is long, without control characters
 * @param carets what stands below it: spaces, then a caret under each character at fault
 */
public record Excerpt(int line, int column, String text, String carets) {
    private static final int CONTEXT = 80;

    /** Shows the characters from {@code start} up to {@code end} of a text, as far as they lie on one line. */
    public static Excerpt of(String source, int start, int end) {
        int from = Math.min(start, source.length());
        int lineStart = source.lastIndexOf('\n', from - 1) + 1;
        int newline = source.indexOf('\n', from);
        int lineEnd = newline < 0 ? source.length() : newline;
        int to = Math.max(from, Math.min(Math.min(end, lineEnd), from + CONTEXT));
        int shownStart = Math.max(lineStart, from - CONTEXT);
        int shownEnd = Math.min(lineEnd, to + CONTEXT);
        String before = (shownStart > lineStart ? "..." : "") + printable(source.substring(shownStart, from));
        String marked = printable(source.substring(from, to));
        String after = printable(source.substring(to, shownEnd)) + (shownEnd < lineEnd ? "..." : "");
        int line = 1;
        for (int k = source.indexOf('\n'); k >= 0 && k < lineStart; k = source.indexOf('\n', k + 1)) {
            line++;
        }
        return new Excerpt(
                line,
                source.codePointCount(lineStart, from) + 1,
                (before + marked + after).stripTrailing(),
                " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked))));
    }

    /** Keeps a user's text from steering the terminal on which it is shown. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.appendCodePoint(standIn(c)));
        return shown.toString();
    }

    private static int standIn(int c) {
        if (c == '\t' || c == '\r' || c == '\n') {
            return ' ';
        }
        int type = Character.getType(c);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE ? '?' : c;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
