package dev.mathconst.generator.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * Runs independent jobs on all cores, on threads that end before the call returns. Even a single job gets a thread, so
 * that how deep an expression may nest does not depend on the caller's stack.
 */
public final class Workers {
    private static final long STACK_BYTES = 32L << 20;

    private Workers() {}

    /** The results in the order of the items. An interrupt is passed on to the jobs, and stays set. */
    public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AtomicInteger next = new AtomicInteger();
        Runnable drain = () -> {
            for (int k; failure.get() == null && (k = next.getAndIncrement()) < items.size(); ) {
                results.set(k, job.apply(items.get(k)));
            }
        };
        List<Thread> started = new ArrayList<>();
        try {
            for (int k = 0; k < Math.min(threads, items.size()); k++) {
                Thread thread = new Thread(null, drain, "mathconst-" + k, STACK_BYTES);
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((source, thrown) -> failure.compareAndSet(null, thrown));
                thread.start();
                started.add(thread);
            }
        } finally {
            join(started);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
        List<R> list = new ArrayList<>();
        for (int k = 0; k < items.size(); k++) {
            list.add(results.get(k));
        }
        return list;
    }

    private static void join(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
