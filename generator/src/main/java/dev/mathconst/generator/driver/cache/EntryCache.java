package dev.mathconst.generator.driver.cache;

import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.driver.files.GeneratorBuild;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a file for each costly entry. A file holds the generator's build, the entry's whole key, the result and a
 * checksum, and is used only if all of them match. Whatever goes wrong with a file or the folder only costs time.
 */
public final class EntryCache {
    /** The place that means no cache. */
    public static final String OFF = "off";

    public static final EntryCache NONE = new EntryCache(null, Duration.ZERO);

    /** A quicker entry is not worth a file. */
    private static final Duration COSTLY = Duration.ofMillis(250);

    /** A file that has not been used for this long is removed. */
    private static final Duration LIFE = Duration.ofDays(30);

    private static final String ENDING = ".mathconst-entry";

    /** A computed entry, with its warnings. */
    public record Stored(Member member, List<Warning> warnings) {}

    /** A warning, at the value of a key of the entry, or for an empty key at its name. */
    public record Warning(String message, String key) {}

    private final @Nullable Path folder;
    private final Duration leastCost;

    EntryCache(@Nullable Path folder, Duration leastCost) {
        this.folder = folder;
        this.leastCost = leastCost;
    }

    /**
     * The cache in a folder, or none for {@link #OFF}. An empty place leaves the choice to the system property {@code
     * mathconst.cache}, then to the variable {@code MATHCONST_CACHE}, and then takes the user's cache folder.
     */
    public static EntryCache at(String place) {
        return new EntryCache(CacheFolder.of(place).orElse(null), COSTLY);
    }

    public boolean isOn() {
        return folder != null;
    }

    public Optional<Stored> find(String key) {
        if (folder == null || !Files.isRegularFile(file(folder, key))) {
            return Optional.empty();
        }
        Path file = file(folder, key);
        try {
            byte[] bytes = Files.readAllBytes(file);
            byte[] label = label(key);
            int end = bytes.length - Long.BYTES;
            if (end < label.length
                    || !Arrays.equals(bytes, 0, label.length, label, 0, label.length)
                    || ByteBuffer.wrap(bytes).getLong(end) != checksum(bytes, end)) {
                return Optional.empty();
            }
            Stored stored = ModelReader.read(
                    new DataInputStream(new ByteArrayInputStream(bytes, label.length, end - label.length)),
                    Stored.class);
            // A folder that cannot be written to still serves.
            boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(stored);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Keeps an entry if it took long enough. Other processes see the whole file, or none. */
    public void keep(String key, Stored stored, Duration cost) {
        if (folder == null || cost.compareTo(leastCost) < 0) {
            return;
        }
        try {
            byte[] label = label(key);
            byte[] model = ModelWriter.bytesOf(stored);
            ByteBuffer bytes = ByteBuffer.allocate(label.length + model.length + Long.BYTES)
                    .put(label)
                    .put(model);
            bytes.putLong(checksum(bytes.array(), bytes.position()));
            Files.createDirectories(folder);
            Path draft = Files.createTempFile(folder, "draft", ENDING);
            try {
                Files.write(draft, bytes.array());
                Files.move(draft, file(folder, key), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            removeOld(folder);
        } catch (IOException e) {
            // The next run computes the entry again.
        }
    }

    private static void removeOld(Path folder) throws IOException {
        Instant limit = Instant.now().minus(LIFE);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** Its name is quick to find, so that a cheap entry does not pay for a hash of the generator. */
    private static Path file(Path folder, String key) {
        byte[] text = key.getBytes(StandardCharsets.UTF_8);
        return folder.resolve(HexFormat.of().toHexDigits(checksum(text, text.length) << 32 ^ key.hashCode()) + ENDING);
    }

    private static byte[] label(String key) throws IOException {
        String label = GeneratorBuild.hash() + key.length() + ":" + key;
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * label.length());
        bytes.asCharBuffer().put(label);
        return bytes.array();
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }
}
