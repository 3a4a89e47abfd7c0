package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.spec.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class IncrementalBuildTest {
    @TempDir
    Path folder;

    private final AtomicInteger computed = new AtomicInteger();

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
            assertThat(run(build("specs")).diagnostics().toString()).contains("c.toml:4:");
            assertThat(source("A").getParent().toFile().list()).asList().containsExactly("A.java", "B.java");
        }
    }

    @Test
    void aNewSpecCannotTakeTheClassOfASkippedOne() throws IOException {
        Files.copy(folder.resolve("specs/a.toml"), folder.resolve("specs/deep er/a.toml"));

        assertThat(run(build("specs")).diagnostics().toString()).contains("two specs generate the class p.A");
    }

    @Test
    void damagedStampsOnlyCostWork() throws IOException {
        Files.write(folder.resolve("status/stamps"), new byte[] {-1, '\t', '\t', 0, '\t', 0});

        assertThat(update()).isEqualTo(List.of(2, 0, 0));
    }

    @Test
    void theReportFollowsTheSpecs() throws IOException {
        Path report = folder.resolve("report.html");

        Build reporting = build("specs").report(report);

        assertThat(update(reporting)).isEqualTo(List.of(2, 0, 0));
        assertThat(update(reporting)).isEqualTo(List.of(0, 2, 0));
        assertThat(Files.readString(report)).contains("1/4");

        Files.delete(folder.resolve("specs/deep er/b.toml"));
        assertThat(update(reporting)).isEqualTo(List.of(1, 0, 1));
        assertThat(Files.readString(report)).doesNotContain("p.B");
    }

    @Test
    void aClassMovesBetweenBuildsInEitherDirection() throws IOException {
        spec("../more/c.toml", "C", "1/16");
        assertThat(update(build("more", "specs"))).isEqualTo(List.of(1, 0, 0));
        assertThat(update(build("specs", "more"))).isEqualTo(List.of(0, 2, 0));

        spec("a.toml", "C", "1/2");
        spec("../more/c.toml", "A", "1/16");
        assertThat(update(build("specs", "more"))).isEqualTo(List.of(1, 1, 1));
        assertThat(update(build("more", "specs"))).isEqualTo(List.of(1, 0, 0));

        assertThat(Files.readString(source("A"))).contains("X = 0.0625;");
        assertThat(Files.readString(source("C"))).contains("X = 0.5;");
    }

    @Test
    void twoBuildsCannotMakeOneClassUnlessFromOneSpec() throws IOException {
        spec("../more/c.toml", "A", "1/16");

        assertThat(run(build("more", "specs")).diagnostics().toString()).contains("two specs generate the class p.A");
        assertThat(Files.readString(source("A"))).contains("X = 0.5;");
        spec("deep er/b.toml", "B", "1/8");
        assertThat(update(build("specs/deep er", "specs"))).isEqualTo(List.of(1, 0, 0));
    }

    @Test
    void aMistypedFolderRemovesNothing() throws IOException {
        Files.createDirectories(folder.resolve("empty"));
        spec("../more/c.toml", "C", "1/16");

        for (String typed : List.of("spex", "empty")) {
            assertThat(run(build("more", typed)).removed()).isEmpty();
            assertThat(run(build(typed, "more")).diagnostics().toString()).contains("there is no spec here");
        }
        assertThat(update(build("specs", "more"))).isEqualTo(List.of(0, 2, 0));
    }

    @Test
    void theClassesOfABuildThatIsGoneAreRemoved() throws IOException {
        spec("../more/c.toml", "A", "1/16");

        assertThat(update(build("more"))).isEqualTo(List.of(1, 0, 1));
        assertThat(Files.readString(source("A"))).contains("X = 0.0625;");
    }

    private List<Integer> update() {
        return update(build("specs"));
    }

    /** The classes computed, skipped and removed. Each spec has one entry. */
    private List<Integer> update(Build build) {
        Build.Result result = run(build);
        assertThat(result.diagnostics()).isEmpty();
        long classes = Stream.concat(result.written().stream(), result.unchanged().stream())
                .filter(file -> file.toString().endsWith(".java"))
                .count();
        return List.of(
                computed.get(), (int) classes - computed.get(), result.removed().size());
    }

    private Build.Result run(Build build) {
        computed.set(0);
        return build.progress(new Progress() {
                    @Override
                    public void started(String entry) {
                        computed.incrementAndGet();
                    }
                })
                .run();
    }

    private Build build(String specs, String... others) {
        return plain(specs)
                .incremental(
                        folder.resolve("status/stamps"),
                        Stream.of(others).map(this::plain).toList());
    }

    private Build plain(String specs) {
        return Build.of(List.of(folder.resolve(specs)), folder.resolve("out"));
    }

    private void spec(String name, String className, String formula) throws IOException {
        Path file = folder.resolve("specs").resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, "package = 'p'\nclass = '" + className + "'\n[constants]\nX = '" + formula + "'\n");
    }

    private Path source(String className) {
        return folder.resolve("out/p/" + className + ".java");
    }
}
