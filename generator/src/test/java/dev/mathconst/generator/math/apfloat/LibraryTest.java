package dev.mathconst.generator.math.apfloat;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.OutOfTimeException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.internal.BackingStorageException;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static double rootTwo() {
        return Library.use(() -> ApfloatMath.sqrt(new Apfloat("2", 30)).doubleValue());
    }

    /** Left alone, this would run for hours. */
    @Test
    void theBudgetStopsARunningComputationAndLeavesNothing() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        assertThat(assertThrows(
                        OutOfTimeException.class,
                        () -> Budget.within(
                                Duration.ofMillis(300),
                                () -> Library.use(() -> ApfloatMath.zeta(new Apfloat("0.3", 20_000))))))
                .hasMessageThat()
                .contains("time budget");
        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !before.contains(thread))
                        .toList())
                .isEmpty();
        assertThat(ApfloatContext.getThreadContext()).isNull();
        assertThat(rootTwo()).isEqualTo(Math.sqrt(2));
    }

    @Test
    void anInterruptKeepsItFromStartingAndStaysSet() {
        Thread.currentThread().interrupt();
        assertThrows(OutOfTimeException.class, LibraryTest::rootTwo);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesANumberThatWouldGoToAFile() {
        assertThrows(
                BackingStorageException.class,
                () -> Library.use(
                        () -> ApfloatMath.scale(Apfloat.ONE, 100_000_000).add(Apfloat.ONE)));
    }

    @Test
    void givesTheHostItsContextBack() {
        rootTwo();
        ApfloatContext host = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
        host.setDefaultRadix(16);
        ApfloatContext.setThreadContext(host);
        try {
            assertThat(rootTwo()).isEqualTo(Math.sqrt(2));
            assertThat(ApfloatContext.getThreadContext()).isSameInstanceAs(host);
        } finally {
            ApfloatContext.removeThreadContext();
        }
    }

    /** In a class loader of its own, apfloat starts afresh, here under a budget that has run out by its first check. */
    @Test
    void startsWithoutAnExitHookAndSurvivesABudgetThatEndsAsItStarts() throws Exception {
        URL[] path = {location(Library.class), location(LibraryTest.class), location(Apfloat.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Supplier<?> fresh = (Supplier<?>) loader.loadClass(FreshStart.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(fresh.get()).isEqualTo("stopped; " + Math.PI + "; hook false");
        }
        assertThat(System.getProperty("apfloat.cleanupAtExit")).isNull();
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    public static final class FreshStart implements Supplier<String> {
        @Override
        public String get() {
            String first;
            try {
                first = Library.use(() -> Budget.within(
                        Duration.ofMillis(-1), () -> ApfloatMath.pi(100_000).toString()));
            } catch (OutOfTimeException e) {
                first = "stopped";
            }
            return first + "; " + Library.use(() -> ApfloatMath.pi(30).doubleValue()) + "; hook "
                    + ApfloatContext.getGlobalContext().getCleanupAtExit();
        }
    }
}
