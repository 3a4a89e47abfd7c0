package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The command, as an artifact and as an archive. */
@ResourceLock(Sandbox.BUILD_TOOLS)
final class CommandIT {
    @Test
    void everyArtifactResolvesAndRuns(@TempDir Path folder) throws Exception {
        EveryArtifact.runsFromMaven(Sandbox.maven(), "", new Project(folder.resolve("my project")));
    }

    @Test
    void pruneRemovesTheClassOfADeletedSpec(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        List<Object> generate = List.of(
                Jdk.CURRENT.java(), "-jar", Checkout.THIS.jar("generator-cli"), "generate", "specs", "-o", "out");
        project.writeSpec("specs/a.toml", "A", "1");
        project.writeSpec("specs/b.toml", "B", "1");
        project.write("out/p/Mine.java", "class Mine {}");
        project.run(generate).succeeds();
        project.delete("specs/b.toml");

        assertThat(project.run(generate, "--prune", "--check").fails()).contains("B.java");
        assertThat(project.run(generate, "--prune").succeeds()).containsMatch("removed .*B.java");

        assertThat(project.names("out/p")).containsExactly("A.java", "Mine.java");
    }

    @Test
    void aDescriptionKeepsItsParagraphsAndStaysText(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        project.write(
                "a.toml", "class = 'A'\n[constants]\nX = { value = 'pi', doc = \"One\\nline.\\n\\nTwo <b> */.\" }\n");

        project.run(List.of(
                        Jdk.CURRENT.java(),
                        "-jar",
                        Checkout.THIS.jar("generator-cli"),
                        "generate",
                        "a.toml",
                        "-o",
                        "out"))
                .succeeds();

        assertThat(Files.readString(folder.resolve("out/A.java")))
                .contains("* One line.\n     *\n     * <p>Two &lt;b&gt; *&#47;.\n");
    }
}
