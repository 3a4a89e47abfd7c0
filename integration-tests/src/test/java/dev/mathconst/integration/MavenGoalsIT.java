package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The plugin's goals, alone and beside each other. */
@ResourceLock(Sandbox.BUILD_TOOLS)
final class MavenGoalsIT {
    private static final String OUT = "target/generated-sources/mathconst/p";
    private static final String GENERATE = "<goals><goal>generate</goal></goals>";

    private Maven maven;
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) throws IOException {
        maven = Sandbox.maven();
        project = new Project(folder);
    }

    @Test
    void twoExecutionsShareTheDefaultOutput() throws Exception {
        project.write("pom.xml", pom("", execution("first", "one") + execution("second", "two")));
        project.writeSpec("one/a.toml", "A", "1/2");
        project.writeSpec("two/b.toml", "B", "1/4");
        assertThat(maven.run(project, "generate-sources", "mathconst:verify").succeeds())
                .containsMatch("(?s)ok +A.X.*ok +B.X");

        project.writeSpec("one/b.toml", "B", "1/8");
        assertThat(maven.run(project, "generate-sources").fails()).contains("two specs generate the class p.B");
        assertThat(project.read(OUT + "/B.java")).contains("X = 0.25;");

        project.writeSpec("two/b.toml", "C", "1/4");
        maven.run(project, "generate-sources").succeeds();
        assertThat(project.names(OUT)).containsExactly("A.java", "B.java", "C.java");
        assertThat(project.read(OUT + "/B.java")).contains("X = 0.125;");

        project.write("pom.xml", pom("", execution("first", "one") + execution("second", "tow")));
        assertThat(maven.run(project, "generate-sources").fails()).containsMatch("specDirectory .*tow does not exist");
        assertThat(project.names(OUT)).containsExactly("A.java", "B.java", "C.java");
    }

    @Test
    void aClassFromTheCommandLineGoesWithItsSpec() throws Exception {
        project.write("pom.xml", pom("", "<execution>" + GENERATE + "</execution>"));
        project.writeSpec("src/main/mathconst/a.toml", "A", "1");
        project.writeSpec("src/main/mathconst/b.toml", "B", "1");
        assertThat(maven.run(project, "mathconst:generate", "mathconst:help").succeeds())
                .contains("mathconst:generate-test");
        assertThat(project.names(OUT)).containsExactly("A.java", "B.java");

        project.delete("src/main/mathconst/b.toml");
        maven.run(project, "generate-sources").succeeds();

        assertThat(project.names(OUT)).containsExactly("A.java");
    }

    @Test
    void aParentDeclaresThePluginForModulesWithAndWithoutSpecs() throws Exception {
        String modules = "<packaging>pom</packaging><modules><module>with</module><module>without</module></modules>";
        String usual = "<execution><goals><goal>generate</goal><goal>generate-test</goal></goals></execution>";
        project.write("pom.xml", pom(modules, usual + execution("more", "specs")));
        for (String module : List.of("with", "without")) {
            project.write(module + "/pom.xml", """
                    <project>
                      <modelVersion>4.0.0</modelVersion>
                      <parent><groupId>com.example</groupId><artifactId>user</artifactId><version>1</version></parent>
                      <artifactId>%s</artifactId>
                    </project>
                    """.formatted(module));
        }
        project.writeSpec("with/specs/a.toml", "A", "1");
        assertThat(maven.run(project, "generate-sources", "mathconst:generate-test")
                        .succeeds())
                .doesNotContainMatch("WARN.*(spec|src.(main|test).mathconst)");

        project.write("pom.xml", pom(modules, usual + execution("more", "spex")));
        assertThat(maven.run(project, "generate-sources").fails()).contains("there is no spec here");
        assertThat(project.names("with/" + OUT)).containsExactly("A.java");
    }

    @Test
    void testSpecsReachOnlyTheTestsAndVerifyMeasuresTheMainOnes() throws Exception {
        project.write(
                "pom.xml",
                pom("", "<execution><goals><goal>generate</goal><goal>generate-test</goal></goals></execution>"));
        project.write("src/main/mathconst/a.toml", "package = 'p'\nclass = 'A'\n[powers.cube]\nexponent = '3'");
        project.writeSpec("src/test/mathconst/b.toml", "B", "1");
        project.write("src/test/java/p/Check.java", "package p; class Check { double x = A.cube(B.X); }");

        String output = maven.run(
                        project,
                        "test-compile",
                        "mathconst:verify",
                        "-Dmathconst.samples=50",
                        "-Dmathconst.report=target/main.html")
                .succeeds();

        assertThat(output).containsMatch("ok +A.cube");
        assertThat(project.names("target/test-classes/p")).containsAtLeast("B.class", "Check.class");
        assertThat(project.names("target/classes/p")).doesNotContain("B.class");
        assertThat(project.read("target/main.html")).contains("cube");

        project.write(OUT + "/A.java", project.read(OUT + "/A.java").replace("x * x", "x + x"));
        assertThat(maven.run(project, "mathconst:verify", "-Dmathconst.samples=50")
                        .fails())
                .contains("A.java: error: this file is out of date");
    }

    private static String execution(String id, String specs) {
        return "<execution><id>" + id + "</id>" + GENERATE + "<configuration><specDirectory>" + specs
                + "</specDirectory></configuration></execution>";
    }

    private static String pom(String more, String executions) {
        return MavenUser.pom(more, """
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                <plugin>
                  <groupId>dev.mathconst</groupId>
                  <artifactId>mathconst-maven-plugin</artifactId>
                  <version>%s</version>
                  <executions>%s</executions>
                </plugin>
                """.formatted(Checkout.VERSION, executions));
    }
}
