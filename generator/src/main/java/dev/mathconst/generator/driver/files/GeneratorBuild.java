package dev.mathconst.generator.driver.files;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells one build of the generator from another: a snapshot changes without a new version. */
public final class GeneratorBuild {
    private static @Nullable String known;

    private GeneratorBuild() {}

    /** A hash of the generator's JAR, or of its folder of classes. */
    public static synchronized String hash() throws IOException {
        if (known == null) {
            StringBuilder hashes = new StringBuilder();
            try (Stream<Path> files = Files.walk(location().toRealPath())) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    hashes.append(hash(Files.readAllBytes(file)));
                }
            }
            known = hash(hashes.toString().getBytes(StandardCharsets.UTF_8));
        }
        return known;
    }

    private static Path location() throws IOException {
        CodeSource source = GeneratorBuild.class.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            throw new IOException("cannot find the generator's JAR");
        }
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("cannot find the generator's JAR", e);
        }
    }

    static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
