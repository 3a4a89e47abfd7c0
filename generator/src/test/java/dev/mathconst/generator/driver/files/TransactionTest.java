package dev.mathconst.generator.driver.files;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionTest {
    @TempDir
    Path out;

    private OutputFile file(String name, String text) {
        return new OutputFile(out.resolve(name), out, text, found -> true);
    }

    private List<String> listing() throws IOException {
        try (Stream<Path> paths = Files.walk(out)) {
            return paths.skip(1).map(path -> path.getFileName().toString()).toList();
        }
    }

    @Test
    void leavesOnlyTheFilesAskedFor() throws IOException {
        Files.writeString(out.resolve("A.java"), "old");
        assertThat(Transaction.write(List.of(file("A.java", "new"), file("p/B.java", "b"))))
                .isEmpty();
        assertThat(listing()).containsExactly("A.java", "p", "B.java");
        assertThat(Files.readString(out.resolve("A.java"))).isEqualTo("new");
    }

    @Test
    void changesNothingWhenOneFileCannotBeStaged() throws IOException {
        Files.writeString(out.resolve("A.java"), "old");
        assertThat(Transaction.write(List.of(file("A.java", "new"), file("p/B.java", "b"), file("A.java/C.java", "c"))))
                .hasSize(1);
        assertThat(listing()).containsExactly("A.java");
        assertThat(Files.readString(out.resolve("A.java"))).isEqualTo("old");
    }

    @Test
    void putsFilesBackWhenALaterRenameFails() throws IOException {
        Path first = Files.writeString(out.resolve("A.java"), "old");
        Files.setLastModifiedTime(first, FileTime.fromMillis(1_000_000));
        Files.createDirectories(out.resolve("C.java/inner"));
        assertThat(Transaction.write(List.of(file("A.java", "new"), file("p/B.java", "b"), file("C.java", "c"))))
                .hasSize(1);
        assertThat(listing()).containsExactly("A.java", "C.java", "inner");
        assertThat(Files.readString(first)).isEqualTo("old");
        assertThat(Files.getLastModifiedTime(first).toMillis()).isEqualTo(1_000_000);
    }

    @Test
    void sweepsWhatAKilledRunLeftButNotALiveRunsFiles() throws IOException {
        String live = ".mathconst-" + ProcessHandle.current().pid() + "-ab.tmp";
        for (String name : List.of(live, ".mathconst-2000000000-ab.tmp", "notes.tmp")) {
            Files.writeString(out.resolve(name), "");
        }
        Transaction.sweep(List.of(file("A.java", "")));
        assertThat(listing()).containsExactly(live, "notes.tmp");
    }
}
