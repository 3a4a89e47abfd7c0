package dev.mathconst.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
    static {
        // No test may touch the user's own cache.
        cacheIn("off");
    }

    static void cacheIn(String place) {
        System.setProperty("mathconst.cache", place);
    }

    static Run of(String... args) {
        return withInput(new byte[0], args);
    }

    static Run withInput(byte[] stdin, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(args), new ByteArrayInputStream(stdin), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
