package dev.mathconst.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A class that is generated and compiled while the benchmarks run, and then timed by {@link Stopwatch}. So the build does
 * not wait for whole functions, and needs no incubating module.
 */
final class Emitted {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";
    private static final String CLASS_PATH = System.getProperty("java.class.path", "");

    /** A method to time. {@code owner} is the binary name of its class. */
    record Case(String owner, String method, Inputs inputs) {}

    /** Nanoseconds and allocated bytes, for one argument. */
    record Figure(double nanos, double bytes) {
        /** What a row says of it. Vector code that allocates has not been compiled to vector instructions. */
        String remark() {
            return bytes < 0.01 ? "" : Table.format(" (allocates %.1f bytes)", bytes);
        }
    }

    private final Bench bench;
    private final String name;
    private final List<Path> sources = new ArrayList<>();
    private final List<String> loops = new ArrayList<>();

    /** For loops alone, over what the class path has. */
    Emitted(Bench bench) {
        this.bench = bench;
        this.name = "";
    }

    /** Generates the class {@code name} and its companion from the entries of a spec. */
    Emitted(Bench bench, String name, String entries) {
        this.bench = bench;
        this.name = name;
        Path spec = Workspace.write(name + ".toml", "class = \"" + name + "\"\nvector = true\n" + entries);
        Path folder = spec.resolveSibling("emitted");
        sources.addAll(List.of(folder.resolve(name + ".java"), folder.resolve(name + "Vectors.java")));
        Command.of(Command.jdk("java"), "-jar", ProcessRows.COMMAND, "generate", spec, "--out", folder)
                .run();
    }

    Case plain(String method, Inputs inputs) {
        return new Case(holder(name, inputs), method, inputs);
    }

    Case vector(String method, Inputs inputs) {
        return new Case(holder(name + "Vectors", inputs), method, inputs);
    }

    /** A loop over the scalar method. */
    Case scalar(String method, Inputs inputs) {
        return loop(holder(name, inputs).replace('$', '.') + "." + method + "(x)", inputs);
    }

    /** A loop over a Java expression in x, whose value is cast to the arguments' type. */
    Case loop(String expression, Inputs inputs) {
        String method = "loop" + loops.size();
        loops.add("""
                public static void METHOD(REAL[] in, REAL[] out) {
                    for (int i = 0; i < in.length; i++) {
                        REAL x = in[i];
                        out[i] = (REAL) (VALUE);
                    }
                }
                """.replace("METHOD", method).replace("REAL", inputs.type()).replace("VALUE", expression));
        return new Case("Loops", method, inputs);
    }

    private static String holder(String type, Inputs inputs) {
        return inputs.type().equals("float") ? type + "$Floats" : type;
    }

    /** Compiles the classes and the loops, and times the cases by turns in one JVM. */
    Function<Case, Figure> time(List<Case> cases, String... jvmOptions) {
        Path classes = Workspace.emptyFolder("classes");
        Path driver = Workspace.write("Loops.java", """
                import net.jafama.FastMath;
                import org.apache.commons.numbers.gamma.*;
                import org.apache.commons.statistics.distribution.NormalDistribution;

                public final class Loops {
                static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
                """ + String.join("", loops) + "}\n");
        List<Object> javac = new ArrayList<>(
                List.of(Command.jdk("javac"), MODULE, "-proc:none", "-cp", CLASS_PATH, "-d", classes, driver));
        javac.addAll(sources);
        Command.of(javac.toArray()).run();
        List<String> java = new ArrayList<>(List.of(Command.jdk("java").toString(), MODULE, "-Xbatch"));
        java.addAll(bench.jvmOptions());
        java.addAll(List.of(jvmOptions));
        java.addAll(List.of("-cp", classes + File.pathSeparator + CLASS_PATH, Stopwatch.class.getName()));
        java.add("" + bench.turns());
        for (Case each : cases) {
            Inputs in = each.inputs;
            java.add(Stream.of(each.owner, each.method, in.type(), in.points(), in.from(), in.to())
                    .map(Object::toString)
                    .collect(Collectors.joining(":")));
        }
        double[] numbers = new Command(java).run().numbers();
        Map<Case, Figure> figures = new HashMap<>();
        for (int k = 0; k < cases.size(); k++) {
            figures.put(cases.get(k), new Figure(numbers[2 * k], numbers[2 * k + 1]));
        }
        return each -> Objects.requireNonNull(figures.get(each));
    }
}
