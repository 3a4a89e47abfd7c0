package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The Kotlin example of the manual, with the Maven plugin and with kapt. */
@Tag("slow")
@ResourceLock(Sandbox.BUILD_TOOLS)
final class KotlinIT {
    @Test
    void kotlinCallsAClassFromASpecAndOneFromItsOwnAnnotation(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        String kotlin = Checkout.THIS.example("android-kotlin.md", "xml", "kapt");
        String version = kotlin.replaceFirst("(?s).*?<version>(.*?)</version>.*", "$1");
        String dependencies = """
                <dependencies>
                  %s
                  <dependency>
                    <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>%s</version>
                  </dependency>
                </dependencies>
                """.formatted(MavenUser.snippet("provided"), version);
        String javac = "<plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>";
        project.write("pom.xml", MavenUser.pom(dependencies, MavenUser.snippet("<goal>generate") + kotlin + javac));
        project.write("src/main/mathconst/waves.toml", Checkout.THIS.example("tutorial.md", "toml", "Waves"));
        project.write(
                "src/main/java/com/example/Circle.kt", Checkout.THIS.example("android-kotlin.md", "kotlin", "Circle"));

        Sandbox.maven().run(project, "compile").succeeds();

        Path library = Sandbox.maven()
                .repository()
                .resolve("org/jetbrains/kotlin/kotlin-stdlib/%1$s/kotlin-stdlib-%1$s.jar".formatted(version));
        assertThat(project.run(
                                Jdk.CURRENT.java(),
                                "-cp",
                                Project.path("target/classes", library),
                                "com.example.CircleKt")
                        .succeeds())
                .isEqualTo(2 * Math.PI + "\n1.0\n");
    }
}
