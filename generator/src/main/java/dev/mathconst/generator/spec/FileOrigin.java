package dev.mathconst.generator.spec;

/**
 * A key or value in a TOML file.
 *
 * @param source the text of the whole file
 * @param offset where the key or value starts in it; for a string, at its opening quote
 * @param quoted whether offsets into the text count the characters of a string, which escapes make fewer than the file's
 */
record FileOrigin(String label, String source, int offset, boolean quoted) implements Origin {
    @Override
    public boolean hasLines() {
        return true;
    }

    @Override
    public Excerpt excerpt(String text, int start, int end) {
        int from = inFile(start);
        return Excerpt.of(source, from, end > start ? inFile(end) : from);
    }

    private int inFile(int index) {
        if (!quoted) {
            return offset + index;
        }
        boolean escapes = source.charAt(offset) == '"';
        boolean multiLine = source.startsWith(escapes ? "\"\"\"" : "'''", offset);
        int position = offset + (multiLine ? 3 : 1);
        if (multiLine && at(position) == '\n') {
            position++;
        }
        int seen = 0;
        while (position < source.length()) {
            boolean escape = escapes && at(position) == '\\';
            if (escape && Character.isWhitespace(at(position + 1))) {
                // A backslash at the end of a line takes the white space after it along.
                do {
                    position++;
                } while (Character.isWhitespace(at(position)));
            } else if (seen >= index) {
                break;
            } else {
                seen += escape && at(position + 1) == 'U' && !source.startsWith("0000", position + 2) ? 2 : 1;
                position += escape ? escapeLength(at(position + 1)) : 1;
            }
        }
        return position;
    }

    private static int escapeLength(char letter) {
        return switch (letter) {
            case 'x' -> 4;
            case 'u' -> 6;
            case 'U' -> 10;
            default -> 2;
        };
    }

    private char at(int position) {
        return position < source.length() ? source.charAt(position) : '\0';
    }
}
