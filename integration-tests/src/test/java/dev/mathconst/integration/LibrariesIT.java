package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;
import static dev.mathconst.integration.Project.path;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runtime and the generator as plain libraries. */
final class LibrariesIT {
    private static final List<String> STRICT = List.of("-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror");

    @Test
    void theRuntimeWorksAloneOnTheClassPathAndTheModulePath(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        Path runtime = Checkout.THIS.jar("runtime");
        String tour = Checkout.THIS.example("runtime.md", "java", "class Tour");
        String promised = tour.lines()
                .filter(line -> line.contains("// "))
                .map(line -> line.substring(line.indexOf("// ") + 3) + "\n")
                .collect(Collectors.joining());
        project.write("Tour.java", tour);
        project.write("module-info.java", "module tour { requires dev.mathconst; }");

        project.run(Jdk.CURRENT.javac(), STRICT, "--release", "11", "-cp", runtime, "-d", "plain", "Tour.java")
                .succeeds();
        project.run(Jdk.CURRENT.javac(), STRICT, "-p", runtime, "-d", "named", "Tour.java", "module-info.java")
                .succeeds();

        assertThat(project.run(Jdk.CURRENT.java(), "-cp", path(runtime, "plain"), "com.example.Tour")
                        .succeeds())
                .isEqualTo(promised);
        assertThat(project.run(Jdk.CURRENT.java(), "-p", path(runtime, "named"), "-m", "tour/com.example.Tour")
                        .succeeds())
                .isEqualTo(promised);
    }

    @Test
    void theGeneratorWorksOnTheModulePath(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        String modules = path(Checkout.THIS.generatorWithLibraries().toArray());
        project.write("module-info.java", "module user { requires dev.mathconst.generator; }");
        project.write("Main.java", """
                package user;

                import dev.mathconst.generator.*;

                public class Main {
                    public static void main(String[] arguments) {
                        Generation made = Generator.generate("class = 'A'\\n[constants]\\nH = '1e99'", "a.toml");
                        System.out.println(Generator.evaluate("lambert_w0(1)", 5));
                        System.out.println(made.diagnostics().get(0).excerpt().line());
                        System.out.println(Generator.report(java.util.List.of(made)).contains("<html"));
                    }
                }
                """);

        project.run(Jdk.CURRENT.javac(), STRICT, "-p", modules, "-d", "out", "Main.java", "module-info.java")
                .succeeds();

        assertThat(project.run(Jdk.CURRENT.java(), "-p", path(modules, "out"), "-m", "user/user.Main")
                        .succeeds())
                .isEqualTo("0.56714\n3\ntrue\n");
    }
}
