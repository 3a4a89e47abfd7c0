package dev.mathconst.generator.driver.files;

import static dev.mathconst.generator.driver.files.GeneratorBuild.hash;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What earlier runs made, and from what: a file with a line for each output. A lost or damaged line only costs work.
 */
public final class Stamps {
    /**
     * One output. Its paths are absolute.
     *
     * @param key a hash of all that the output depends on, so that no file's date plays a part
     * @param hash of the output itself
     * @param spec the spec that it was made from; for a report, the report itself
     */
    public record Stamp(String key, String hash, Path spec, Path file) {}

    private final Path location;
    private final String generator = GeneratorBuild.hash();
    private final Map<Path, Stamp> byFile = new TreeMap<>();
    private final Map<Path, Stamp> onDisk;

    /** Reads the file, if there is one. */
    public Stamps(Path location) throws IOException {
        this.location = absolute(location);
        if (Files.exists(location)) {
            new String(Files.readAllBytes(location), StandardCharsets.UTF_8)
                    .lines()
                    .forEach(this::parse);
        }
        onDisk = Map.copyOf(byFile);
    }

    private void parse(String line) {
        String[] fields = line.split("\t", -1);
        if (fields.length == 4) {
            try {
                Path file = folder().resolve(fields[3]).normalize();
                byFile.put(
                        file,
                        new Stamp(
                                fields[0],
                                fields[1],
                                folder().resolve(fields[2]).normalize(),
                                file));
            } catch (InvalidPathException e) {
                // A damaged line.
            }
        }
    }

    /** The form in which paths are compared. */
    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Stands for all that goes into making these specs' output at this place. */
    public String key(List<Path> specs, Path place) throws IOException {
        StringBuilder inputs = new StringBuilder(generator).append(absolute(place));
        for (Path spec : specs) {
            inputs.append('\n').append(absolute(spec)).append(hash(Files.readAllBytes(spec)));
        }
        return hash(inputs.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The files that were made for this key; none if any of them has changed since. */
    public List<Path> current(String key) throws IOException {
        List<Stamp> made = all().stream().filter(stamp -> stamp.key.equals(key)).toList();
        for (Stamp stamp : made) {
            if (!Files.isRegularFile(stamp.file) || !stamp.hash.equals(hash(Files.readAllBytes(stamp.file)))) {
                return List.of();
            }
        }
        return made.stream().map(Stamp::file).toList();
    }

    public List<Stamp> all() {
        return List.copyOf(byFile.values());
    }

    public void put(String key, Path spec, Path file) throws IOException {
        byFile.put(absolute(file), new Stamp(key, hash(Files.readAllBytes(file)), absolute(spec), absolute(file)));
    }

    public void remove(Stamp stamp) {
        byFile.remove(stamp.file, stamp);
    }

    /** Writes the file if anything has changed. */
    public void write() throws IOException {
        if (!byFile.equals(onDisk)) {
            Files.createDirectories(folder());
            // Half a file could name a spec's class without its companion, which would then never be made again.
            Path draft = location.resolveSibling(location.getFileName() + ".new");
            Files.write(
                    draft,
                    all().stream()
                            .map(stamp -> String.join("\t", stamp.key, stamp.hash, name(stamp.spec), name(stamp.file)))
                            .toList());
            Files.move(draft, location, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Relative, so that a copy of the project never removes the original's files. */
    private String name(Path file) {
        return (Objects.equals(file.getRoot(), folder().getRoot()) ? folder().relativize(file) : file).toString();
    }

    private Path folder() {
        return Objects.requireNonNull(location.getParent());
    }
}
