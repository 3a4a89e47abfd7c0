package dev.mathconst.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The bulk polynomials beside the same polynomials in C, by Horner's rule, on arrays aligned to a cache line. */
final class BulkRows {
    private static final String TIMER = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <time.h>

            static double now(void) {
                struct timespec t;
                clock_gettime(CLOCK_MONOTONIC, &t);
                return t.tv_sec * 1e9 + t.tv_nsec;
            }

            /* Arguments: the index of a polynomial, the number of points, and the milliseconds in a round. */
            int main(int count, char **words) {
                int n = atoi(words[2]);
                real *in = aligned_alloc(64, n * sizeof(real)), *out = aligned_alloc(64, n * sizeof(real));
                for (int i = 0; i < n; i++) in[i] = 0.25 + 0.75 * drand48();
                void (*bulk)(const real *, real *, int) = polynomials[atoi(words[1])];
                double best = 1e300, round = 1e6 * atoi(words[3]);
                for (int r = 0; r < 5; r++) {
                    double start = now(), done = 0;
                    while (now() - start < round) {
                        for (int points = 0; points < 1000000; points += n, done += n) bulk(in, out, n);
                    }
                    double each = (now() - start) / done;
                    best = each < best ? each : best;
                }
                printf("%f\\n", best);
            }
            """;

    private BulkRows() {}

    static void run(Bench bench) {
        List<Integer> degrees = bench.allDegrees()
                ? IntStream.rangeClosed(4, 40).boxed().toList()
                : bench.quick() ? List.of(4, 12, 24, 40) : List.of(4, 8, 12, 16, 20, 30, 40);
        for (String type : List.of("double", "float")) {
            for (String fma : List.of("off", "on")) {
                Path peer = compile(type, fma, degrees);
                for (int points : List.of(Bench.POINTS, 1_000_000)) {
                    for (int degree : degrees) {
                        Map<String, String> parameters =
                                Map.of("method", fma + degree, "type", type, "points", "" + points);
                        double ours = bench.jmh(DegreeBenchmark.class, "bulk", parameters) / points;
                        Command timer = Command.of(peer, degrees.indexOf(degree), points, bench.quick() ? 10 : 40);
                        String work = String.format(
                                Locale.ROOT, "bulk %s, FMA %s, %,d points, degree %d", type, fma, points, degree);
                        Table.within(work, ours, "gcc", timer.run().numbers()[0], 1.15);
                    }
                }
            }
        }
    }

    private static Path compile(String type, String fma, List<Integer> degrees) {
        StringBuilder source = new StringBuilder("typedef " + type + " real;\n");
        StringJoiner table =
                new StringJoiner(", ", "static void (*polynomials[])(const real *, real *, int) = {", "};\n");
        for (int degree : degrees) {
            source.append("static void p" + degree + "(const real *in, real *out, int n) {\n")
                    .append("    for (int i = 0; i < n; i++) {\n")
                    .append("        real x = in[i], p = " + coefficient(degree) + ";\n");
            for (int k = degree - 1; k >= 0; k--) {
                source.append("        p = p * x + " + coefficient(k) + ";\n");
            }
            source.append("        out[i] = p;\n    }\n}\n");
            table.add("p" + degree);
        }
        Path file = Workspace.write("bulk.c", source.toString() + table + TIMER);
        Path program = file.resolveSibling("bulk");
        List<String> gcc =
                new ArrayList<>(List.of("gcc", "-O3", "-march=native", file.toString(), "-o", program.toString()));
        gcc.add("-ffp-contract=" + (fma.equals("on") ? "fast" : "off"));
        if (System.getProperty("os.arch", "").matches("amd64|x86_64")) {
            gcc.add("-mprefer-vector-width=512");
        }
        new Command(gcc).run();
        return program;
    }

    private static String coefficient(int power) {
        return "(real) " + Double.toHexString(Degrees.series(power));
    }
}
