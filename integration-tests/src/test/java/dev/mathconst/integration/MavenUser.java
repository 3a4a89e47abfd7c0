package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** A Maven project, a named module, put together from the manual's snippets. It uses the processor and the plugin. */
final class MavenUser {
    static final String SPEC = "src/main/mathconst/kernel.toml";

    private MavenUser() {}

    static Project create(Path folder) throws IOException {
        Project project = new Project(folder);
        project.write(
                "pom.xml",
                pom(
                        "<dependencies>" + snippet("provided") + "</dependencies>",
                        snippet("annotationProcessorPaths") + snippet("<goal>generate")));
        project.write("src/main/java/module-info.java", "module user { requires static dev.mathconst; }");
        project.write("src/main/java/com/example/Main.java", """
                package com.example;

                @dev.mathconst.MathConstants("pi")
                public final class Main {
                    public static void main(String[] arguments) {
                        System.out.print(MainMath.PI * Kernel.SCALE);
                    }
                }
                """);
        writeSpec(project, "1/2");
        return project;
    }

    static String snippet(String text) throws IOException {
        return Checkout.THIS.example("maven.md", "xml", text);
    }

    /** A POM with these sections and these plugins. */
    static String pom(String sections, String plugins) {
        return """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.example</groupId>
                  <artifactId>user</artifactId>
                  <version>1</version>
                  <properties>
                    <maven.compiler.release>11</maven.compiler.release>
                    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
                    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
                  </properties>
                  %s
                  <build>
                    <plugins>
                      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                      %s
                    </plugins>
                  </build>
                </project>
                """.formatted(sections, plugins);
    }

    static void writeSpec(Project project, String scale) throws IOException {
        project.write(SPEC, """
                package = "com.example"
                class = "Kernel"
                [constants]
                SCALE = "%s"
                """.formatted(scale));
    }

    static void assertPrintsPiTimes(Project project, double scale) throws IOException, InterruptedException {
        String output = project.run(Jdk.CURRENT.java(), "-p", "target/classes", "-m", "user/com.example.Main")
                .succeeds();
        assertThat(Double.valueOf(output)).isEqualTo(Math.PI * scale);
    }
}
