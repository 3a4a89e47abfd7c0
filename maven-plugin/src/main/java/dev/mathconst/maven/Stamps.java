package dev.mathconst.maven;

import dev.mathconst.generator.Generator;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the last run made, and from what. A key is a hash of a spec and the generator, so a file's date plays no part. A
 * line holds a key, the hash of the file made from it, and that file's path. A lost or damaged line only costs work.
 */
final class Stamps {
    private record Stamp(String hash, Path file) {}

    private final Path location;
    private final String generator = generator();
    private final Map<String, Stamp> old = new TreeMap<>();
    private final Map<String, Stamp> kept = new TreeMap<>();

    private Stamps(Path location) throws IOException {
        this.location = location;
    }

    static Stamps read(Path location) throws IOException {
        Stamps stamps = new Stamps(location);
        if (Files.exists(location)) {
            for (String line : new String(Files.readAllBytes(location), StandardCharsets.UTF_8).split("\n", -1)) {
                if (line.matches("\\p{XDigit}{64} \\p{XDigit}{64} \\P{Cntrl}+")) {
                    String[] fields = line.split(" ", 3);
                    stamps.old.put(
                            fields[0],
                            new Stamp(
                                    fields[1],
                                    stamps.folder().resolve(fields[2]).normalize()));
                }
            }
        }
        return stamps;
    }

    /** Stands for all that a spec's class depends on. Its path counts, since a copy of a spec is another spec. */
    String key(Path spec) throws IOException {
        return hash(generator + " " + spec + " " + hash(Files.readAllBytes(spec)));
    }

    /** Stands for a file made from all these specs. */
    String key(List<String> specKeys, @Nullable Path file) {
        return hash(specKeys + " " + file);
    }

    /** Whether what was made for this key is at or below {@code place} and unchanged. If so, its stamp is kept. */
    boolean isCurrent(String key, Path place) throws IOException {
        Stamp stamp = old.get(key);
        if (stamp == null
                || !stamp.file.startsWith(place.toAbsolutePath().normalize())
                || !Files.isRegularFile(stamp.file)
                || !stamp.hash.equals(hash(Files.readAllBytes(stamp.file)))) {
            return false;
        }
        kept.put(key, stamp);
        return true;
    }

    void put(String key, Path file) throws IOException {
        kept.put(
                key,
                new Stamp(hash(Files.readAllBytes(file)), file.toAbsolutePath().normalize()));
    }

    /** The files that the last run made and this one did not. */
    List<Path> orphans() {
        List<Path> orphans = new ArrayList<>();
        old.values().forEach(stamp -> orphans.add(stamp.file));
        // Paths that differ in letter case are one file on some systems.
        orphans.removeIf(file -> kept.values().stream().anyMatch(stamp -> isSameFile(stamp.file, file)));
        return orphans;
    }

    void write() throws IOException {
        if (!kept.equals(old)) {
            StringBuilder text = new StringBuilder();
            for (Map.Entry<String, Stamp> entry : kept.entrySet()) {
                // Relative, so that a copy of the project never removes the original's files.
                Path file = entry.getValue().file;
                Path name = Objects.equals(file.getRoot(), folder().getRoot()) ? folder().relativize(file) : file;
                text.append(entry.getKey() + " " + entry.getValue().hash + " " + name + "\n");
            }
            Files.createDirectories(folder());
            Files.writeString(location, text);
        }
    }

    private Path folder() {
        return Objects.requireNonNull(location.toAbsolutePath().normalize().getParent());
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return a.equals(b) || (a.toString().equalsIgnoreCase(b.toString()) && Files.isSameFile(a, b));
        } catch (IOException e) {
            return false;
        }
    }

    /** The generator's JAR, or its folder of classes: a snapshot changes without a new version. */
    private static String generator() throws IOException {
        StringBuilder hashes = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of(Generator.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                hashes.append(hash(Files.readAllBytes(file)));
            }
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the generator's JAR", e);
        }
        return hash(hashes.toString());
    }

    private static String hash(String text) {
        return hash(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
