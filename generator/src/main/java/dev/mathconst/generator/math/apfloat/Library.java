package dev.mathconst.generator.math.apfloat;

import dev.mathconst.generator.math.number.Budget;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;

/** Starts apfloat, on first need, without the exit hook and the management beans that it would otherwise set up. */
final class Library {
    private static boolean started;

    private Library() {}

    /** Runs {@code work}, which may use apfloat. */
    static <T> T use(Supplier<T> work) {
        // This comes first, because an interrupt would make apfloat's initializers fail for good.
        Budget.check();
        start();
        return Confinement.run(work);
    }

    /** apfloat reads these properties once. If the host has started it already, they change nothing. */
    private static synchronized void start() {
        if (!started) {
            withProperty(
                    "cleanupAtExit",
                    "false",
                    () -> withProperty("disableJmx", "true", ApfloatContext::getGlobalContext));
            started = true;
        }
    }

    private static Object withProperty(String name, String value, Supplier<Object> action) {
        String key = "apfloat." + name;
        boolean ours = System.getProperties().putIfAbsent(key, value) == null;
        try {
            return action.get();
        } finally {
            if (ours) {
                System.clearProperty(key);
            }
        }
    }
}
