package dev.mathconst.benchmarks;

import dev.mathconst.generator.Generation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.language.evaluation.Scope;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.program.Coefficients;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Piece;
import dev.mathconst.generator.synthesis.program.Recipes;
import dev.mathconst.generator.synthesis.program.Routine;
import dev.mathconst.generator.synthesis.program.Scheme;
import dev.mathconst.generator.synthesis.proof.Measure;
import dev.mathconst.generator.synthesis.proof.Target;
import dev.mathconst.generator.synthesis.proof.TotalError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows that time the generator's mathematics inside this JVM. */
final class EngineRows {
    private static final int PROOF_BITS = 448;

    private static final Duration SOLLYA_PATIENCE = Duration.ofSeconds(6);

    /** The JIT compiler needs longer for code on BigInteger than for an emitted loop. */
    private static final Duration LONG_WARM_UP = Duration.ofSeconds(8);

    private EngineRows() {}

    static void elementary(Bench bench) {
        Path script = Workspace.write("elementary.py", Workspace.resource("elementary.py"));
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        for (String function : List.of("exp", "log", "sin", "atan")) {
            double theirs = Command.of(python, script, ElementaryBenchmark.DIGITS, function)
                    .run()
                    .numbers()[0];
            double ours = bench.jmh(ElementaryBenchmark.class, "evaluate", Map.of("function", function), LONG_WARM_UP);
            Table.within(
                    function + " at " + ElementaryBenchmark.DIGITS + " digits", ours, "mpmath with gmpy2", theirs, 3);
        }
    }

    /** One spec for each row, so that we use one core, as Sollya does. */
    static void minimax(Bench bench) {
        List<String> specs = new ArrayList<>();
        double theirs = 0;
        int unbounded = 0;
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
            String fit = """
                    prec = 400!; verbosity = 0!; roundingwarnings = off!;
                    f = %1$s; ends = [%2$s; %3$s];
                    p = fpminimax(f, %4$s, [|%6$s...|], ends, %5$s);
                    """.formatted(row).replace("float", "single");
            Optional<Command.Cost> whole = sollya(fit + "sup(supnorm(p, f, ends, " + row[4] + ", 2^-7));")
                    .runWithin(SOLLYA_PATIENCE);
            // Where supnorm does not end in time, Sollya is charged for fpminimax alone.
            Command.Cost cost = whole.orElseGet(() -> sollya(fit + "degree(p);").run());
            if (cost.numbers().length != 1 || !Double.isFinite(cost.numbers()[0])) {
                throw new IllegalStateException("Sollya gave no answer for " + line);
            }
            theirs += cost.nanos();
            unbounded += whole.isEmpty() ? 1 : 0;
        }
        double ours = bench.warm(() -> specs.forEach(EngineRows::generate));
        String peer = "Sollya" + (unbounded > 0 ? ", without supnorm on " + unbounded : "");
        Table.within(specs.size() + " minimax problems, with proofs", ours, peer, theirs, 1);
    }

    private static Command sollya(String script) {
        return Command.of("sollya", Workspace.write("minimax.sollya", script + "\nquit;\n"));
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
