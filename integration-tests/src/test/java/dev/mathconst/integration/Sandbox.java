package dev.mathconst.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What the tests of one run share, since it is slow to make: a local repository with this checkout's artifacts, Gradle,
 * and a cache of costly entries.
 */
final class Sandbox {
    /** Test classes run two at a time. Those that use this Maven or this Gradle take turns, by a lock of this name. */
    static final String BUILD_TOOLS = "build tools";

    private static Path folder;
    private static Maven maven;
    private static Gradle gradle;

    private Sandbox() {}

    private static synchronized Path folder() throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("mathconst-it");
            Runtime.getRuntime().addShutdownHook(new Thread(Sandbox::close));
        }
        return folder;
    }

    static Path cache() throws IOException {
        return folder().resolve("cache");
    }

    static synchronized Maven maven() throws IOException {
        if (maven == null) {
            Maven staged = new Maven(folder().resolve("maven"));
            staged.stage(Checkout.THIS);
            maven = staged;
        }
        return maven;
    }

    /** Skips the test if no installed JDK can run Gradle. */
    static synchronized Gradle gradle() throws IOException {
        if (gradle == null) {
            Path repository = maven().repository();
            gradle = new Gradle(folder().resolve("gradle"), repository);
        }
        return gradle;
    }

    private static synchronized void close() {
        if (gradle != null) {
            gradle.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
