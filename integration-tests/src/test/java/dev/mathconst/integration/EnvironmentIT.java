package dev.mathconst.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither front end's output depends on the machine. The command runs as a copy, far from the checkout. */
final class EnvironmentIT {
    private static final Map<String, String> NO_CACHE = Map.of("MATHCONST_CACHE", "off");
    private static final List<String> TURKISH = List.of(
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Duser.timezone=Asia/Kathmandu",
            "-Dfile.encoding=ISO-8859-9",
            "-XX:ActiveProcessorCount=1");
    private static final List<String> GERMAN = List.of(
            "-Duser.language=de",
            "-Duser.country=DE",
            "-Duser.timezone=America/St_Johns",
            "-Dfile.encoding=windows-1252",
            "-Dline.separator=\r\n",
            "-XX:ActiveProcessorCount=7");

    /** Its formats print other digits than 0 to 9. */
    private static final List<String> ARABIC = List.of("-Duser.language=ar", "-Duser.country=EG");

    private static final String SPEC = """
            class = "MixMath"
            visibility = "PUBLIC"
            doc = "Größe in µs"
            [constants]
            PI = "PI"
            LIMIT = "SIN(π/7) * 2e23"
            WINDOW_LIST = "[cos(k) for k in 0..1500]"
            BIG_INDEX = { value = "FIBONACCI(90)", type = "LONG" }
            [polynomials.poly]
            coefficients = "[1/3, 1/7, 1/9]"
            scheme = "ESTRIN"
            [approximations.sine]
            function = "sin(x)"
            from = "0"
            to = "1"
            degree = 5
            error = "RELATIVE"
            [powers.inverse]
            exponent = "-3/2"
            [filters.iir]
            sections = "butter(2, 0.25)"
            """;

    private static final String SOURCE = """
            import dev.mathconst.*;

            @MathConstants(
                doc = "Größe in µs",
                value = {"PI = PI", "LIMIT = SIN(π/7) * 2e23", "WINDOW_LIST = [cos(k) for k in 0..1500]",
                    "long BIG_INDEX = FIBONACCI(90)"},
                polynomials = @Polynomial(name = "poly", coefficients = "[1/3, 1/7, 1/9]", scheme = "ESTRIN"),
                approximations = @Approximation(
                    name = "sine", function = "sin(x)", from = "0", to = "1", degree = 5, error = "RELATIVE"),
                powers = @Power(name = "inverse", exponent = "-3/2"),
                filters = @Filter(name = "iir", sections = "butter(2, 0.25)"))
            public class Mix {}
            """;

    @Test
    void everyMachineGivesTheSameBytes(@TempDir Path folder) throws Exception {
        Project project = new Project(folder);
        Files.copy(Checkout.THIS.command(), project.file("copy.jar"));
        // The header names the spec's file or the annotated type, so the two have one name.
        project.write("Mix", SPEC);
        project.write("Mix.java", SOURCE);
        List<Jdk> jdks = Jdk.all();
        Jdk oldest = jdks.get(0);
        Jdk newest = jdks.get(jdks.size() - 1);

        String plain = command(project, oldest, List.of(), "plain");
        assertThat(plain).contains("double PI = 3.141592653589793;");
        assertThat(command(project, newest, TURKISH, "tr")).isEqualTo(plain);
        assertThat(command(project, oldest, GERMAN, "de")).isEqualTo(plain);
        assertThat(command(project, oldest, ARABIC, "ar")).isEqualTo(plain);
        for (String other : List.of("tr", "de", "ar")) {
            assertThat(project.read(other + "/report.html")).isEqualTo(project.read("plain/report.html"));
        }
        assertThat(processor(project, oldest, TURKISH, "javac-tr")).isEqualTo(plain);
        assertThat(processor(project, newest, GERMAN, "javac-de")).isEqualTo(plain);
    }

    private static String command(Project project, Jdk jdk, List<String> options, String out) throws Exception {
        project.runWith(
                        NO_CACHE,
                        jdk.java(),
                        options,
                        List.of("-jar", "copy.jar", "generate", "Mix", "--out", out, "--report", out + "/report.html"))
                .succeeds();
        return project.read(out + "/MixMath.java");
    }

    private static String processor(Project project, Jdk jdk, List<String> options, String out) throws Exception {
        project.runWith(
                        NO_CACHE,
                        jdk.javac(),
                        options.stream().map(option -> "-J" + option).toList(),
                        List.of("-cp", Checkout.THIS.jar("runtime"), "-processorpath", Checkout.THIS.jar("processor")),
                        List.of("-proc:only", "-encoding", "UTF-8", "-d", out, "Mix.java"))
                .succeeds();
        return project.read(out + "/MixMath.java");
    }
}
