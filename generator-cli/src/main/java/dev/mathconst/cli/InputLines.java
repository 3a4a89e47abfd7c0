package dev.mathconst.cli;

import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.spec.SpecText;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a stream in any encoding that a spec may have, each handed on as soon as it is complete. */
final class InputLines {
    private final BufferedInputStream in;
    private @Nullable Reader reader;
    private boolean wide;
    private boolean afterReturn;

    InputLines(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** The next line, or null at the end. Of an endless one, enough is kept for the parser to refuse it. */
    @Nullable
    String next() throws IOException {
        if (reader == null) {
            reader = open();
        }
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        if (c == '\n' && afterReturn) {
            c = reader.read();
        }
        if (c < 0) {
            return null;
        }
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            // Up to four bytes make a character, so what is kept still has too many.
            if (line.length() <= 4 * (Limits.SPEC_SIZE + 2)) {
                line.append((char) c);
            }
        }
        afterReturn = c == '\r';
        return wide
                ? new SpecText(line.toString(), Set.of()).text()
                : SpecText.decodeNarrow(line.toString().getBytes(StandardCharsets.ISO_8859_1))
                        .text();
    }

    /** Looks no further ahead than it must: someone may be typing. */
    private Reader open() throws IOException {
        in.mark(4);
        Charset charset = SpecText.wideCharset(in.readNBytes(2));
        in.reset();
        wide = charset != null;
        if (wide) {
            charset = SpecText.wideCharset(in.readNBytes(4));
            in.reset();
        }
        return new BufferedReader(new InputStreamReader(in, charset == null ? StandardCharsets.ISO_8859_1 : charset));
    }
}
