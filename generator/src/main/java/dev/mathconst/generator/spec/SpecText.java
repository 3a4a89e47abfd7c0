package dev.mathconst.generator.spec;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a spec, however it was saved: without a byte-order mark, and with line feeds as line ends.
 *
 * @param legacyLines the lines, counted from 1, that were not UTF-8 and were read as Windows-1252
 */
public record SpecText(String text, Set<Integer> legacyLines) {
    public SpecText {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        // DOS tools end a file with Ctrl-Z.
        int end = text.endsWith("\u001a") ? text.length() - 1 : text.length();
        text = text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        legacyLines = Set.copyOf(legacyLines);
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with a byte-order mark or without; a line that is none of them, as Windows-1252. */
    public static SpecText decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        return wide == null ? decodeNarrow(bytes) : new SpecText(new String(bytes, wide), Set.of());
    }

    /** Reads each line as UTF-8, or else as Windows-1252. */
    public static SpecText decodeNarrow(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        Set<Integer> legacy = new HashSet<>();
        boolean marked =
                bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
        int line = 1;
        for (int start = marked ? 3 : 0, end; start < bytes.length; start = end, line++) {
            end = endOfLine(bytes, start);
            try {
                text.append(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start)));
            } catch (CharacterCodingException e) {
                text.append(new String(bytes, start, end - start, Charset.forName("windows-1252")));
                legacy.add(line);
            }
        }
        return new SpecText(text.toString(), legacy);
    }

    private static int endOfLine(byte[] bytes, int start) {
        for (int k = start; k < bytes.length; k++) {
            boolean loneReturn = bytes[k] == '\r' && (k + 1 == bytes.length || bytes[k + 1] != '\n');
            if (bytes[k] == '\n' || loneReturn) {
                return k + 1;
            }
        }
        return bytes.length;
    }

    /** UTF-16 or UTF-32, if a byte-order mark or the zero bytes of a first ASCII character say so; else null. */
    public static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        boolean twoZeros = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE || bytes[1] == 0) {
            return twoZeros ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }
}
