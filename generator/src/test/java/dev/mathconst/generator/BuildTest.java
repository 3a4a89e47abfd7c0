package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
    @TempDir
    Path root;

    private Path specs;
    private Path out;

    @BeforeEach
    void makeFolders() throws IOException {
        specs = Files.createDirectories(root.resolve("my specs"));
        out = root.resolve("out");
    }

    private void spec(String file, String className, String value) throws IOException {
        Files.createDirectories(specs.resolve(file).getParent());
        Files.writeString(
                specs.resolve(file), "package = 'p'\nclass = '" + className + "'\n[constants]\nX = '" + value + "'\n");
    }

    private Build build() {
        return Build.of(List.of(specs), out);
    }

    private static String onlyError(Build.Result result) {
        assertThat(result.succeeded()).isFalse();
        assertThat(result.written()).isEmpty();
        assertThat(result.diagnostics()).hasSize(1);
        return result.diagnostics().get(0).toString();
    }

    @Test
    void writesEachSpecOfAFolderOnceAndLeavesUnchangedFilesAlone() throws IOException {
        spec("a.toml", "A", "1");
        spec("inner/b.toml", "B", "2");
        spec(".hidden/c.toml", "C", "3");
        Path a = out.resolve("p/A.java");
        Path b = out.resolve("p/B.java");
        assertThat(Build.of(List.of(specs, specs.resolve("a.toml")), out).run().written())
                .containsExactly(a, b);
        Files.setLastModifiedTime(a, FileTime.fromMillis(1_000_000));
        spec("inner/b.toml", "B", "3");
        Build.Result second = build().run();
        assertThat(second.written()).containsExactly(b);
        assertThat(second.unchanged()).containsExactly(a);
        assertThat(Files.getLastModifiedTime(a).toMillis()).isEqualTo(1_000_000);
    }

    @Test
    void checkWritesNothing() throws IOException {
        spec("a.toml", "A", "1");
        assertThat(onlyError(build().check(true).run())).contains("missing");
        assertThat(Files.exists(out)).isFalse();
        Path file = build().run().written().get(0);
        String text = Files.readString(file).replace("\n", "\r\n");
        Files.writeString(file, text);
        assertThat(build().check(true).run().succeeded()).isTrue();
        spec("a.toml", "A", "2");
        assertThat(onlyError(build().check(true).run())).contains("out of date");
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void oneBadSpecStopsAll() throws IOException {
        spec("a.toml", "A", "1");
        spec("b.toml", "B", "1/0");
        assertThat(onlyError(build().run())).contains("b.toml:4:");
        assertThat(Files.exists(out)).isFalse();
    }

    @Test
    void neverOverwritesAForeignFile() throws IOException {
        spec("a.toml", "A", "1");
        spec("b.toml", "B", "1");
        Path foreign =
                Files.writeString(Files.createDirectories(out.resolve("p")).resolve("B.java"), "class B {}");
        assertThat(onlyError(build().run())).contains("never overwritten");
        assertThat(Files.readString(foreign)).isEqualTo("class B {}");
        assertThat(Files.exists(out.resolve("p/A.java"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"Ab, two specs", "AB, letter case"})
    void refusesTwoSpecsForOneFile(String className, String cause) throws IOException {
        spec("a.toml", "Ab", "1");
        spec("b.toml", className, "2");
        String error = onlyError(build().run());
        assertThat(error).contains(cause);
        assertThat(error).containsMatch("b\\.toml:2:10: .*a\\.toml");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsNoLinkOutOfTheFolder() throws IOException {
        spec("a.toml", "A", "1");
        Path elsewhere = Files.createDirectories(root.resolve("elsewhere"));
        Path link = Files.createSymbolicLink(Files.createDirectories(out).resolve("p"), elsewhere);
        assertThat(onlyError(build().run())).contains("outside the output folder");
        Files.delete(link);
        Files.createSymbolicLink(Files.createDirectories(link).resolve("A.java"), elsewhere.resolve("A.java"));
        assertThat(onlyError(build().run())).contains("symbolic link");
        assertThat(Files.exists(elsewhere.resolve("A.java"))).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theOutputFolderItselfMayBeALink() throws IOException {
        spec("a.toml", "A", "1");
        Files.createSymbolicLink(out, Files.createDirectories(root.resolve("real")));
        assertThat(build().run().succeeded()).isTrue();
        assertThat(Files.exists(root.resolve("real/p/A.java"))).isTrue();
    }

    @Test
    void namesWhatIsMissing() {
        assertThat(onlyError(build().run())).contains("holds no spec");
        assertThat(onlyError(Build.of(List.of(root.resolve("no.toml")), out).run()))
                .contains("no.toml: error: no such file");
    }
}
