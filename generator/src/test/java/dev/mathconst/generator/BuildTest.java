package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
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
    void prunesOnlyClassesFromSpecFilesAndOnlyAfterASoundRun() throws IOException {
        spec("a.toml", "A", "1");
        Files.writeString(specs.resolve("old.toml"), "package = 'q.r'\nclass = 'Old'");
        assertThat(build().run().summary()).isEqualTo("2 generated, 0 up to date, 0 removed");
        Path old = out.resolve("q/r/Old.java");
        String text = Files.readString(old);
        Files.writeString(out.resolve("p/Mine.java"), "class Mine {}");
        Files.writeString(out.resolve("p/Old.java.orig"), text);
        Files.writeString(out.resolve("p/Annotated.java"), text.replace("old.toml", "Gaussian"));
        Files.delete(specs.resolve("old.toml"));

        assertThat(build().run().removed()).isEmpty();
        assertThat(onlyError(build().prune(true).check(true).run())).contains("Old.java: error: no spec makes");
        spec("a.toml", "A", "1/0");
        assertThat(build().prune(true).run().summary()).isEqualTo("1 error; no generated file was touched");
        spec("a.toml", "A", "1");
        assertThat(build().prune(true).run().removed()).containsExactly(old);

        assertThat(out.toFile().list()).asList().containsExactly("p");
        assertThat(out.resolve("p").toFile().list())
                .asList()
                .containsExactly("A.java", "Mine.java", "Old.java.orig", "Annotated.java");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pruningFollowsNoLink() throws IOException {
        spec("a.toml", "A", "1");
        Path elsewhere = root.resolve("elsewhere");
        Path file = Build.of(List.of(specs), elsewhere).run().written().get(0);
        Files.createSymbolicLink(Files.createDirectories(out).resolve("linked"), elsewhere);
        Files.createSymbolicLink(out.resolve("Linked.java"), file);

        assertThat(build().prune(true).run().summary()).isEqualTo("1 generated, 0 up to date, 0 removed");
        assertThat(Files.exists(file)).isTrue();
    }

    @Test
    void verifiesWhatItMakesAndNoOtherText() throws IOException {
        Files.writeString(specs.resolve("a.toml"), "class = 'A'\n[powers.cube]\nexponent = '3'");
        Verification verification = build().verification().samples(10);
        List<String> heard = new ArrayList<>();

        assertThat(verification.run(finding -> heard.add(finding.method())).succeeded())
                .isTrue();
        assertThat(heard).contains("A.cube");
        assertThat(Files.exists(out)).isFalse();

        Path file = build().run().written().get(0);
        Files.writeString(file, Files.readString(file).replace("x * x", "x + x"));
        assertThat(verification.run(finding -> {}).diagnostics().toString()).contains("out of date");
    }

    @Test
    void namesWhatIsMissing() {
        assertThat(onlyError(build().run())).contains("holds no spec");
        assertThat(onlyError(Build.of(List.of(root.resolve("no.toml")), out).run()))
                .contains("no.toml: error: no such file");
    }
}
