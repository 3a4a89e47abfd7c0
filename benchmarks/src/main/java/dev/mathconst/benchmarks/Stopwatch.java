package dev.mathconst.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Random;

/**
 * Times static methods {@code f(in, out)} in a JVM of their own, by the thread's processor time. Its arguments are the
 * milliseconds in a round, and then a word for each method: class, method, type, points, from and to, parted by colons.
 * For each it prints the nanoseconds and the allocated bytes for one argument. Run it with {@code -Xbatch}, so that the
 * compilers' progress depends on the calls and not on the load.
 */
public final class Stopwatch {
    /** A figure is steady once so many rounds have passed without a gain or a compilation. */
    private static final int STEADY_ROUNDS = 8;

    private static final int MOST_ROUNDS = 400;

    /** C2 compiles a method with a short loop only after some thousand calls. */
    private static final int LEAST_CALLS = 2_000;

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private Stopwatch() {}

    public static void main(String[] arguments) throws Throwable {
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
            time(call, points, 1_000_000 * Long.parseLong(arguments[0]));
        }
    }

    private static void time(MethodHandle call, int points, long roundNanos) throws Throwable {
        int batch = Math.max(1, 100_000 / points);
        double best = Double.POSITIVE_INFINITY;
        double bytes = 0;
        long compiled = -1;
        long total = 0;
        for (int round = 0, steady = 0;
                round < MOST_ROUNDS && (steady < STEADY_ROUNDS || total < LEAST_CALLS);
                round++) {
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = THREADS.getCurrentThreadCpuTime();
            long calls = 0;
            long spent;
            do {
                for (int i = 0; i < batch; i++) {
                    call.invokeExact();
                }
                calls += batch;
                spent = THREADS.getCurrentThreadCpuTime() - start;
            } while (spent < roundNanos);
            bytes = (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / (calls * points);
            double each = (double) spent / (calls * points);
            long compiling = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            steady = each < 0.98 * best || compiling > compiled ? 0 : steady + 1;
            compiled = compiling;
            best = Math.min(best, each);
            total += calls;
        }
        System.out.printf(Locale.ROOT, "%.4f%n%.4f%n", best, bytes);
    }
}
