package dev.mathconst.benchmarks;

import dev.mathconst.benchmarks.Emitted.Case;
import dev.mathconst.benchmarks.Emitted.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The rows that set each kind of bulk method beside its own scalar code. */
final class LoopRows {
    /** A loop that is no longer vectorized gains nothing. The least gain of one that is, on AVX2, is well above this. */
    private static final double LEAST_GAIN = 1.3;

    private static final String PIECES = """
            [approximations]
            pieces = { function = "exp(sin(4*x))", from = "0", to = "1", degree = 12, pieces = 8 }
            """;

    private static final String KINDS = PIECES + """
            [polynomials]
            oneLoop = { coefficients = "[(-1)^k / (k + 3) for k in 0..12]" }
            fused = { coefficients = "[(-1)^k / (k + 3) for k in 0..12]", fma = "on" }
            severalLoops = { coefficients = "[(-1)^k / (k + 3) for k in 0..40]" }
            compensated = { coefficients = "[(-1)^k / (k + 3) for k in 0..8]", scheme = "compensated" }
            rational = { coefficients = "[1 / (k + 3) for k in 0..6]", denominator = "[1 / (k + 2) for k in 0..6]" }

            [powers]
            power = { exponent = "63" }

            [functions]
            wholeDouble = { function = "exp(x)" }
            wholeFloat = { function = "exp(x)", type = "float", max_error = "3ulp" }
            """;

    private static final List<String> METHODS = List.of(
            "oneLoop",
            "fused",
            "severalLoops",
            "compensated",
            "rational",
            "pieces",
            "power",
            "wholeDouble",
            "wholeFloat");

    private LoopRows() {}

    private static Inputs inputs(String method, int points, double from, double to) {
        return new Inputs(method.equals("wholeFloat") ? "float" : "double", points, from, to);
    }

    static void vectorPieces(Bench bench) {
        Emitted code = new Emitted(bench, "Pieces", PIECES);
        Inputs inputs = new Inputs("double", Inputs.POINTS, 0, 1);
        Case vector = code.vector("pieces", inputs);
        Case scalar = code.scalar("pieces", inputs);
        Function<Case, Figure> figures = code.time(List.of(vector, scalar));
        Figure ours = figures.apply(vector);
        Table.faster(
                "vector, 8 pieces of degree 12, random order" + ours.remark(),
                ours.nanos(),
                "loop over the scalar method",
                figures.apply(scalar).nanos(),
                6);
    }

    /** Fails if a method is not clearly faster with C2's vectorizer than without. The arguments lie in one piece. */
    static void vectorized(Bench bench) {
        Emitted code = new Emitted(bench, "Kinds", KINDS);
        List<Case> cases = METHODS.stream()
                .map(method -> code.plain(method, inputs(method, Inputs.POINTS, 0.76, 0.87)))
                .toList();
        Function<Case, Figure> with = code.time(cases);
        Function<Case, Figure> without = code.time(cases, "-XX:-UseSuperWord");
        List<String> lost = new ArrayList<>();
        for (Case each : cases) {
            double ours = with.apply(each).nanos();
            double scalar = without.apply(each).nanos();
            Table.faster("plain bulk, " + each.method(), ours, "-XX:-UseSuperWord", scalar, LEAST_GAIN);
            if (scalar / ours < LEAST_GAIN) {
                lost.add(each.method());
            }
        }
        if (!lost.isEmpty()) {
            throw new IllegalStateException("no longer vectorized: " + String.join(", ", lost));
        }
    }

    static void shortCalls(Bench bench) {
        Emitted code = new Emitted(bench, "Kinds", KINDS);
        List<Case> cases = new ArrayList<>();
        for (String method : List.of("severalLoops", "rational", "pieces", "wholeDouble", "wholeFloat")) {
            for (int points : bench.quick() ? List.of(16, 160) : List.of(16, 64, 128, 160, 256)) {
                Inputs inputs = inputs(method, points, 0, 1);
                cases.addAll(List.of(code.plain(method, inputs), code.scalar(method, inputs)));
            }
        }
        Function<Case, Figure> figures = code.time(cases);
        for (int k = 0; k < cases.size(); k += 2) {
            Case bulk = cases.get(k);
            Figure ours = figures.apply(bulk);
            Table.within(
                    "plain bulk, " + bulk.method() + ", " + bulk.inputs().points() + " points" + ours.remark(),
                    ours.nanos(),
                    "loop over the scalar method",
                    figures.apply(cases.get(k + 1)).nanos(),
                    1.1);
        }
    }
}
