package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mathconst.generator.codegen.layout.ClassLayout;
import dev.mathconst.generator.codegen.model.ClassModel;
import dev.mathconst.generator.codegen.source.Docs;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.program.MachineFunction;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.PowerSteps;
import dev.mathconst.generator.synthesis.program.RandomRoutines;
import dev.mathconst.generator.synthesis.program.Routine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scalar method is the oracle. The comparison runs in a JVM of its own, since the module must be there at the start. */
class VectorClassTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";

    @TempDir
    Path folder;

    /** Returns the number of functions. */
    private int compile(Random random, int routines) throws IOException {
        ClassLayout layout =
                new ClassLayout(new ClassModel("sample", "Sample", true, "sample.toml", "", 110, true, List.of()));
        List<MachineFunction> functions = new ArrayList<>(TypedFunctions.of(random, 1));
        for (FloatType type : FloatType.values()) {
            for (Rational exponent : List.of(Rational.of(7), Rational.of(-3), Rational.of(5, 2), Rational.of(1, 3))) {
                functions.add(new PowerSteps(exponent).in(type));
            }
        }
        TypedFunctions.emit(functions, layout);
        for (int k = 0; k < routines; ) {
            Routine routine = RandomRoutines.next(random, 26);
            if (routine.outside() != Outside.THROW) {
                EvaluatorEmitter.emit(layout, routine, "p" + k++, Docs.of("One."));
            }
        }
        assertThat(layout.conflicts()).isEmpty();
        List<String> command = new ArrayList<>(List.of(MODULE, "-Xlint:all", "-Xdoclint:all/protected", "-proc:none"));
        command.addAll(List.of("-cp", folder.toString(), "-d", folder.toString()));
        command.add(write("Sample", JavaSource.file("sample", layout.build(), "a test")));
        command.add(write(
                "SampleVectors",
                JavaSource.file("sample", layout.companion().orElseThrow().build(), "a test")));
        try (InputStream driver = getClass().getResourceAsStream("VectorComparison.java")) {
            command.add(write("VectorComparison", new String(driver.readAllBytes(), UTF_8)));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, messages, messages, command.toArray(String[]::new));
        assertThat(messages.toString(UTF_8)
                        .lines()
                        .filter(line -> !line.contains("incubating"))
                        .limit(12)
                        .toList())
                .containsExactly("1 warning");
        return functions.size() + routines;
    }

    private String write(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name + ".java"), source).toString();
    }

    /** The property {@code vector.java} may name the launcher of another JDK. */
    private String run(int rounds, String... options) throws IOException {
        String own = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(System.getProperty("vector.java", own), MODULE));
        command.addAll(List.of(options));
        command.addAll(List.of("-XX:+UseSerialGC", "-cp", folder.toString(), "sample.VectorComparison", "" + rounds));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (InputStream output = process.getInputStream()) {
            return new String(output.readAllBytes(), UTF_8);
        }
    }

    @Test
    void everyFormHasTheBitsOfTheScalarMethod() throws IOException {
        int count = compile(new Random(31), 16);
        assertThat(run(1, "-XX:TieredStopAtLevel=1")).contains(count + " agree");
    }

    @Test
    @Tag("slow")
    void soItHasInCompiledCodeOfEachWidth() throws IOException {
        int count = compile(new Random(32), 16);
        for (String width : System.getProperty("vector.bytes", "16,32,64").split(",", -1)) {
            assertThat(run(
                            150,
                            "-Xbatch",
                            "-XX:-TieredCompilation",
                            "-XX:CompileThreshold=1000",
                            "-XX:MaxVectorSize=" + width))
                    .contains(count + " agree");
        }
    }
}
