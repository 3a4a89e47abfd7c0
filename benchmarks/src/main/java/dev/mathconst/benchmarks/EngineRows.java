package dev.mathconst.benchmarks;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.evaluation.Scope;
import dev.mathconst.generator.expression.Parser;
import dev.mathconst.generator.number.FloatType;
import dev.mathconst.generator.number.Real;
import dev.mathconst.generator.plan.Coefficients;
import dev.mathconst.generator.plan.Fma;
import dev.mathconst.generator.plan.Outside;
import dev.mathconst.generator.plan.Piece;
import dev.mathconst.generator.plan.Recipes;
import dev.mathconst.generator.plan.Routine;
import dev.mathconst.generator.plan.Scheme;
import dev.mathconst.generator.proof.Measure;
import dev.mathconst.generator.proof.Target;
import dev.mathconst.generator.proof.TotalError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The rows that time the generator's mathematics inside this JVM. */
final class EngineRows {
    private static final int PROOF_BITS = 448;

    private EngineRows() {}

    static void elementary(Bench bench) {
        Path script = Workspace.write("elementary.py", Workspace.resource("elementary.py"));
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        for (String function : List.of("exp", "log", "sin", "atan")) {
            double theirs = Command.of(python, script, ElementaryBenchmark.DIGITS, function)
                    .run()
                    .numbers()[0];
            double ours = bench.jmh(ElementaryBenchmark.class, "evaluate", Map.of("function", function));
            Table.within(
                    function + " at " + ElementaryBenchmark.DIGITS + " digits", ours, "mpmath with gmpy2", theirs, 3);
        }
    }

    /** One spec for each row, so that we use one core, as Sollya does. */
    static void minimax(Bench bench) {
        List<String> specs = new ArrayList<>();
        StringBuilder script = new StringBuilder("prec = 400!; verbosity = 0!; roundingwarnings = off!;\n");
        for (String line : Workspace.resource("minimax.tsv").lines().skip(1).toList()) {
            Object[] row = line.split("\t", -1);
            specs.add("""
                    class = "Row"
                    [approximations.f]
                    function = "%s"
                    from = "%s"
                    to = "%s"
                    degree = %s
                    error = "%s"
                    type = "%s"
                    center = 0
                    """.formatted(row));
            script.append("""
                    f = %1$s; ends = [%2$s; %3$s];
                    p = fpminimax(f, %4$s, [|%6$s...|], ends, %5$s);
                    sup(supnorm(p, f, ends, %5$s, 2^-7));
                    """.formatted(row).replace("float", "single"));
        }
        Path file = Workspace.write("minimax.sollya", script + "quit;\n");
        Command.Cost sollya = bench.process(() -> Command.of("sollya", file));
        if (Arrays.stream(sollya.numbers()).filter(Double::isFinite).count() != specs.size()) {
            throw new IllegalStateException("Sollya found no bound: " + sollya.output());
        }
        double ours = bench.warm(() -> specs.forEach(EngineRows::generate));
        Table.within(specs.size() + " minimax problems, with proofs", ours, "Sollya", sollya.nanos(), 1);
    }

    private static void generate(String spec) {
        Generation generation = Generator.generate(spec, "row.toml");
        if (!generation.succeeded()) {
            throw new IllegalStateException(generation.diagnostics().toString());
        }
    }

    /** The whole proof for exp's Taylor polynomial, once, as a build would run it. */
    static void proof(Bench bench) {
        double[] taylor = Generator.evaluate("taylor(exp(x), x, 0, 20)", 20).items().stream()
                .mapToDouble(coefficient -> coefficient.doubleValue())
                .toArray();
        List<Piece> pieces = List.of(new Piece(0, 1, 0, Coefficients.of(taylor), null));
        Routine routine = Routine.of(
                FloatType.DOUBLE,
                pieces,
                Recipes.preferred(Scheme.AUTO, FloatType.DOUBLE, pieces),
                Fma.OFF,
                Outside.UNCHECKED);
        long start = System.nanoTime();
        Target target = new Target(
                Scope.empty().function(Parser.parse("exp(x)", "proof"), "x"),
                Real.of(0, PROOF_BITS),
                Real.of(1, PROOF_BITS),
                Measure.RELATIVE);
        if (!TotalError.prove(target, routine, 0).proven()) {
            throw new IllegalStateException("the bound is only sampled");
        }
        Table.extra("proof of a degree-20 kernel", (double) (System.nanoTime() - start), "no proof", 0, 2);
    }
}
