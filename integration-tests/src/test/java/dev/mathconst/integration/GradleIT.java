package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The plugin and the processor in Gradle's engine, with the manual's snippets as build scripts. */
@ResourceLock(Sandbox.BUILD_TOOLS)
final class GradleIT {
    private static final String OUT = "build/generated/sources/mathconst/java/main";
    private static final String CLASSES = "build/classes/java/main";

    @TempDir
    Path folder;

    private Gradle gradle;

    @BeforeEach
    void startGradle() throws IOException {
        gradle = Sandbox.gradle();
    }

    @Test
    void aProjectIsBuiltEditedAndBuiltAgainFromTheConfigurationCache() throws Exception {
        Project project = project("my project", "");
        project.writeSpec("src/main/mathconst/a.toml", "A", "1/2");
        project.writeSpec("src/main/mathconst/deep/b.toml", "B", "1");
        project.writeSpec("src/main/mathconst/.hidden/c.toml", "C", "1");
        project.writeSpec("src/test/mathconst/t.toml", "T", "2");
        project.write("src/test/java/p/Check.java", "package p; class Check { double x = A.X + T.X; }");
        writeMain(project, "p.A.X");
        String[] build = {"testClasses", "--configuration-cache"};

        assertThat(gradle.run(project, build).succeeds()).contains("Configuration cache entry stored");
        assertThat(main(project)).isEqualTo(0.5);
        assertThat(project.names(OUT)).containsExactly("p/A.java", "p/B.java");
        assertThat(project.read("build/reports/mathconst/main.html")).contains("1/2");
        assertThat(project.read("build/reports/mathconst/test.html")).contains("report: T");

        String again = gradle.run(project, build).succeeds();
        assertThat(again).contains("Configuration cache entry reused");
        assertThat(again).contains(":generateMathconst UP-TO-DATE");

        project.writeSpec("src/main/mathconst/a.toml", "A", "1/0");
        project.delete("src/main/mathconst/deep/b.toml");
        assertThat(gradle.run(project, build).fails()).contains("a.toml:4:");
        assertThat(project.names(OUT)).containsExactly("p/A.java", "p/B.java");

        project.writeSpec("src/main/mathconst/a.toml", "A", "1/4");
        assertThat(gradle.run(project, build).succeeds()).contains("Configuration cache entry reused");
        assertThat(main(project)).isEqualTo(0.25);
        assertThat(project.files().toString()).doesNotContain("p/B");

        project.delete("src/test/mathconst/t.toml");
        assertThat(gradle.run(project, build).fails()).contains("cannot find symbol");
        assertThat(project.files().toString()).doesNotContain("T.java");
    }

    @Test
    void aProjectInAnotherFolderTakesItsClassesFromTheBuildCache() throws Exception {
        Project one = project("one", "");
        Project two = project("two", "");
        for (Project project : List.of(one, two)) {
            project.writeSpec("src/main/mathconst/a.toml", "A", "1/3");
            project.writeSpec("src/main/mathconst/b.toml", "B", "1/5");
        }
        gradle.run(one, "generateMathconst", "--build-cache").succeeds();

        assertThat(gradle.run(two, "generateMathconst", "--build-cache").succeeds())
                .contains(":generateMathconst FROM-CACHE");
        assertThat(two.read("build/reports/mathconst/main.html")).contains("1/5");

        two.delete("src/main/mathconst/b.toml");
        gradle.run(two, "generateMathconst", "--build-cache").succeeds();
        assertThat(two.names(OUT)).containsExactly("p/A.java");
    }

    @Test
    void theLastSpecTakesItsClassFromAFolderAmongTheSources() throws Exception {
        Project project = project("kept", "generateMathconst.outputDirectory = file('src/generated')");
        project.writeSpec("src/main/mathconst/a.toml", "A", "1");
        project.write("src/generated/Mine.java", "class Mine {}");
        gradle.run(project, "generateMathconst").succeeds();
        assertThat(project.names("src/generated")).containsExactly("Mine.java", "p/A.java");

        project.delete("src/main/mathconst/a.toml");
        gradle.run(project, "generateMathconst").succeeds();

        assertThat(project.names("src/generated")).containsExactly("Mine.java");
        assertThat(project.names("build/reports/mathconst")).isEmpty();
    }

    @Test
    void theSettingsAndATaskOfOnesOwnWorkAsShown() throws Exception {
        Project project = project("set", snippet("timeBudget") + snippet("generateMath'"));
        project.write("specs/a.toml", "class = 'A'\n[powers.cube]\nexponent = '3'");
        project.writeSpec("src/main/mathconst/b.toml", "B", "1");

        String output = gradle.run(project, "check", "generateMath", "--configuration-cache")
                .succeeds();

        assertThat(output).containsMatch("ok +A.cube: .* 1,0\\d\\d points");
        assertThat(project.names(OUT)).containsExactly("A.java", "p/B.java");
        assertThat(project.names("build/generated/sources/mathconst/generateMath"))
                .containsExactly("p/B.java");
        assertThat(project.names("build/reports/mathconst")).isEmpty();
    }

    @Test
    void aSplicedConstantIsNeverStale() throws Exception {
        Project project = project("spliced", snippet("annotationProcessor"));
        String cured = Checkout.THIS.example("annotation.md", "java", "class Oscillator");
        String source = "src/main/java/com/example/Oscillator.java";
        project.write(
                source, cured.replace("+ Oscillator.RATE", "+ Config.RATE").replace("= Config.RATE", "= 0"));
        writeMain(project, "OscillatorMath.STEP");

        compileAt(project, 440);
        assertThat(compileAt(project, 880)).contains("declare 'static final int RATE = Config.RATE;'");

        project.write(
                source,
                cured.replace("= Config.RATE;", "= Oscillator.BASE; private static final int BASE = Config.RATE;"));
        compileAt(project, 880);
        compileAt(project, 220);

        project.write(source, cured);
        assertThat(compileAt(project, 880)).doesNotContain("declare");
        assertThat(compileAt(project, 1760)).contains("Incremental compilation of");
    }

    /** The rate is 440 times a power of two, so that the step is the same multiple of {@code Math.PI}. */
    private String compileAt(Project project, int rate) throws Exception {
        project.write(
                "src/main/java/com/example/Config.java",
                "package com.example; class Config { static final int RATE = " + rate + "; }");
        String output = gradle.run(project, "classes", "--info").succeeds();
        assertThat(main(project)).isEqualTo(Math.PI * (880.0 / rate));
        return output;
    }

    private Project project(String name, String script) throws IOException {
        Project project = new Project(folder.resolve(name));
        project.write("settings.gradle", snippet("pluginManagement"));
        project.write("build.gradle", snippet("id 'java'") + script);
        return project;
    }

    private static String snippet(String text) throws IOException {
        return Checkout.THIS.example("gradle.md", "groovy", text);
    }

    private static void writeMain(Project project, String constant) throws IOException {
        project.write("src/main/java/com/example/Main.java", """
                package com.example;

                class Main {
                    public static void main(String[] arguments) {
                        System.out.print(%s);
                    }
                }
                """.formatted(constant));
    }

    private static double main(Project project) throws Exception {
        return Double.parseDouble(project.run(Jdk.CURRENT.java(), "-cp", CLASSES, "com.example.Main")
                .succeeds());
    }
}
