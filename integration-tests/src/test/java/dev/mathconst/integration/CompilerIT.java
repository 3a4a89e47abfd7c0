package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.mathconst.integration.Project.path;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shaded processor under real compilers. */
final class CompilerIT {
    private static final Path PROCESSOR = Checkout.THIS.jar("processor");
    private static final Path RUNTIME = Checkout.THIS.jar("runtime");
    private static final List<String> STRICT = List.of("-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror");
    private static final List<Object> PATHS = List.of("-cp", RUNTIME, "-processorpath", PROCESSOR);

    /** In the default package. */
    private static final String OMEGA = """
            @dev.mathconst.MathConstants(value = "W = lambert_w0(1)", digits = 30)
            class Omega {
                public static void main(String[] arguments) {
                    System.out.println(OmegaMath.Big.W);
                }
            }
            """;

    /** The omega constant, from mpmath's lambertw(1). */
    private static final String OMEGA_DIGITS = "0.567143290409783872999968662210\n";

    private Project project;

    @BeforeEach
    void writeSources(@TempDir Path folder) throws IOException {
        project = new Project(folder.resolve("my project"));
        project.write("Gaussian.java", Checkout.THIS.example("annotation.md", "java", "class Gaussian"));
        project.write("Twiddles.java", Checkout.THIS.example("annotation.md", "java", "interface Twiddles"));
        project.write("Omega.java", OMEGA);
    }

    @ParameterizedTest
    @MethodSource("dev.mathconst.integration.Jdk#all")
    void compilesSilentlyAndRunsOnTheJdkAlone(Jdk jdk) throws Exception {
        List<String> sources = project.files();

        // Each JDK computes for itself.
        List<String> cache = jdk.equals(Jdk.CURRENT) ? List.of() : List.of("-Amathconst.cache=off");
        String output = project.run(
                        jdk.javac(), STRICT, PATHS, cache, "-d", "out", "-Amathconst.report=out/r.html", sources)
                .succeeds();

        assertThat(output).isEmpty();
        assertThat(project.files().stream()
                        .filter(file -> !file.startsWith("out/"))
                        .toList())
                .isEqualTo(sources);
        assertThat(project.read("out/r.html")).contains("uPlot");
        assertRuns(jdk);
    }

    @ParameterizedTest
    @MethodSource("dev.mathconst.integration.Jdk#all")
    void worksInNamedModules(Jdk jdk) throws Exception {
        for (String module : List.of("one", "two")) {
            project.write("src/%s/module-info.java".formatted(module), """
                    module %s { requires static dev.mathconst; }
                    """.formatted(module));
            project.write("src/%1$s/%1$s/Main.java".formatted(module), """
                    package %s;
                    @dev.mathconst.MathConstants("int N = 1 + " + FirstMath.N)
                    public final class Main {
                        @dev.mathconst.MathConstants("int N = 5!") interface First {}
                        public static void main(String[] arguments) { System.out.print(MainMath.N); }
                    }
                    """.formatted(module));
        }

        String output = project.run(
                        jdk.javac(),
                        STRICT,
                        List.of("-p", RUNTIME, "-processorpath", PROCESSOR, "-d", "out"),
                        List.of("--module-source-path", "src", "-m", "one,two"))
                .succeeds();

        assertThat(output).isEmpty();
        assertThat(project.run(jdk.java(), "-p", "out", "-m", "two/two.Main").succeeds())
                .isEqualTo("121");
    }

    @ParameterizedTest
    @MethodSource("dev.mathconst.integration.Jdk#all")
    void isFoundOnTheClassPathAsDocumentedAndTargetsJava8(Jdk jdk) throws Exception {
        project.write("Old.java", "@dev.mathconst.MathConstants(\"pi\") class Old { double x = OldMath.PI; }");
        List<Object> command = List.of(
                jdk.javac(),
                "--release",
                "8",
                "-Xlint:-options",
                "-cp",
                path(RUNTIME, PROCESSOR),
                "-d",
                "out",
                "Old.java");

        if (jdk.feature() >= 23) {
            assertThat(project.run(command).fails()).contains("cannot find symbol");
            project.run(command, "-proc:full").succeeds();
        } else {
            project.run(command).succeeds();
        }
    }

    @Test
    void worksUnderEcj() throws Exception {
        assertThat(ecj("-failOnWarning", "Gaussian.java", "Twiddles.java", "Omega.java")
                        .succeeds())
                .isEmpty();

        assertRuns(Jdk.CURRENT);
        assertThat(project.files()).contains("out/com/example/TwiddlesMath.class");
    }

