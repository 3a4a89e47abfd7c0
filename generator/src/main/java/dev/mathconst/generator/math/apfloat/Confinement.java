package dev.mathconst.generator.math.apfloat;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.OutOfTimeException;
import java.util.Properties;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.apfloat.spi.BuilderFactory;

/**
 * The context in which apfloat runs: on the calling thread alone, in memory alone, and within the time budget. Every
 * apfloat operation asks its context for a factory, so that is where the budget is checked.
 */
final class Confinement extends ApfloatContext {
    /** It holds 18 million digits. A longer number would go to a file, which apfloat refuses without its exit hook. */
    private static final int NUMBER_BYTES = 8 << 20;

    private static final int CALLS_BETWEEN_CHECKS = 64;

    private int calls;

    private Confinement() {
        super(settings());
    }

    private static Properties settings() {
        Properties settings = new Properties();
        settings.setProperty(BUILDER_FACTORY, "org.apfloat.internal.LongBuilderFactory");
        settings.setProperty(DEFAULT_RADIX, "10");
        settings.setProperty(NUMBER_OF_PROCESSORS, "1");
        settings.setProperty(CLEANUP_AT_EXIT, "false");
        settings.setProperty(MEMORY_THRESHOLD, Integer.toString(NUMBER_BYTES));
        settings.setProperty(MAX_MEMORY_BLOCK_SIZE, Integer.toString(4 * NUMBER_BYTES));
        return settings;
    }

    /** Runs {@code work} in a context of its own, and gives the thread back the one that it had. */
    static <T> T run(Supplier<T> work) {
        ApfloatContext outer = getThreadContext();
        setThreadContext(new Confinement());
        try {
            return work.get();
        } finally {
            if (outer == null) {
                removeThreadContext();
            } else {
                setThreadContext(outer);
            }
        }
    }

    @Override
    public BuilderFactory getBuilderFactory() {
        if (++calls % CALLS_BETWEEN_CHECKS == 0) {
            try {
                Budget.check();
            } catch (OutOfTimeException e) {
                // A class whose initializer throws stays broken for as long as the JVM lives.
                if (!isInitializingApfloat()) {
                    throw e;
                }
            }
        }
        return super.getBuilderFactory();
    }

    private static boolean isInitializingApfloat() {
        return StackWalker.getInstance()
                .walk(frames -> frames.takeWhile(frame -> !(frame.getClassName().equals(Confinement.class.getName())
                                && frame.getMethodName().equals("run")))
                        .anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
