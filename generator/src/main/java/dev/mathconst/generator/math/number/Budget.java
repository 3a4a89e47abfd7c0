package dev.mathconst.generator.math.number;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * The time that the current thread may still spend on an entry. Stopping is cooperative: every loop whose length the
 * input decides calls {@link #check}, so no thread is ever left running.
 */
public final class Budget {
    private static final ThreadLocal<Budget> CURRENT = new ThreadLocal<>();

    private final long start = System.nanoTime();
    private final Duration allowed;

    private Budget(Duration allowed) {
        this.allowed = allowed;
    }

    /** Runs {@code work} on this thread, stopping it with a {@link OutOfTimeException} once {@code allowed} has passed. */
    public static <T> T within(Duration allowed, Supplier<T> work) {
        Budget outer = CURRENT.get();
        CURRENT.set(new Budget(allowed));
        try {
            return work.get();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /** Throws {@link OutOfTimeException} if the time is up or the thread was interrupted. */
    public static void check() {
        Budget budget = CURRENT.get();
        if (budget != null && (System.nanoTime() - budget.start) / 1_000_000 > budget.allowed.toMillis()) {
            throw OutOfTimeException.after(budget.allowed);
        }
        if (Thread.currentThread().isInterrupted()) {
            throw OutOfTimeException.interruption();
        }
    }
}
