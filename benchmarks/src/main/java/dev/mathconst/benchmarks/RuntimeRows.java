package dev.mathconst.benchmarks;

import java.util.Map;
import java.util.TreeSet;

/** The runtime JAR beside Commons Numbers, Hipparchus and {@code StrictMath}. */
final class RuntimeRows {
    private RuntimeRows() {}

    static void run(Bench bench) {
        Class<?> type = RuntimeBenchmark.class;
        Table.faster("Norms.l2", bench.jmh(type, "l2"), "Commons Numbers", bench.jmh(type, "l2Commons"), 1);
        for (String name : new TreeSet<>(RuntimeBenchmark.INTEGRALS.keySet())) {
            Map<String, String> chosen = Map.of("name", name);
            double theirs = bench.jmh(type, "theirs", chosen);
            Table.faster("Elliptic, " + name, bench.jmh(type, "ours", chosen), "Hipparchus", theirs, 1);
        }
        for (String name : new TreeSet<>(RuntimeBenchmark.FUNCTIONS.keySet())) {
            Map<String, String> chosen = Map.of("name", name);
            double theirs = bench.jmh(type, "theirs", chosen);
            Table.faster("Functions." + name, bench.jmh(type, "ours", chosen), "StrictMath", theirs, 1);
        }
    }
}