    @Test
    void bothCompilersShowAnErrorAtItsPlace() throws Exception {
        String shown = Checkout.THIS.example("annotation.md", "text", "Bad.java");
        project.write("Bad.java", shown.lines().toList().get(1) + "\nclass Bad {}");

        assertThat(project.run(Jdk.CURRENT.javac(), STRICT, PATHS, "Bad.java").fails())
                .isEqualTo(shown + "1 error\n");
        assertThat(ecj("Bad.java").fails()).containsMatch("(?s)Bad.java \\(at line 1\\).*did you mean 'pi'");
    }

    @Test
    void sharesAPathWithAProcessorThatHasItsOwnApfloat() throws Exception {
        // The command's JAR holds apfloat, JavaPoet and the generator under their own names.
        Path libraries = Checkout.THIS.command();
        project.write("other/META-INF/services/javax.annotation.processing.Processor", "Other");
        project.write("Other.java", """
                import javax.annotation.processing.*;
                import javax.lang.model.*;
                import javax.lang.model.element.*;
                import org.apfloat.*;

                @SupportedAnnotationTypes("*")
                public class Other extends AbstractProcessor {
                    public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
                    public boolean process(java.util.Set<? extends TypeElement> found, RoundEnvironment round) {
                        if (round.processingOver()) {
                            ApfloatContext.getGlobalContext().setCleanupAtExit(false);
                            System.out.print(ApfloatMath.pi(6));
                        }
                        return false;
                    }
                }
                """);
        project.run(Jdk.CURRENT.javac(), "-cp", libraries, "-d", "other", "Other.java")
                .succeeds();

        for (String order : List.of(path("other", libraries, PROCESSOR), path("other", PROCESSOR, libraries))) {
            String output = project.run(
                            Jdk.CURRENT.javac(),
                            STRICT,
                            "-cp",
                            RUNTIME,
                            "-processorpath",
                            order,
                            "-d",
                            "out",
                            "Omega.java")
                    .succeeds();

            assertThat(output).isEqualTo("3.14159");
            assertThat(project.run(Jdk.CURRENT.java(), "-cp", "out", "Omega").succeeds())
                    .isEqualTo(OMEGA_DIGITS);
        }
    }

    @Test
    void theMarkOfAClassFromASpecIsClaimedOnlyIfNoLaterProcessorLosesByIt() throws Exception {
        project.writeSpec("a.toml", "A", "1");
        project.run(Jdk.CURRENT.java(), "-jar", Checkout.THIS.command(), "generate", "a.toml", "-o", ".")
                .succeeds();
        project.write("Mine.java", "@SuppressWarnings(\"all\") class Mine {}");
        project.write("lister/META-INF/services/javax.annotation.processing.Processor", "Lister");
        project.write("Lister.java", """
                import javax.annotation.processing.*;
                import javax.lang.model.*;
                import javax.lang.model.element.*;

                @SupportedAnnotationTypes("*")
                public class Lister extends AbstractProcessor {
                    public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
                    public boolean process(java.util.Set<? extends TypeElement> found, RoundEnvironment round) {
                        round.getRootElements().forEach(System.out::println);
                        return false;
                    }
                }
                """);
        project.run(Jdk.CURRENT.javac(), "-d", "lister", "Lister.java").succeeds();
        List<String> sources = List.of("-d", "out", "p/A.java", "Mine.java", "Omega.java");

        assertThat(project.run(Jdk.CURRENT.javac(), STRICT, PATHS, sources).succeeds())
                .isEmpty();
        assertThat(project.run(Jdk.CURRENT.javac(), PATHS, "-processorpath", path(PROCESSOR, "lister"), sources)
                        .succeeds())
                .isEqualTo("p.A\nMine\nOmega\nOmegaMath\n");
    }

    @Test
    void aBuildThatNamesTheProcessorCompilesSilentlyAndAgain() throws Exception {
        List<Object> javac = List.of(
                Jdk.CURRENT.javac(), "-processor", "dev.mathconst.processor.MathConstantsProcessor", "-d", "out");

        assertThat(project.run(javac, STRICT, PATHS, "Omega.java").succeeds()).isEmpty();
        project.delete("out/OmegaMath.java");
        assertThat(project.run(javac, STRICT, PATHS, "Omega.java").succeeds()).isEmpty();
    }

