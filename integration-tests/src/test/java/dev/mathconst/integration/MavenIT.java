package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Sandbox.BUILD_TOOLS)
final class MavenIT {
    @Test
    void aProjectIsBuiltEditedAndBuiltAgain(@TempDir Path folder) throws Exception {
        Maven maven = Sandbox.maven();
        Project project = MavenUser.create(folder.resolve("my project"));
        project.write("src/main/mathconst/spare.toml", "package = 'com.example'\nclass = 'Spare'");

        assertThat(maven.run(project, "compile").succeeds()).contains("2 generated, 0 up to date, 0 removed");
        MavenUser.assertPrintsPiTimes(project, 0.5);

        String again = maven.run(project, "compile").succeeds();
        assertThat(again).contains("0 generated, 2 up to date, 0 removed");
        assertThat(again).contains("Nothing to compile");

        MavenUser.writeSpec(project, "1/0");
        assertThat(maven.run(project, "compile").fails()).contains("kernel.toml:4:");

        MavenUser.writeSpec(project, "1/4");
        Files.delete(project.file("src/main/mathconst/spare.toml"));
        assertThat(maven.run(project, "compile").succeeds()).contains("1 generated, 0 up to date, 1 removed");
        MavenUser.assertPrintsPiTimes(project, 0.25);
        assertThat(project.files().toString()).doesNotContain("Spare");
    }

    @Test
    void skipTestsSkipsThisProjectsIntegrationTests(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        project.write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <parent>
                    <groupId>dev.mathconst</groupId>
                    <artifactId>mathconst-parent</artifactId>
                    <version>%s</version>
                    <relativePath/>
                  </parent>
                  <artifactId>module</artifactId>
                </project>
                """.formatted(Checkout.VERSION));

        assertThat(Sandbox.maven()
                        .run(project, "failsafe:integration-test", "-DskipTests")
                        .succeeds())
                .contains("Tests are skipped");
    }
}
