package dev.mathconst.benchmarks;

import dev.mathconst.generator.Generator;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows that time whole processes, from a cold JVM. */
final class ProcessRows {
    static final Path COMMAND = Path.of("generator-cli", "target", "mathconst.jar");

    /** The launcher's choice. */
    private static final String COLLECTOR = "-XX:+UseSerialGC";

    /** Without a limit the JVM sizes its heap by the machine, and the memory measured is mostly garbage. */
    static final String SMALL_HEAP = "-Xmx384m";

    private static final String LARGE_HEAP = "-Xmx1g";

    private static final String ANNOTATED = """
            import dev.mathconst.*;

            @MathConstants(
                value = {"pi", "e", "root_two", "ln_two", "A = log(2*pi)", "B = 1/sqrt(2*pi)", "C = sin(1)",
                         "D = exp(-1/2)", "F = atan(1/3)", "G = 2^(1/12)"},
                %s
                polynomials = @Polynomial(name = "p3", coefficients = "[0, -3/2, 0, 5/2]"))
            final class Sample {
                double f(double x) {
                    return SampleMath.p3(x) * SampleMath.PI;
                }
            }
            """;

    private ProcessRows() {}

    static void javac(Bench bench) {
        javac(bench, "javac, 10 constants and a polynomial", "", 0.4);
        javac(bench, "javac, the same and a degree-11 approximation", """
                approximations = @Approximation(
                    name = "k", function = "exp(x)", from = "-ln_two/2", to = "ln_two/2", degree = 11),
                """, 1.5);
    }

    private static void javac(Bench bench, String work, String more, double goal) {
        Path source = Workspace.write("Sample.java", ANNOTATED.formatted(more));
        Path generated = Workspace.emptyFolder("generated");
        Path javac = Command.jdk("javac");
        Path runtime = jar("runtime");
        String processor = jar("processor") + File.pathSeparator + runtime;
        Supplier<Command> with = () -> Command.of(
                javac,
                "-cp",
                runtime,
                "-processorpath",
                processor,
                "-s",
                Workspace.emptyFolder("generated"),
                "-d",
                Workspace.emptyFolder("classes"),
                source);
        Supplier<Command> without = () -> Command.of(
                javac,
                "-cp",
                runtime,
                "-proc:none",
                "-d",
                Workspace.emptyFolder("classes"),
                source,
                generated.resolve("SampleMath.java"));
        // A difference of two times needs more rounds than a ratio, and in turn, so that a slow spell hits both.
        double bestWith = Double.POSITIVE_INFINITY;
        double bestWithout = Double.POSITIVE_INFINITY;
        for (int round = 0; round < (bench.quick() ? 2 : 10); round++) {
            bestWith = Math.min(bestWith, with.get().run().nanos());
            bestWithout = Math.min(bestWithout, without.get().run().nanos());
        }
        Table.extra(work, bestWith, "javac on the generated source", bestWithout, goal);
    }

    private static Path jar(String module) {
        return Path.of(module, "target", "mathconst-" + module + "-" + Generator.version() + ".jar");
    }

    static void commands(Bench bench) {
        Table.under(
                "eval pi", bench.process(() -> Command.of(Command.jdk("java"), "-jar", COMMAND, "eval", "pi")), 0.4, 0);
        // 20 s for the constants and tables, and 2 minutes for the whole functions.
        Table.under("all of src-gen-spec", generate(bench, Path.of("src-gen-spec"), SMALL_HEAP), 140, 512);
        Table.under("a table of 65,536 cosines", generate(bench, spec(cosines(65_536)), SMALL_HEAP), 5, 512);
        design(bench, "daubechies(38)", 2);
        design(bench, "daubechies(100)", 15);
        design(bench, "gauss_legendre(1000)", 15);
        design(bench, "remez(542, [0, 0.155, 0.2, 0.5], [1, 0])", 60);
    }

    private static void design(Bench bench, String expression, double seconds) {
        Command eval = Command.of(
                Command.jdk("java"), COLLECTOR, SMALL_HEAP, "-jar", COMMAND, "eval", expression, "--digits", 110);
        Table.under(expression + " at 110 digits", bench.process(() -> eval), seconds, 0);
    }

    static void scaling(Bench bench) {
        scale(bench, "digits", 110, digits -> "digits = " + digits + "\n" + constants(50));
        scale(
                bench,
                "degree of a polynomial",
                20,
                degree -> "[polynomials.p]\ncoefficients = \"[1/(k+1) for k in 0.." + degree + "]\"");
        scale(bench, "degree of an approximation", 6, degree -> """
                [approximations.f]
                function = "1/(1 + 4*x^2) + x"
                from = -1
                to = "1/2"
                error = "absolute"
                degree = %d
                """.formatted(degree));
        scale(bench, "table length", 65_536, ProcessRows::cosines);
        scale(bench, "entries", 300, ProcessRows::constants);
    }

    private static void scale(Bench bench, String what, int usual, IntFunction<String> entries) {
        Command.Cost small = generate(bench, spec(entries.apply(usual)), LARGE_HEAP);
        Command.Cost large = generate(bench, spec(entries.apply(10 * usual)), LARGE_HEAP);
        String growth = Table.format("%.1f of its time; ", large.nanos() / small.nanos()) + large.megabytes()
                + " MB beside " + small.megabytes();
        String work = String.format(Locale.ROOT, "generate, %s %,d", what, 10 * usual);
        Table.note(work, large.nanos(), String.format(Locale.ROOT, "%s %,d", what, usual), small.nanos(), growth);
    }

    private static String cosines(int length) {
        return "[constants]\nT = \"[cos(2*pi*k/" + length + ") for k in 0.." + (length - 1) + "]\"\n";
    }

    private static String constants(int count) {
        return IntStream.range(2, count + 2)
                .mapToObj(k -> "C" + k + " = \"log(" + k + ") * sin(" + k + ")\"\n")
                .collect(Collectors.joining("", "[constants]\n", ""));
    }

    private static Path spec(String entries) {
        return Workspace.write("spec.toml", "class = \"Sample\"\n" + entries);
    }

    private static Command.Cost generate(Bench bench, Path spec, String heap) {
        return bench.process(() -> generation(spec, heap));
    }

    static Command generation(Path spec, String heap) {
        return Command.of(
                Command.jdk("java"),
                COLLECTOR,
                heap,
                "-Dmathconst.cache=off",
                "-jar",
                COMMAND,
                "generate",
                spec,
                "--out",
                Workspace.emptyFolder("generated"));
    }
}
