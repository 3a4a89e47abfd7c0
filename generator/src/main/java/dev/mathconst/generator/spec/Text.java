package dev.mathconst.generator.spec;

/** The characters from {@code start} up to {@code end} of a text that a user wrote, with the text's origin. */
public record Text(String whole, int start, int end, Origin origin) {
    public static Text of(String value, Origin origin) {
        return new Text(value, 0, value.length(), origin);
    }

    /** A text whose origin has only a name, such as a flag's. */
    public static Text of(String value, String label) {
        return of(value, new Origin.Named(label));
    }

    public String value() {
        return whole.substring(start, end);
    }

    public int length() {
        return end - start;
    }

    /** A part of this text, by offsets into {@link #value}. */
    public Text slice(int from, int to) {
        int first = Math.min(end, start + Math.max(0, from));
        return new Text(whole, first, Math.max(first, Math.min(end, start + to)), origin);
    }

    /** This without the spaces around it, no-break ones included. */
    Text stripped() {
        int from = start;
        int to = end;
        while (from < to && isSpace(whole.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(whole.charAt(to - 1))) {
            to--;
        }
        return new Text(whole, from, to, origin);
    }

    /** The value as a message quotes it. */
    String quoted() {
        return "'" + (length() > 60 ? whole.substring(start, start + 60) + "..." : value()) + "'";
    }

    /** Replaces each no-break or other odd space by a plain one, so that pasting leaves no trace in the output. */
    static String plainSpaces(String text) {
        char[] plain = text.toCharArray();
        for (int k = 0; k < plain.length; k++) {
            plain[k] = plain[k] > '~' && isSpace(plain[k]) ? ' ' : plain[k];
        }
        return new String(plain);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
