package dev.mathconst.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.spec.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class UpdateTest {
    @TempDir
    Path folder;

    @BeforeEach
    void generateTwoClasses() throws IOException {
        spec("a.toml", "A", "1/2");
        spec("deep er/b.toml", "B", "1/4");
        assertThat(update()).isEqualTo(List.of(2, 0, 0));
    }

    @Test
    void skipsWhatHasNotChangedWhateverItsDate() throws IOException {
        Files.setLastModifiedTime(folder.resolve("specs/a.toml"), FileTime.fromMillis(4_000_000_000_000L));

        assertThat(update()).isEqualTo(List.of(0, 2, 0));
    }

    @Test
    void generatesOnlyTheChangedSpec() throws IOException {
        spec("a.toml", "A", "1/8");

        assertThat(update()).isEqualTo(List.of(1, 1, 0));
        assertThat(Files.readString(source("A"))).contains("X = 0.125;");
        assertThat(update()).isEqualTo(List.of(0, 2, 0));
    }

    @Test
    void restoresOutputThatWasEditedOrDeleted() throws IOException {
        String text = Files.readString(source("A"));
        Files.writeString(source("A"), text.replace("0.5", "0.6"));
        Files.delete(source("B"));

        assertThat(update()).isEqualTo(List.of(2, 0, 0));
        assertThat(Files.readString(source("A"))).isEqualTo(text);
    }

    @Test
    void removesTheOutputOfDeletedSpecsAndRenamedClasses() throws IOException {
        Files.delete(folder.resolve("specs/a.toml"));
        spec("deep er/b.toml", "C", "1/4");

        assertThat(update()).isEqualTo(List.of(1, 0, 2));
        assertThat(source("C").getParent().toFile().list()).asList().containsExactly("C.java");

        Files.delete(folder.resolve("specs/deep er/b.toml"));
        assertThat(update()).isEqualTo(List.of(0, 0, 1));
    }

    @Test
    void keepsTheOutputOfAMovedSpec() throws IOException {
        Files.move(folder.resolve("specs/a.toml"), folder.resolve("specs/z.toml"));

        assertThat(update()).isEqualTo(List.of(1, 1, 0));
    }

    @Test
    void neverRemovesAFileOfTheUsers() throws IOException {
        Files.delete(folder.resolve("specs/a.toml"));
        Files.writeString(source("A"), "class A {}");

        assertThat(update()).isEqualTo(List.of(0, 1, 0));
        assertThat(Files.readString(source("A"))).isEqualTo("class A {}");
    }

    @Test
    void anErrorTouchesNothingAndIsNotSkippedNextTime() throws IOException {
        Files.delete(folder.resolve("specs/a.toml"));
        spec("c.toml", "C", "1/0");

        for (int run = 0; run < 2; run++) {
            assertThat(run(null).diagnostics().toString()).contains("c.toml:4:");
            assertThat(source("A").getParent().toFile().list()).asList().containsExactly("A.java", "B.java");
        }
    }

    @Test
    void aNewSpecCannotTakeTheClassOfASkippedOne() throws IOException {
        Files.copy(folder.resolve("specs/a.toml"), folder.resolve("specs/deep er/a.toml"));

        assertThat(run(null).diagnostics().toString()).contains("two specs generate the class p.A");
    }

    @Test
    void damagedStampsOnlyCostWork() throws IOException {
        Files.write(folder.resolve("status/stamps"), new byte[] {-1, 0, ' ', ' ', 0});

        assertThat(update()).isEqualTo(List.of(2, 0, 0));
    }

    @Test
    void theReportFollowsTheSpecs() throws IOException {
        Path report = folder.resolve("report.html");

        assertThat(run(report).generated()).isEqualTo(2);
        assertThat(run(report).generated()).isEqualTo(0);
        assertThat(Files.readString(report)).contains("1/4");

        Files.delete(folder.resolve("specs/deep er/b.toml"));
        assertThat(run(report).removed()).isEqualTo(1);
        assertThat(Files.readString(report)).doesNotContain("p.B");
    }

    /** The classes generated, skipped and removed. */
    private List<Integer> update() throws IOException {
        Update.Summary summary = run(null);
        assertThat(summary.diagnostics().stream().filter(Diagnostic::isError).toList())
                .isEmpty();
        return List.of(summary.generated(), summary.upToDate(), summary.removed());
    }

    private Update.Summary run(Path report) throws IOException {
        return new Update(folder.resolve("specs"), folder.resolve("out"), folder.resolve("status/stamps"), report, null)
                .run();
    }

    private void spec(String name, String className, String formula) throws IOException {
        Path file = folder.resolve("specs").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "package = 'p'\nclass = '" + className + "'\n[constants]\nX = '" + formula + "'\n");
    }

    private Path source(String className) {
        return folder.resolve("out/p/" + className + ".java");
    }
}
