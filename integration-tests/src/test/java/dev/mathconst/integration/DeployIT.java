package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the last commit, not the working tree. */
@Tag("slow")
final class DeployIT {
    @Test
    void twoClonesDeployTheSameBytesAndEveryArtifactRunsFromThere(@TempDir Path folder) throws Exception {
        Maven first = new Maven(folder.resolve("first home"));
        Maven second = new Maven(folder.resolve("second home"));
        Project one = deploy(first, folder.resolve("one"), "-Duser.timezone=UTC");
        Project two = deploy(
                second,
                folder.resolve("some where/else"),
                "-Duser.language=de -Duser.country=DE -Duser.timezone=Asia/Kathmandu -Dfile.encoding=ISO-8859-1");

        Map<String, Path> deployed = artifacts(one);
        assertThat(deployed.keySet()).containsExactlyElementsIn(expected());
        for (Map.Entry<String, Path> other : artifacts(two).entrySet()) {
            assertWithMessage("the first difference in %s", other.getKey())
                    .that(Files.mismatch(deployed.get(other.getKey()), other.getValue()))
                    .isEqualTo(-1);
            assertThat(Files.exists(Path.of(other.getValue() + ".sha1"))).isTrue();
        }

        Path repository = two.file("build/repository");
        String location = "<id>deployed</id><url>" + repository.toUri() + "</url>";
        EveryArtifact.runsFromMaven(
                new Maven(folder.resolve("user's home")),
                "<repositories><repository>" + location + "</repository></repositories>"
                        + "<pluginRepositories><pluginRepository>" + location
                        + "</pluginRepository></pluginRepositories>",
                new Project(folder.resolve("maven user")));
        try (Gradle gradle = new Gradle(folder.resolve("gradle"), folder.resolve("nothing"))) {
            EveryArtifact.runsFromGradle(gradle, repository, new Project(folder.resolve("gradle user")));
        }
    }

    private static Project deploy(Maven maven, Path folder, String jvmOptions) throws Exception {
        Project clone = new Project(folder);
        clone.run("git", "clone", "-q", Checkout.THIS.root().toUri(), ".").succeeds();
        assertThat(maven.runWith(jvmOptions, clone, "deploy", "-DskipTests").succeeds())
                .doesNotContain("Tests run");
        assertThat(clone.run("git", "status", "--porcelain").succeeds()).isEmpty();
        return clone;
    }

    /** The deployed files, by their names without the version, which for a snapshot holds the time. */
    private static Map<String, Path> artifacts(Project clone) throws IOException {
        return clone.names("build/repository").stream()
                .filter(name -> name.matches(".*\\.(pom|jar|zip|gz)"))
                .map(name -> clone.file("build/repository/" + name))
                .collect(Collectors.toMap(
                        file -> file.getFileName().toString().replaceFirst("-\\d[\\d.-]*\\d", ""), file -> file));
    }

    private static List<String> expected() {
        List<String> names = new ArrayList<>(List.of(
                "mathconst-parent.pom",
                "mathconst-bom.pom",
                "dev.mathconst.gradle.plugin.pom",
                "mathconst-generator-cli-bin.zip",
                "mathconst-generator-cli-bin.tar.gz"));
        for (String module : Checkout.PUBLISHED) {
            for (String ending : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
                names.add("mathconst-" + module + ending);
            }
        }
        return names;
    }
}
