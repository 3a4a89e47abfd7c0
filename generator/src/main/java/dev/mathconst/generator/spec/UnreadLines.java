package dev.mathconst.generator.spec;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The lines that the TOML parser could not read, or all those under a heading that it could not. What else seems wrong
 * there, or seems to be missing because it stood there, is the same fault and is not reported again.
 */
final class UnreadLines {
    private final Lines lines;
    private final BitSet damaged = new BitSet();
    private final Set<String> lostKeys = new HashSet<>();

    UnreadLines(Lines lines) {
        this.lines = lines;
    }

    void add(int offset) {
        int number = lines.number(offset);
        boolean heading = isHeading(number);
        do {
            damaged.set(number);
            lostKeys.add(firstWord(lines.line(number)));
            number++;
        } while (heading && number <= lines.count() && !isHeading(number));
    }

    boolean covers(int offset) {
        return damaged.get(lines.number(offset));
    }

    /** The keys with which the damaged lines begin. */
    Set<String> lostKeys() {
        return lostKeys;
    }

    private boolean isHeading(int number) {
        return lines.line(number).stripLeading().startsWith("[");
    }

    private static String firstWord(String line) {
        String text = line.stripLeading().replaceFirst("^[\"']", "");
        int end = 0;
        while (end < text.length() && BareValues.isKeyPart(text.charAt(end))) {
            end++;
        }
        return text.substring(0, end);
    }
}
