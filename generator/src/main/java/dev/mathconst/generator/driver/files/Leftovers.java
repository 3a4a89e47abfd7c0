package dev.mathconst.generator.driver.files;

import dev.mathconst.generator.codegen.emit.JavaSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and removes generated classes that no spec makes any more. It follows no symbolic link. */
public final class Leftovers {
    private static final int HEADER_BYTES = 4096;

    /** A header names the spec's file. That of an annotation's class names a type, which has no extension. */
    private static final Pattern FROM_A_FILE = Pattern.compile(" from .*\\.\\w+\\. ");

    private Leftovers() {}

    /** The classes at any depth in a folder that were generated from spec files; hidden folders are passed over. */
    public static List<Path> classesIn(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            for (Path entry : entries(folder)) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(SpecFiles.isHidden(entry) ? List.of() : classesIn(entry));
                } else if (isGenerated(entry)
                        && FROM_A_FILE.matcher(firstLine(entry)).find()) {
                    found.add(entry);
                }
            }
        }
        return found;
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Whether this is a Java source with the generator's header. */
    public static boolean isGenerated(Path file) throws IOException {
        return file.toString().endsWith(".java")
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && JavaSource.isGenerated(firstLine(file));
    }

    private static String firstLine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.UTF_8).split("\n", 2)[0];
        }
    }

    /** Whether a file is one of these. Paths that differ in letter case are one file on some systems. */
    public static boolean isAmong(Path file, Collection<Path> files) throws IOException {
        Path path = Stamps.absolute(file);
        for (Path other : files) {
            Path candidate = Stamps.absolute(other);
            if (path.equals(candidate)
                    || (String.valueOf(path.getFileName()).equalsIgnoreCase(String.valueOf(candidate.getFileName()))
                            && Files.exists(path)
                            && Files.exists(candidate)
                            && Files.isSameFile(path, candidate))) {
                return true;
            }
        }
        return false;
    }

    /** Removes a file, and the folders below {@code out} that this leaves empty. */
    public static void remove(Path file, Path out) throws IOException {
        Files.deleteIfExists(file);
        Path top = Stamps.absolute(out);
        Path folder = Stamps.absolute(file).getParent();
        try {
            while (folder != null
                    && folder.startsWith(top)
                    && !folder.equals(top)
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
                folder = folder.getParent();
            }
        } catch (DirectoryNotEmptyException e) {
            // It holds other files, and so do the folders above it.
        }
    }
}
