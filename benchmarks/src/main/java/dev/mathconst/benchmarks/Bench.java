package dev.mathconst.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * How a run measures. Every figure, ours and a peer's alike, is the best of several rounds, since a shared machine only
 * ever adds time.
 *
 * @param quick whether to take fewer cases and shorter rounds
 * @param avx2 whether Java and C are kept from AVX-512
 * @param contestants the whole functions to time
 */
record Bench(boolean quick, boolean allDegrees, boolean avx2, List<Contestant> contestants) {
    /** Arguments in one call of a benchmark, unless it says otherwise. */
    static final int POINTS = 1024;

    /** A figure is steady when twice the warm-up changes it by less than this part. */
    private static final double STEADY = 0.05;

    private static final int MOST_TRIES = 4;

    /** The options of every JVM that runs emitted code. */
    List<String> jvmOptions() {
        return avx2 ? List.of("-XX:UseAVX=2") : List.of();
    }

    /** The rounds that each method or loop gets after its warm-up. */
    int turns() {
        return quick ? 25 : 100;
    }

    /** Nanoseconds for one operation of a JMH benchmark. */
    double jmh(Class<?> type, String method) {
        return jmh(type, method, Map.of());
    }

    /** Measures afresh, with twice the warm-up, until the figure is steady. */
    double jmh(Class<?> type, String method, Map<String, String> parameters, String... jvmOptions) {
        Duration warmUp = Duration.ofMillis(quick ? 120 : 300);
        double best = jmh(type, method, parameters, warmUp, jvmOptions);
        for (int tries = 1; tries < MOST_TRIES; tries++) {
            double before = best;
            double next = jmh(type, method, parameters, warmUp.multipliedBy(1L << tries), jvmOptions);
            best = Math.min(before, next);
            if (Math.abs(next - before) < STEADY * best) {
                break;
            }
        }
        return best;
    }

    double jmh(Class<?> type, String method, Map<String, String> parameters, Duration warmUp, String... jvmOptions) {
        String[] all =
                Stream.concat(jvmOptions().stream(), Stream.of(jvmOptions)).toArray(String[]::new);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                // In a shared JVM, what one case taught the compiler would slow the next.
                .forks(1)
                .jvmArgsAppend(all)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(warmUp.toMillis() / 4))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(quick ? 20 : 60))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (Runtime.version().feature() >= 23) {
            // JMH uses sun.misc.Unsafe, of which every fork would warn in the middle of the table.
            options.jvmArgsPrepend("--sun-misc-unsafe-memory-access=allow");
        }
        parameters.forEach(options::param);
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException e) {
            throw new IllegalStateException(type.getSimpleName() + "." + method + " failed: " + e.getMessage(), e);
        }
    }

    /** Nanoseconds for work that is too long for JMH's rounds. The first rounds warm it up. */
    double warm(Runnable work) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < (quick ? 2 : 5); round++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        return (double) best;
    }

    /** The cost of a whole process. It is run again only while that is cheap. */
    Command.Cost process(Supplier<Command> prepared) {
        Command.Cost best = prepared.get().run();
        double spent = best.nanos();
        for (int round = 1; round < (quick ? 2 : 7) && spent < 5e9; round++) {
            Command.Cost next = prepared.get().run();
            spent += next.nanos();
            best = next.nanos() < best.nanos() ? next : best;
        }
        return best;
    }

    /** Arguments spread at random over an interval, the same in every run. */
    static double[] arguments(int count, double from, double to) {
        return new Random(1).doubles(count, from, to).toArray();
    }
}
