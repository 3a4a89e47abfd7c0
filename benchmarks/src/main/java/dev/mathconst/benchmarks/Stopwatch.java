package dev.mathconst.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times static methods {@code f(in, out)} in a JVM of their own, by the thread's processor time. Its arguments are the
 * number of rounds after the warm-up, and then a word for each method: class, method, type, points, from and to, parted by colons.
 * For each it prints the nanoseconds and the allocated bytes for one argument. Run it with {@code -Xbatch}, so that the
 * compilers' progress depends on the calls and not on the load.
 */
public final class Stopwatch {
    /** A figure is steady once so many rounds have passed without a gain or a compilation. */
    private static final int STEADY_ROUNDS = 25;

    private static final int MOST_ROUNDS = 4_000;
    private static final long ROUND_NANOS = 2_000_000;

    /** C2 compiles a method with a short loop only after some thousand calls. */
    private static final int LEAST_CALLS = 2_000;

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private Stopwatch() {}

    public static void main(String[] arguments) throws Throwable {
        List<Runner> runners = new ArrayList<>();
        for (int k = 1; k < arguments.length; k++) {
            String[] parts = arguments[k].split(":", -1);
            int points = Integer.parseInt(parts[3]);
            double[] doubles = new Random(1)
                    .doubles(points, Double.parseDouble(parts[4]), Double.parseDouble(parts[5]))
                    .toArray();
            float[] floats = new float[points];
            for (int i = 0; i < points; i++) {
                floats[i] = (float) doubles[i];
            }
            boolean single = parts[2].equals("float");
            Object in = single ? floats : doubles;
            MethodHandle method = MethodHandles.publicLookup()
                    .findStatic(
                            Class.forName(parts[0]),
                            parts[1],
                            MethodType.methodType(void.class, in.getClass(), in.getClass()));
            MethodHandle call = MethodHandles.insertArguments(method, 0, in, single ? floats.clone() : doubles.clone());
            Runner runner = new Runner(call, points);
            runner.warmUp();
            runners.add(runner);
        }
        // Taking turns, all methods meet the same quiet and busy spells of a shared machine.
        for (int turn = Integer.parseInt(arguments[0]); turn > 0; turn--) {
            for (Runner runner : runners) {
                runner.round();
            }
        }
        runners.forEach(runner -> System.out.printf(Locale.ROOT, "%.4f%n%.4f%n", runner.nanos, runner.bytes));
    }

    /** One method, and its best round so far. */
    private static final class Runner {
        private final MethodHandle call;
        private final int points;
        private double nanos = Double.POSITIVE_INFINITY;
        private double bytes;
        private long calls;

        Runner(MethodHandle call, int points) {
            this.call = call;
            this.points = points;
        }

        void warmUp() throws Throwable {
            long compiled = -1;
            for (int round = 0, steady = 0;
                    round < MOST_ROUNDS && (steady < STEADY_ROUNDS || calls < LEAST_CALLS);
                    round++) {
                double before = nanos;
                round();
                long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
                steady = nanos < 0.98 * before || compiling > compiled ? 0 : steady + 1;
                compiled = compiling;
            }
        }

        void round() throws Throwable {
            int batch = Math.max(1, 100_000 / points);
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            long count = 0;
            long spent;
            do {
                for (int i = 0; i < batch; i++) {
                    call.invokeExact();
                }
                count += batch;
                spent = THREADS.getCurrentThreadCpuTime() - start;
            } while (spent < ROUND_NANOS);
            bytes = (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / (count * points);
            nanos = Math.min(nanos, (double) spent / (count * points));
            calls += count;
        }
    }
}
