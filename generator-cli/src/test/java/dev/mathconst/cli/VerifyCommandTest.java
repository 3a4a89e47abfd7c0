package dev.mathconst.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class VerifyCommandTest {
    private static final String SPEC = """
            package = "com.example"
            class = "Kernels"
            visibility = "package"

            [approximations.exp]
            function = "exp(x)"
            from = "-ln_two/2"
            to = "ln_two/2"
            degree = 11
            fma = "auto"

            [approximations.log]
            function = "log(x)"
            from = "63/64"
            to = "65/64"
            degree = 4
            type = "float"

            [polynomials.bounded]
            coefficients = "[1, 1/3, pi]"
            from = 1
            to = "129/128"

            [polynomials.plain]
            coefficients = "[0, -3/2, 0, 5/2]"

            [constants]
            exp = "log(2*pi)"
            GAMMAS = "[tgamma(k/3) for k in 1..3]"
            MASKS = { value = "[2^k - 1 for k in 1..3]", type = "int" }
            RULE = "gauss_legendre(3)"

            [filters.lowPass]
            sections = "butter(10, 0.2)"
            fma = "auto"

            [filters.mean]
            taps = "[1/8, 3/4, 1/8]"

            [powers.pow7]
            exponent = "7"
            """;

    @TempDir
    static Path folder;

    private static String spec = "";
    private static String source = "";

    @BeforeAll
    static void generate() throws IOException {
        spec = Files.writeString(folder.resolve("kernels.toml"), SPEC).toString();
        assertThat(Run.of("generate", spec, "--out", folder.toString()).status())
                .isEqualTo(0);
        source = Files.readString(folder.resolve("com/example/Kernels.java"));
    }

    private static Run verify(String edited, Path directory, String... more) throws IOException {
        assertThat(edited).isNotEqualTo(source);
        Files.writeString(
                Files.createDirectories(directory.resolve("com/example")).resolve("Kernels.java"), edited);
        return Run.of(Stream.concat(Stream.of("verify", spec, "--source", directory.toString()), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void soundCodePasses() {
        Run run = Run.of("verify", spec, "--samples", "500", "--exhaustive");

        assertThat(run.status()).isEqualTo(0);
        assertThat(run.out()).containsMatch("ok +Kernels.exp: relative error \\S+ <= .* with and without FMA");
        // 2^18 floats lie in [63/64, 1), and 2^17 + 1 in [1, 65/64].
        assertThat(run.out()).containsMatch("ok +Kernels.Floats.log: .*; all 393,217 floats");
        assertThat(run.out()).containsMatch("ok +Kernels.Floats.bounded: relative error");
        assertThat(run.out()).containsMatch("ok +Kernels.plain: no stated bound");
        assertThat(run.out()).containsMatch("ok +Kernels.pow7: \\S+ <= \\S+ ulp");
    }

    @Test
    void everyEntryIsMeasuredAlthoughTwoShareAName(@TempDir Path directory) {
        String out = Run.of("verify", spec, "--samples", "100").out();

        assertThat(out).contains("Kernels.exp: 4 numbers; apfloat confirms 3 steps\n");
        assertThat(out).contains("Kernels.exp: relative error");
        assertThat(out).containsMatch("ok +Kernels.GAMMAS: 6 numbers; apfloat confirms 6 steps\n");
        assertThat(out).containsMatch("ok +Kernels.RULE: .* no opinion on gauss_legendre");
        assertThat(out).containsMatch("ok +Kernels.Floats.LowPass: impulse response .* with and without FMA");
        assertThat(Run.of(
                                "generate",
                                spec,
                                "--out",
                                directory.toString(),
                                "--report",
                                directory.resolve("report.html").toString())
                        .status())
                .isEqualTo(0);
    }

    @Test
    void aWrongNumberOrTapFails(@TempDir Path directory) throws IOException {
        String edited = source.replace("= 1.8378770664093456;", "= 1.8378770664093453;")
                .replace("{1, 3, 7}", "{1, 3, 6}")
                .replace("0.125f", "0.126f")
                .replace("state[9] = ", "state[9] = 2 * ");
        String errors = verify(edited, directory, "--samples", "100").err();

        assertThat(errors).contains("exp is 1.8378770664093453, but must be 1.8378770664093456");
        assertThat(errors).contains("masks[2] is 6, but must be 7");
        assertThat(errors)
                .contains("Floats.Mean: sample 0 of the impulse response from step is 0.126, but must be 0.125");
        assertThat(errors).contains("Kernels.LowPass: sample 2 of the impulse response from step");
    }

    @Test
    void aNudgedCoefficientFails(@TempDir Path directory) throws IOException {
        // The coefficient of x^3, about 1/6, moves by 1e-13: a few ulps in the result.
        Matcher sixth = Pattern.compile("0\\.16666666666\\d+").matcher(source);
        String nudged = sixth.replaceAll(found -> String.valueOf(Double.parseDouble(found.group()) + 1e-13));

        Run run = verify(nudged, directory, "--samples", "500");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsMatch("FAILED +Kernels.exp: relative error \\S+ > ");
        assertThat(run.err()).contains("the stated bound is exceeded");
        assertThat(run.out()).containsMatch("ok +Kernels.Floats.log");
    }

    @Test
    void aFaultInTheFusedBranchAloneFails(@TempDir Path directory) throws IOException {
        Run run = verify(source.replace("Math.fma(", "Math.fma(1.000001f * "), directory, "--samples", "100");

        assertThat(run.out()).containsMatch("FAILED +Kernels.exp");
    }

    @Test
    void onlyTheExhaustiveRunFindsOneWrongFloat(@TempDir Path directory) throws IOException {
        String broken = source.replace("float log(float x) {", "float log(float x) { if (x == 0.99123f) return -1f;");

        Run run = verify(broken, directory, "--samples", "100", "--exhaustive");

        assertThat(verify(broken, directory, "--samples", "100").status()).isEqualTo(0);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("at x = 0.99123 the stated bound is exceeded");
        assertThat(run.err()).contains("but the bulk method gives");
    }

    @Test
    void aMissingSourceIsNamed(@TempDir Path directory) {
        Run run = Run.of("verify", spec, "--source", directory.toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot read com/example/Kernels.java");
    }

    @Test
    void aRuntimeWithNoCompilerGetsAClearError() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules",
                        "java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "verify",
                        spec)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("this Java runtime has no compiler");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
