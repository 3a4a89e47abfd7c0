package dev.mathconst.benchmarks;

import dev.mathconst.benchmarks.Emitted.Case;
import dev.mathconst.benchmarks.Emitted.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The bulk polynomials, plain and on the Vector API, beside the same polynomials in C by Horner's rule. */
final class BulkRows {
    private static final List<String> TYPES = List.of("double", "float");
    private static final List<String> FMA = List.of("off", "on");

    private BulkRows() {}

    private static List<Integer> degrees(Bench bench) {
        return bench.allDegrees()
                ? IntStream.rangeClosed(4, 40).boxed().toList()
                : bench.quick() ? List.of(4, 12, 24, 40) : List.of(4, 8, 12, 16, 20, 30, 40);
    }

    static void run(Bench bench) {
        List<Integer> degrees = degrees(bench);
        for (String type : TYPES) {
            for (String fma : FMA) {
                CPeer peer = compile(bench, type, fma);
                for (int points : List.of(Bench.POINTS, 1_000_000)) {
                    double[] times = peer.time(Collections.nCopies(degrees.size(), new Inputs(type, points, 0.25, 1)));
                    for (int degree : degrees) {
                        Map<String, String> parameters =
                                Map.of("method", fma + degree, "type", type, "points", "" + points);
                        double ours = bench.jmh(DegreeBenchmark.class, "bulk", parameters) / points;
                        double theirs = times[degrees.indexOf(degree)];
                        String work = String.format(
                                Locale.ROOT, "bulk %s, FMA %s, %,d points, degree %d", type, fma, points, degree);
                        Table.within(work, ours, "gcc", theirs, 1.15);
                    }
                }
            }
        }
    }

    static void vectors(Bench bench) {
        List<Integer> degrees = degrees(bench);
        StringBuilder entries = new StringBuilder("[polynomials]\n");
        for (String fma : FMA) {
            for (int degree : degrees) {
                entries.append(fma + degree + " = { coefficients = \"[(-1)^k / (k + 3) for k in 0.." + degree
                        + "]\", fma = \"" + fma + "\" }\n");
            }
        }
        Emitted code = new Emitted(bench, "Polynomials", entries.toString());
        for (String type : TYPES) {
            Inputs inputs = new Inputs(type, Inputs.POINTS, 0.25, 1);
            List<Case> cases = new ArrayList<>();
            FMA.forEach(fma -> degrees.forEach(degree -> cases.add(code.vector(fma + degree, inputs))));
            Function<Case, Figure> figures = code.time(cases);
            for (String fma : FMA) {
                double[] times = compile(bench, type, fma).time(Collections.nCopies(degrees.size(), inputs));
                for (int degree : degrees) {
                    Figure ours = figures.apply(code.vector(fma + degree, inputs));
                    String work = "vector " + type + ", FMA " + fma + ", degree " + degree + ours.remark();
                    Table.within(work, ours.nanos(), "gcc", times[degrees.indexOf(degree)], 1.1);
                }
            }
        }
    }

    private static CPeer compile(Bench bench, String type, String fma) {
        List<String> loops = new ArrayList<>();
        for (int degree : degrees(bench)) {
            StringBuilder loop = new StringBuilder("for (int i = 0; i < n; i++) {\n");
            loop.append("    real x = in[i], p = " + coefficient(degree) + ";\n");
            for (int k = degree - 1; k >= 0; k--) {
                loop.append("    p = p * x + " + coefficient(k) + ";\n");
            }
            loops.add(loop + "    out[i] = p;\n}\n");
        }
        return new CPeer(
                bench,
                "typedef " + type + " real;\n",
                loops,
                List.of("-ffp-contract=" + (fma.equals("on") ? "fast" : "off")));
    }

    private static String coefficient(int power) {
        return "(real) " + Double.toHexString(Degrees.series(power));
    }
}
