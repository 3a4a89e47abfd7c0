package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.threads.Workers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Who does a sweep. No result depends on the number of threads.
 *
 * @param progress hears which share of a sweep is done, on the calling thread
 */
public record Crew(int threads, DoubleConsumer progress) {
    private static final int JOBS_PER_THREAD = 16;

    /** Runs short jobs in batches, and hands their results to {@code reader} in order, on the calling thread. */
    <T, R> void forEach(List<T> items, Function<T, R> job, Consumer<R> reader) {
        int batch = JOBS_PER_THREAD * threads;
        for (int start = 0; start < items.size(); start += batch) {
            Budget.check();
            int end = Math.min(items.size(), start + batch);
            Workers.map(items.subList(start, end), threads, job).forEach(reader);
            progress.accept((double) end / items.size());
        }
    }
}
