package dev.mathconst.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rows that set emitted code beside other Java. Times are for one argument. */
final class CodeRows {
    private CodeRows() {}

    static void libraries(Bench bench) {
        libraries(bench, "Bulk", "bulk", 8, 15);
        libraries(bench, "Latency", "scalar latency", 1.7, 3);
    }

    private static void libraries(Bench bench, String suffix, String work, double offGoal, double onGoal) {
        double off = bench.jmh(PolynomialBenchmark.class, "off" + suffix);
        double on = bench.jmh(PolynomialBenchmark.class, "on" + suffix);
        for (String peer : List.of("commons", "hipparchus")) {
            double theirs = bench.jmh(PolynomialBenchmark.class, peer + suffix);
            String name = peer.equals("commons") ? "Commons Math" : "Hipparchus";
            Table.faster("degree 12, " + work + ", FMA off", off, name, theirs, offGoal);
            Table.faster("degree 12, " + work + ", FMA on", on, name, theirs, onGoal);
        }
    }

    static void evaluators(Bench bench) {
        evaluator(bench, "rational", "bulk rational, degree 6 over 6");
        evaluator(bench, "piecewise", "bulk, 8 pieces of degree 12, random order");
        evaluator(bench, "sorted", "bulk, 8 pieces of degree 12, rising order");
    }

    private static void evaluator(Bench bench, String name, String work) {
        double ours = bench.jmh(EvaluatorBenchmark.class, name + "Bulk");
        Table.faster(work, ours, "loop over the scalar method", bench.jmh(EvaluatorBenchmark.class, name + "Loop"), 3);
    }

    static void powers(Bench bench) {
        Class<?> type = PowerBenchmark.class;
        Table.faster("x^7, scalar", bench.jmh(type, "pow7"), "Math.pow", bench.jmh(type, "pow7Math"), 5);
        Table.faster("x^-3, scalar", bench.jmh(type, "powMinus3"), "Math.pow", bench.jmh(type, "powMinus3Math"), 5);
    }

    static void filters(Bench bench) {
        Class<?> type = FilterBenchmark.class;
        Table.faster("63-tap FIR", bench.jmh(type, "fir"), "plain loop", bench.jmh(type, "firLoop"), 4);
        Table.faster("4 biquads", bench.jmh(type, "biquads"), "plain loop", bench.jmh(type, "biquadsLoop"), 1.5);
    }

    static void fmaAuto(Bench bench) {
        for (String option : List.of("-XX:+UseFMA", "-XX:-UseFMA")) {
            String fixed = option.contains("+") ? "on" : "off";
            for (String suffix : List.of("Bulk", "Latency")) {
                double auto = bench.jmh(PolynomialBenchmark.class, "auto" + suffix, Map.of(), option);
                double theirs = bench.jmh(PolynomialBenchmark.class, fixed + suffix, Map.of(), option);
                String work = "fma auto, " + suffix.toLowerCase(Locale.ROOT) + ", " + option;
                Table.note(work, auto, "fma " + fixed, theirs, Table.format("%.2f of its time", auto / theirs));
            }
        }
    }
}
