package dev.mathconst.cli;

import dev.mathconst.generator.spec.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** One line on a terminal that says what is being worked on, once the work has passed a second. Closing erases it. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long TICK_MILLIS = 200;
    private static final int WIDTH = 78;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread ticker;
    private final List<String> running = new ArrayList<>();
    private final Map<String, Double> sweeps = new HashMap<>();
    private int planned;
    private int done;

    private ProgressLine(Terminal terminal, long quietMillis) {
        this.terminal = terminal;
        this.ticker = new Thread(() -> tick(quietMillis), "mathconst-progress");
    }

    static ProgressLine on(Terminal terminal) {
        return on(terminal, QUIET_MILLIS);
    }

    static ProgressLine on(Terminal terminal, long quietMillis) {
        ProgressLine line = new ProgressLine(terminal, quietMillis);
        line.ticker.setDaemon(true);
        line.ticker.start();
        return line;
    }

    @Override
    public synchronized void planned(int entries) {
        planned += entries;
    }

    @Override
    public synchronized void started(String entry) {
        running.add(entry);
    }

    @Override
    public synchronized void swept(String entry, double share) {
        sweeps.put(entry, share);
    }

    @Override
    public synchronized void finished(String entry) {
        sweeps.remove(entry);
        running.remove(entry);
        done++;
    }

    private void tick(long quietMillis) {
        try {
            if (closed.await(quietMillis, TimeUnit.MILLISECONDS) || terminal.style() == Terminal.Style.PLAIN) {
                return;
            }
            do {
                show(line());
            } while (!closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS));
            show("");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized String line() {
        String line = (System.nanoTime() - start) / 1_000_000_000 + " s  "
                + (planned > 1 ? done + " of " + planned + " done  " : "")
                + running.stream().map(this::label).collect(Collectors.joining(", "));
        return line.substring(0, Math.min(line.length(), WIDTH)).replaceAll("\\p{Cc}", " ");
    }

    private String label(String entry) {
        Double share = sweeps.get(entry);
        return share == null ? entry : entry + " (" + (int) (100 * share) + "% of the floats)";
    }

    private void show(String line) {
        terminal.err()
                .append('\r')
                .append(line)
                .append(" ".repeat(WIDTH - line.length()))
                .append('\r')
                .flush();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            ticker.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
