package dev.mathconst.generator.driver.files;

import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the specs in folders. */
public final class SpecFiles {
    private SpecFiles() {}

    /**
     * The files named, and the {@code *.toml} files at any depth in the folders named, sorted by path; hidden ones are
     * passed over. A file that is reached twice counts once.
     */
    public static List<Path> find(List<Path> paths, List<Diagnostic> diagnostics) {
        return find(paths, diagnostics, true);
    }

    /** The same, but a path that is missing or holds no spec is no error. */
    public static List<Path> findAny(List<Path> paths, List<Diagnostic> diagnostics) {
        return find(paths.stream().filter(path -> !Files.notExists(path)).toList(), diagnostics, false);
    }

    private static List<Path> find(List<Path> paths, List<Diagnostic> diagnostics, boolean required) {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                List<Path> found = Files.isDirectory(path) ? inFolder(path) : List.of(path);
                if (found.isEmpty() && required) {
                    diagnostics.add(Diagnostic.error("this folder holds no spec (*.toml)", path.toString()));
                }
                for (Path file : found) {
                    // A pipe has no real path, but can be read.
                    byRealPath.putIfAbsent(
                            Files.exists(file) && !Files.isRegularFile(file) ? file : file.toRealPath(), file);
                }
            } catch (IOException e) {
                diagnostics.add(Diagnostic.error(FileErrors.reason(e), path.toString()));
            }
        }
        return List.copyOf(byRealPath.values());
    }

    private static List<Path> inFolder(Path folder) throws IOException {
        Map<String, Path> found = new TreeMap<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return !inner.equals(folder) && isHidden(inner)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(".toml") && !isHidden(file)) {
                    found.put(file.toString().replace('\\', '/'), file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException || isHidden(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        return List.copyOf(found.values());
    }

    static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
