package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the last commit, not the working tree. */
@Tag("slow")
final class InstallIT {
    @Test
    void twoClonesInstallTheSameBytesAndAProjectUsesThem(@TempDir Path folder) throws Exception {
        Maven first = new Maven(folder.resolve("first home"));
        Maven second = new Maven(folder.resolve("second home"));
        Checkout one = install(first, folder.resolve("one"), "-Duser.timezone=UTC");
        Checkout two = install(
                second,
                folder.resolve("some where/else"),
                "-Duser.language=de -Duser.country=DE -Duser.timezone=Asia/Kathmandu -Dfile.encoding=ISO-8859-1");

        for (String module : List.of("generator", "generator-cli", "maven-plugin", "processor", "runtime")) {
            for (String ending : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
                assertSame(first.installed(module, ending), second.installed(module, ending));
            }
        }
        assertSame(one.command(), two.command());

        Project project = MavenUser.create(folder.resolve("user"));
        first.run(project, "compile").succeeds();
        MavenUser.assertPrintsPiTimes(project, 0.5);
    }

    private static Checkout install(Maven maven, Path folder, String jvmOptions) throws Exception {
        Project clone = new Project(folder);
        clone.run("git", "clone", "-q", Checkout.THIS.root().toUri(), ".").succeeds();
        maven.runWith(jvmOptions, clone, "install", "-Dmaven.test.skip").succeeds();
        assertThat(clone.run("git", "status", "--porcelain").succeeds()).isEmpty();
        return new Checkout(folder);
    }

    private static void assertSame(Path a, Path b) throws Exception {
        assertWithMessage("the first difference in %s", a.getFileName())
                .that(Files.mismatch(a, b))
                .isEqualTo(-1);
    }
}
