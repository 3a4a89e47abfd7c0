package dev.mathconst.benchmarks;

import dev.mathconst.benchmarks.Emitted.Case;
import dev.mathconst.benchmarks.Emitted.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Whole functions beside the fastest other Java, and their vector forms with FMA beside the vector libraries of C. */
final class WholeRows {
    private static final String LIBMVEC_LOOP = """
            for (int i = 0; i < n; i++) {
                real x = in[i];
                out[i] = VALUE;
            }
            """;

    private static final String SLEEF = """
            #include <immintrin.h>
            typedef double real;
            #ifdef __AVX512F__
            typedef __m512d lanes;
            #define F(name) Sleef_##name##d8_u10avx512f
            #define ERFC Sleef_erfcd8_u15avx512f
            #else
            typedef __m256d lanes;
            #define F(name) Sleef_##name##d4_u10avx2
            #define ERFC Sleef_erfcd4_u15avx2
            #endif
            lanes F(exp)(lanes), F(log)(lanes), F(sin)(lanes), F(tanh)(lanes), F(erf)(lanes), ERFC(lanes);
            """;

    private static final String SLEEF_LOOP = """
            for (int i = 0; i < n; i += sizeof(lanes) / sizeof(real)) {
                lanes x = *(const lanes *) (in + i);
                *(lanes *) (out + i) = VALUE;
            }
            """;

    /** How many times as fast as Java each form should be; 0 where there is no goal. */
    private record Goals(double scalar, double plain, double vector) {}

    private final Bench bench;
    private final String type;
    private final String label;
    private final boolean withFma;
    private final Emitted code;
    private final Map<Contestant, Figure> fused = new TreeMap<>(Comparator.comparingInt(Contestant.ALL::indexOf));

    /** A correctly rounded function has the same bits with FMA and without, so only one form of it is timed. */
    private WholeRows(Bench bench, String className, String type, String error) {
        this.bench = bench;
        this.type = type;
        this.label = type + ", " + error;
        this.withFma = !error.equals("0.5ulp");
        String entries = bench.contestants().stream()
                .map(each -> each.entry(type, error, false) + (withFma ? each.entry(type, error, true) : ""))
                .collect(Collectors.joining());
        this.code = new Emitted(bench, className, entries);
    }

    static void roundedFloats(Bench bench) {
        new WholeRows(bench, "RoundedFloats", "float", "0.5ulp").besideJava(new Goals(1.3, 2.5, 4));
    }

    static void fastFloats(Bench bench) {
        WholeRows rows = new WholeRows(bench, "FastFloats", "float", "3ulp");
        rows.besideJava(new Goals(0, 8, 0));
        rows.besideC(
                "libmvec",
                Contestant::libmvec,
                1.25,
                values -> new CPeer(
                        bench,
                        "#include <math.h>\ntypedef float real;\n",
                        values.stream()
                                .map(value -> LIBMVEC_LOOP.replace("VALUE", value))
                                .toList(),
                        List.of("-ffast-math", "-lmvec", "-lm")));
    }

    static void doubles(Bench bench) {
        WholeRows rows = new WholeRows(bench, "Doubles", "double", "1ulp");
        rows.besideJava(new Goals(1, 2.5, 0));
        rows.besideC(
                "SLEEF",
                Contestant::sleef,
                1,
                values -> new CPeer(
                        bench,
                        SLEEF,
                        values.stream()
                                .map(value -> SLEEF_LOOP.replace("VALUE", value))
                                .toList(),
                        List.of("-lsleef")));
    }

    private void besideJava(Goals goals) {
        List<Case> cases = new ArrayList<>();
        List<Consumer<Function<Case, Figure>>> reports = new ArrayList<>();
        for (Contestant each : bench.contestants()) {
            Inputs inputs = each.inputs(type);
            Map<String, Case> peers = new TreeMap<>();
            each.java().forEach((name, expression) -> peers.put(name, code.loop(expression, inputs)));
            List<Case> ours = new ArrayList<>(List.of(
                    code.scalar(each.name(), inputs),
                    code.plain(each.name(), inputs),
                    code.vector(each.name(), inputs)));
            if (withFma) {
                ours.addAll(List.of(code.plain(each.name() + "Fma", inputs), code.vector(each.name() + "Fma", inputs)));
            }
            List<Case> jafama = each.jafama().isEmpty() ? List.of() : List.of(code.loop(each.jafama(), inputs));
            List.of(peers.values(), ours, jafama).forEach(cases::addAll);
            reports.add(figures -> {
                List<Figure> own = ours.stream().map(figures).toList();
                Map.Entry<String, Case> fastest = Collections.min(
                        peers.entrySet(),
                        Comparator.comparingDouble(
                                peer -> figures.apply(peer.getValue()).nanos()));
                report(
                        each,
                        own,
                        fastest.getKey(),
                        figures.apply(fastest.getValue()).nanos(),
                        goals);
                jafama.forEach(peer -> row(
                        each,
                        "scalar",
                        own.get(0),
                        "Jafama",
                        figures.apply(peer).nanos(),
                        0));
            });
        }
        Function<Case, Figure> figures = code.time(cases);
        reports.forEach(report -> report.accept(figures));
    }

    private void report(Contestant each, List<Figure> own, String peer, double theirs, Goals goals) {
        row(each, "scalar", own.get(0), peer, theirs, goals.scalar);
        row(each, "plain bulk", own.get(1), peer, theirs, goals.plain);
        row(each, "vector", own.get(2), peer, theirs, goals.vector);
        if (withFma) {
            row(each, "plain bulk with FMA", own.get(3), peer, theirs, goals.plain);
            row(each, "vector with FMA", own.get(4), peer, theirs, 0);
            fused.put(each, own.get(4));
        }
    }

    private void row(Contestant each, String form, Figure ours, String peer, double theirs, double goal) {
        String work = each.name() + ", " + label + ", " + form + ours.remark();
        if (goal > 0) {
            Table.faster(work, ours.nanos(), peer, theirs, goal);
        } else {
            Table.note(work, ours.nanos(), peer, theirs, Table.format("%.2f times as fast", theirs / ours.nanos()));
        }
    }

    /** The goal is for the geometric mean over the functions that the library has. */
    private void besideC(
            String library,
            Function<Contestant, String> expression,
            double goal,
            Function<List<String>, CPeer> compiler) {
        List<Contestant> shared = fused.keySet().stream()
                .filter(each -> !expression.apply(each).isEmpty())
                .toList();
        if (shared.isEmpty()) {
            return;
        }
        CPeer peer = compiler.apply(shared.stream().map(expression).toList());
        double[] times =
                peer.time(shared.stream().map(each -> each.inputs(type)).toList());
        double ourMean = 1;
        double theirMean = 1;
        for (Contestant each : shared) {
            double ours = Objects.requireNonNull(fused.get(each)).nanos();
            double theirs = times[shared.indexOf(each)];
            String work = each.name() + ", " + label + ", vector with FMA";
            Table.note(work, ours, library, theirs, Table.format("%.2f of its time", ours / theirs));
            ourMean *= Math.pow(ours, 1.0 / shared.size());
            theirMean *= Math.pow(theirs, 1.0 / shared.size());
        }
        Table.within(label + ", vector with FMA, geometric mean", ourMean, library, theirMean, goal);
    }
}
