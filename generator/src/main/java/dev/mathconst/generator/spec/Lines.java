package dev.mathconst.generator.spec;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets into a text and its lines and columns, which count from 1 and in code points. */
final class Lines {
    private final String text;
    private final int[] starts;

    /** The index in code points of each character that takes two chars. */
    private final int[] wide;

    Lines(String text) {
        this.text = text;
        IntStream.Builder lineStarts = IntStream.builder().add(0);
        IntStream.Builder widePoints = IntStream.builder();
        for (int offset = 0, index = 0; offset < text.length(); index++) {
            int c = text.codePointAt(offset);
            offset += Character.charCount(c);
            if (c == '\n') {
                lineStarts.add(offset);
            } else if (Character.charCount(c) == 2) {
                widePoints.add(index);
            }
        }
        starts = lineStarts.build().toArray();
        wide = widePoints.build().toArray();
    }

    int count() {
        return starts.length;
    }

    /** The line that holds this offset. */
    int number(int offset) {
        return below(starts, offset + 1);
    }

    String line(int number) {
        return text.substring(starts[number - 1], number < starts.length ? starts[number] - 1 : text.length());
    }

    int offset(int line, int column) {
        if (line > starts.length) {
            return text.length();
        }
        int index = indexOf(starts[line - 1]) + column - 1;
        return Math.min(text.length(), index + below(wide, index));
    }

    /** The index in code points of an offset, by bisection over the wide characters before it. */
    private int indexOf(int offset) {
        int low = 0;
        int high = wide.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (wide[middle] + middle < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return offset - low;
    }

    private static int below(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
