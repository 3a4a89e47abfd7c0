package dev.mathconst.integration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Maven with a local repository of its own. It reads third-party releases from the outer build's cache where they are
 * there, and never writes to that.
 */
final class Maven {
    static final Path OUTER_CACHE = Path.of(System.getProperty("maven.cache"));

    private final Path repository;
    private final Path settings;

    Maven(Path home) throws IOException {
        repository = home.resolve("repository");
        settings = home.resolve("settings.xml");
        String cache = """
                <id>outer-cache</id>
                <url>%s</url>
                <releases><checksumPolicy>ignore</checksumPolicy></releases>
                <snapshots><enabled>false</enabled></snapshots>
                """.formatted(OUTER_CACHE.toUri());
        Files.createDirectories(repository);
        Files.writeString(settings, """
                <settings>
                  <profiles>
                    <profile>
                      <id>outer-cache</id>
                      <repositories><repository>%s</repository></repositories>
                      <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
                    </profile>
                  </profiles>
                  <activeProfiles><activeProfile>outer-cache</activeProfile></activeProfiles>
                </settings>
                """.formatted(cache, cache));
    }

    /** Lays a checkout's artifacts out as an install does, without building them again. */
    void stage(Checkout checkout) throws IOException {
        Files.copy(checkout.root().resolve("pom.xml"), installed("mathconst-parent", ".pom"));
        Files.copy(checkout.pom("bom"), installed("mathconst-bom", ".pom"));
        Files.copy(checkout.pom("gradle-plugin-marker"), installed("dev.mathconst.gradle.plugin", ".pom"));
        for (String module : Checkout.PUBLISHED) {
            Files.copy(checkout.pom(module), installed("mathconst-" + module, ".pom"));
            Files.copy(checkout.jar(module), installed("mathconst-" + module, ".jar"));
        }
        for (String format : List.of("zip", "tar.gz")) {
            Files.copy(checkout.archive(format), installed("mathconst-generator-cli", "-bin." + format));
        }
    }

    Path repository() {
        return repository;
    }

    Path installed(String artifact, String ending) throws IOException {
        Path folder = repository.resolve("dev/mathconst/" + artifact + "/" + Checkout.VERSION);
        return Files.createDirectories(folder).resolve(artifact + "-" + Checkout.VERSION + ending);
    }

    Project.Run run(Project project, String... arguments) throws IOException, InterruptedException {
        return runWith("", project, arguments);
    }

    Project.Run runWith(String jvmOptions, Project project, String... arguments)
            throws IOException, InterruptedException {
        return project.runWith(
                Map.of(
                        "JAVA_HOME",
                        Jdk.CURRENT.home().toString(),
                        "MAVEN_OPTS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + jvmOptions),
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd"),
                List.of("-B", "-ntp", "-s", settings, "-Dmaven.repo.local=" + repository),
                List.of(arguments));
    }
}
