package dev.mathconst.generator.driver.files;

import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes several files or none. Each is written in full beside its place before the first is renamed into it, so a full
 * disk changes nothing, and a killed run leaves every file whole, old or new.
 */
public final class Transaction {
    private static final String PREFIX = ".mathconst-";
    private static final Pattern TEMPORARY = Pattern.compile("\\.mathconst-(\\d{1,18})-[0-9a-f]+\\.tmp");

    /** A file's new text, and a second name for its old text if it has one. */
    private record Staged(Path target, Path fresh, @Nullable Path old) {}

    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final List<Path> temporaries = new ArrayList<>();
    private final Deque<Staged> replaced = new ArrayDeque<>();

    private Transaction() {}

    /** Returns the errors, after which all is as it was unless they say otherwise. */
    public static List<Diagnostic> write(List<OutputFile> files) {
        return new Transaction().run(files);
    }

    private List<Diagnostic> run(List<OutputFile> files) {
        List<Diagnostic> errors = new ArrayList<>();
        Path current = null;
        try {
            List<Staged> staged = new ArrayList<>();
            for (OutputFile file : files) {
                current = file.path();
                staged.add(stage(file));
            }
            for (Staged file : staged) {
                current = file.target;
                Files.move(file.fresh, file.target, StandardCopyOption.ATOMIC_MOVE);
                replaced.push(file);
            }
            newFolders.clear();
        } catch (IOException e) {
            errors.add(Diagnostic.error("cannot write the file: " + FileErrors.reason(e), String.valueOf(current)));
            rollBack(errors);
        } finally {
            temporaries.forEach(Transaction::discard);
            newFolders.forEach(Transaction::discard);
        }
        return errors;
    }

    private Staged stage(OutputFile file) throws IOException {
        Path folder = Objects.requireNonNull(file.path().toAbsolutePath().getParent());
        create(folder);
        Path fresh = temporary(folder);
        try (FileChannel channel = FileChannel.open(fresh, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(file.text().getBytes(StandardCharsets.UTF_8));
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.force(false);
        }
        if (!Files.isRegularFile(file.path())) {
            return new Staged(file.path(), fresh, null);
        }
        Path old = temporary(folder);
        try {
            Files.createLink(old, file.path());
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file.path(), old, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return new Staged(file.path(), fresh, old);
    }

    private void create(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path parent = folder.getParent();
        if (parent != null) {
            create(parent);
        }
        try {
            newFolders.push(Files.createDirectory(folder));
        } catch (FileAlreadyExistsException e) {
            // Another run may just have made it.
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        }
    }

    private Path temporary(Path folder) {
        Path path = folder.resolve(PREFIX + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        temporaries.add(path);
        return path;
    }

    private void rollBack(List<Diagnostic> errors) {
        for (Staged file : replaced) {
            try {
                if (file.old == null) {
                    Files.delete(file.target);
                } else {
                    Files.move(file.old, file.target, StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                errors.add(Diagnostic.error(
                        "this file has its new text, and could not be put back: " + FileErrors.reason(e),
                        file.target.toString()));
            }
        }
    }

    /** Removes the temporary files that killed runs left beside these files. */
    public static void sweep(List<OutputFile> files) {
        Set<Path> folders = new LinkedHashSet<>();
        files.forEach(file -> folders.add(file.path().toAbsolutePath().getParent()));
        for (Path folder : folders) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    Matcher name = TEMPORARY.matcher(entry.getFileName().toString());
                    if (name.matches()
                            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                        discard(entry);
                    }
                }
            } catch (IOException e) {
                // What is left over harms nothing, and the next run tries again.
            }
        }
    }

    private static void discard(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // A folder that another run has filled stays; a temporary file is swept later.
        }
    }
}
