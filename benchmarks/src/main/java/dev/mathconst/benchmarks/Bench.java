package dev.mathconst.benchmarks;

import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
 * @param quick whether to take fewer cases and shorter rounds, and to run JMH without a fresh JVM for each case
 */
record Bench(boolean quick, boolean allDegrees) {
    /** Arguments in one call of a benchmark, unless it says otherwise. */
    static final int POINTS = 1024;

    /** Nanoseconds for one operation of a JMH benchmark. */
    double jmh(Class<?> type, String method) {
        return jmh(type, method, Map.of());
    }

    double jmh(Class<?> type, String method, Map<String, String> parameters, String... jvmOptions) {
        return jmh(type, method, parameters, Duration.ofMillis(quick ? 200 : 800), jvmOptions);
    }

    double jmh(Class<?> type, String method, Map<String, String> parameters, Duration warmUp, String... jvmOptions) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(quick && jvmOptions.length == 0 ? 0 : 1)
                .jvmArgsAppend(jvmOptions)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(warmUp.toMillis() / 4))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(quick ? 40 : 100))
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