    @Test
    void outputBesideTheSourcesNeverReplacesAFileOfTheUsers() throws Exception {
        List<Object> javac = List.of(Jdk.CURRENT.javac(), "-cp", RUNTIME, "-processorpath", PROCESSOR, "A.java");
        project.write("A.java", "@dev.mathconst.MathConstants(\"pi\") class A {}");
        project.run(javac).succeeds();

        assertThat(project.run(javac, STRICT, "AMath.java").succeeds()).isEmpty();

        project.write("A.java", "@dev.mathconst.MathConstants(\"e\") class A {}");
        assertThat(project.run(javac, "AMath.java").fails()).contains("out-of-date AMath.java");

        project.write("AMath.java", "// mine");
        assertThat(project.run(javac).fails()).contains("never overwritten");
        assertThat(project.read("AMath.java")).isEqualTo("// mine");
    }

    @Test
    void aClassCompiledFromTheUsersSourceIsNeverReplaced() throws Exception {
        project.write("p/VectorMath.java", "package p; class VectorMath { static int mine; }");
        project.write("p/Vector.java", "package p; @dev.mathconst.MathConstants(\"pi\") class Vector {}");
        project.run(Jdk.CURRENT.javac(), STRICT, "-d", "out", "p/VectorMath.java")
                .succeeds();
        byte[] mine = Files.readAllBytes(project.file("out/p/VectorMath.class"));

        // In the output folder only; on the class path only; and as a source that is not named.
        assertThat(vector("out").fails()).contains("p.VectorMath exists already");
        assertThat(vector("other", "-cp", path(RUNTIME, "out")).fails()).contains("p.VectorMath exists already");
        assertThat(vector("other", "-sourcepath", ".").fails()).contains("p.VectorMath exists already");
        assertThat(ecj("p/Vector.java").fails()).contains("p.VectorMath exists already");

        assertThat(Files.readAllBytes(project.file("out/p/VectorMath.class"))).isEqualTo(mine);
    }

    @Test
    void theProcessorsOwnEarlierClassIsReplacedWithOrWithoutItsSource() throws Exception {
        project.write("p/Vector.java", "package p; @dev.mathconst.MathConstants(\"pi\") class Vector {}");
        vector("out").succeeds();
        vector("out", "-cp", path(RUNTIME, "out")).succeeds();

        project.delete("out/p/VectorMath.java");
        project.write("p/Vector.java", "package p; @dev.mathconst.MathConstants(\"catalan\") class Vector {}");
        vector("out", "-cp", path(RUNTIME, "out")).succeeds();

        assertThat(project.read("out/p/VectorMath.java")).contains("CATALAN");
    }

    @Test
    void eachOutputFolderKeepsItsOwnReport() throws Exception {
        String option = "-Amathconst.report=r.html";
        project.write("p/Vector.java", "package p; @dev.mathconst.MathConstants(\"catalan\") class Vector {}");
        vector("classes", option).succeeds();

        project.write("p/Vector.java", "package p; @dev.mathconst.MathConstants(\"OF_A_TEST = 1\") class Vector {}");
        assertThat(vector("test-classes", option).succeeds()).contains("r-test-classes.html");
        assertThat(project.read("r.html")).contains("CATALAN");
        assertThat(project.read("r-test-classes.html")).contains("OF_A_TEST");

        assertThat(vector("classes", option).succeeds()).isEmpty();
        assertThat(project.read("r.html")).doesNotContain("CATALAN");
    }

    private Project.Run vector(String out, String... options) throws Exception {
        return project.run(
                Jdk.CURRENT.javac(), "-J-XX:TieredStopAtLevel=1", PATHS, List.of(options), "-d", out, "p/Vector.java");
    }

    private Project.Run ecj(String... arguments) throws Exception {
        return project.run(
                Jdk.CURRENT.java(),
                List.of("-XX:TieredStopAtLevel=1", "-jar", Checkout.jarOf(BatchCompiler.class), "-17", "-d", "out"),
                PATHS,
                List.of(arguments));
    }

    private void assertRuns(Jdk jdk) throws Exception {
        assertThat(project.run(jdk.java(), "-cp", "out", "Omega").succeeds()).isEqualTo(OMEGA_DIGITS);
        assertThat(Double.valueOf(project.run(jdk.java(), "-cp", "out", "com.example.Gaussian")
                        .succeeds()))
                .isWithin(2e-16)
                .of(-StrictMath.log(2 * Math.PI) / 2);
    }
}
