package dev.mathconst.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Loops in C, compiled by gcc for this machine at its full vector width, on arrays aligned to a cache line. */
final class CPeer {
    private static final String TIMER = """
            static double now(void) {
                struct timespec t;
                clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
                return t.tv_sec * 1e9 + t.tv_nsec;
            }

            /* Arguments: the index of a loop, the number of points, and their range. */
            int main(int count, char **words) {
                int n = atoi(words[2]);
                double from = atof(words[3]), to = atof(words[4]);
                real *in = aligned_alloc(64, n * sizeof(real)), *out = aligned_alloc(64, n * sizeof(real));
                for (int i = 0; i < n; i++) in[i] = from + (to - from) * drand48();
                void (*bulk)(const real *, real *, int) = loops[atoi(words[1])];
                double best = 1e300, round = 2e6;
                for (int r = 0; r < 4; r++) {
                    double start = now(), done = 0;
                    while (now() - start < round) {
                        for (int points = 0; points < 200000; points += n, done += n) bulk(in, out, n);
                    }
                    double each = (now() - start) / done;
                    best = each < best ? each : best;
                }
                printf("%f\\n", best);
            }
            """;

    private final Bench bench;
    private final Path program;

    /** Each of {@code loops} is the body of a function that fills {@code out} from the {@code n} reals of {@code in}. */
    CPeer(Bench bench, String preamble, List<String> loops, List<String> options) {
        this.bench = bench;
        StringBuilder source = new StringBuilder("#include <stdio.h>\n#include <stdlib.h>\n#include <time.h>\n");
        source.append(preamble);
        StringJoiner table = new StringJoiner(", ", "static void (*loops[])(const real *, real *, int) = {", "};\n");
        for (int k = 0; k < loops.size(); k++) {
            source.append("static void loop" + k + "(const real *in, real *out, int n) {\n" + loops.get(k) + "}\n");
            table.add("loop" + k);
        }
        Path file = Workspace.write("peer.c", source.toString() + table + TIMER);
        program = file.resolveSibling("peer");
        List<String> gcc =
                new ArrayList<>(List.of("gcc", "-O3", "-march=native", file.toString(), "-o", program.toString()));
        if (System.getProperty("os.arch", "").matches("amd64|x86_64")) {
            gcc.add(bench.avx2() ? "-mno-avx512f" : "-mprefer-vector-width=512");
        }
        gcc.addAll(options);
        new Command(gcc).run();
    }

    /** Nanoseconds for one argument of each loop, on its own sample. The loops take turns, as in {@link Stopwatch}. */
    double[] time(List<Inputs> samples) {
        double[] best = new double[samples.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int turn = 0; turn < bench.turns() / 2; turn++) {
            for (int loop = 0; loop < best.length; loop++) {
                Inputs sample = samples.get(loop);
                Command command = Command.of(program, loop, sample.points(), sample.from(), sample.to());
                best[loop] = Math.min(best[loop], command.run().numbers()[0]);
            }
        }
        return best;
    }
}
