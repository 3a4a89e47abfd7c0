package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Resolves each published artifact by its coordinates, as a user's build does, and runs it. */
final class EveryArtifact {
    private EveryArtifact() {}

    /** Uses the BOM, the Maven plugin, the processor, the runtime, the generator, the command and its archives. */
    static void runsFromMaven(Maven maven, String repositories, Project project) throws Exception {
        String dependencies = dependency("runtime", "") + dependency("generator", "");
        String processor = MavenUser.snippet("annotationProcessorPaths")
                .replace("<version>" + Checkout.VERSION + "</version>", "");
        project.write(
                "pom.xml",
                MavenUser.pom(
                                repositories + MavenUser.snippet("mathconst-bom") + "<dependencies>" + dependencies
                                        + "</dependencies>",
                                processor + MavenUser.snippet("<goal>generate") + fetcher())
                        .replace(">11<", ">17<"));
        MavenUser.writeSpec(project, "1/2");
        project.write("src/main/java/com/example/Main.java", """
                package com.example;

                @dev.mathconst.MathConstants("pi")
                public final class Main {
                    public static void main(String[] arguments) {
                        System.out.println(MainMath.PI * Kernel.SCALE == dev.mathconst.Constants.PI / 2);
                        System.out.println(dev.mathconst.generator.Generator.evaluate("lambert_w0(1)", 5));
                    }
                }
                """);

        maven.run(project, "compile").succeeds();

        assertThat(project.run(Jdk.CURRENT.java(), "-cp", Project.path("target/classes", "lib/*"), "com.example.Main")
                        .succeeds())
                .isEqualTo("true\n0.56714\n");
        assertEvaluates(project, Jdk.CURRENT.java(), "-jar", "command/mathconst-generator-cli.jar");
        if (File.separatorChar == '/') {
            for (String format : List.of("zip", "tar")) {
                Path launcher = project.file(format + "/mathconst-" + Checkout.VERSION + "/bin/mathconst");
                assertThat(Files.exists(launcher.resolveSibling("mathconst.cmd")))
                        .isTrue();
                assertEvaluates(project, Files.createSymbolicLink(project.file(format + "-link"), launcher));
            }
        }
    }

    /** Uses the Gradle plugin, by way of its marker. */
    static void runsFromGradle(Gradle gradle, Path repository, Project project) throws Exception {
        project.write("settings.gradle", "pluginManagement.repositories.maven { url = '" + repository.toUri() + "' }");
        project.write("build.gradle", Checkout.THIS.example("gradle.md", "groovy", "id 'java'"));
        project.writeSpec("src/main/mathconst/a.toml", "A", "1/2");

        gradle.run(project, "classes").succeeds();

        assertThat(project.names("build/classes/java/main")).contains("p/A.class");
    }

    private static void assertEvaluates(Project project, Object... command) throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", Jdk.CURRENT.home().toString());
        assertThat(project.runWith(environment, List.of(command), "eval", "lambert_w0(1)", "--digits", "5")
                        .succeeds())
                .isEqualTo("0.56714\n");
    }

    private static String dependency(String module, String more) {
        return "<dependency><groupId>dev.mathconst</groupId><artifactId>mathconst-" + module + "</artifactId>" + more
                + "</dependency>";
    }

    /** Puts the libraries, the command and the contents of its archives in the project's folder. */
    private static String fetcher() {
        String archive = "<version>" + Checkout.VERSION + "</version><classifier>bin</classifier>";
        return """
                <plugin>
                  <artifactId>maven-dependency-plugin</artifactId>
                  <version>3.8.1</version>
                  <executions>
                    <execution>
                      <id>libraries</id><phase>compile</phase><goals><goal>copy-dependencies</goal></goals>
                      <configuration><outputDirectory>lib</outputDirectory></configuration>
                    </execution>
                    <execution>
                      <id>command</id><phase>compile</phase><goals><goal>copy</goal></goals>
                      <configuration><stripVersion>true</stripVersion><artifactItems>%s</artifactItems></configuration>
                    </execution>
                    <execution>
                      <id>archives</id><phase>compile</phase><goals><goal>unpack</goal></goals>
                      <configuration><artifactItems>%s%s</artifactItems></configuration>
                    </execution>
                  </executions>
                </plugin>
                """.formatted(
                        command("", "command"),
                        command(archive + "<type>zip</type>", "zip"),
                        command(archive + "<type>tar.gz</type>", "tar"));
    }

    private static String command(String more, String folder) {
        return dependency("generator-cli", more + "<outputDirectory>" + folder + "</outputDirectory>")
                .replace("dependency>", "artifactItem>");
    }
}
