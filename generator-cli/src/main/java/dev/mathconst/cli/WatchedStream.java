package dev.mathconst.cli;

import dev.mathconst.generator.driver.files.FileErrors;
import java.io.IOException;
import java.io.OutputStream;

/** Remembers why a write failed, which a {@code PrintWriter} above it forgets. */
final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private String failure = "";

    WatchedStream(OutputStream out) {
        this.out = out;
    }

    String failure() {
        return failure;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
            out.flush();
        } catch (IOException e) {
            failure = FileErrors.reason(e);
            throw e;
        }
    }
}
