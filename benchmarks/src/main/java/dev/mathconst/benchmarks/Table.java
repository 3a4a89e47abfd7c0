package dev.mathconst.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Prints the rows of the result, each judged against its goal. */
final class Table {
    private Table() {}

    static void heading() {
        System.out.println("| work | ours | beside | its time | result | goal | met |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    }

    /** A row whose goal is to be {@code factor} times as fast as the peer. Times are in nanoseconds. */
    static void faster(String work, double ours, String peer, double theirs, double factor) {
        String result = format("%.2f times as fast", theirs / ours);
        row(work, time(ours), peer, time(theirs), result, plain(factor), theirs / ours >= factor);
    }

    /** A row whose goal is to take at most {@code factor} times the peer's time. */
    static void within(String work, double ours, String peer, double theirs, double factor) {
        String result = format("%.2f of its time", ours / theirs);
        row(work, time(ours), peer, time(theirs), result, plain(factor), ours / theirs <= factor);
    }

    /** A row whose goal is to take at most {@code seconds} more than the peer. */
    static void extra(String work, double ours, String peer, double theirs, double seconds) {
        String result = format("%.2f s more", (ours - theirs) / 1e9);
        row(work, time(ours), peer, time(theirs), result, plain(seconds) + " s", ours - theirs <= seconds * 1e9);
    }

    /** A process whose goal is a time and, unless {@code megabytes} is 0, a size in memory. */
    static void under(String work, Command.Cost cost, double seconds, int megabytes) {
        String goal = plain(seconds) + " s" + (megabytes > 0 ? ", " + megabytes + " MB" : "");
        boolean met = cost.nanos() < seconds * 1e9 && (megabytes == 0 || cost.megabytes() < megabytes);
        row(work, time(cost.nanos()), "", "", cost.megabytes() + " MB", goal, met);
    }

    /** A row without a goal. */
    static void note(String work, double ours, String peer, double theirs, String result) {
        print(work, time(ours), peer, time(theirs), result, "", "");
    }

    static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }

    private static void row(
            String work, String ours, String peer, String theirs, String result, String goal, boolean met) {
        print(work, ours, peer, theirs, result, goal, met ? "yes" : "**no**");
    }

    private static void print(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String time(double nanos) {
        int scale = nanos < 1e3 ? 0 : nanos < 1e6 ? 1 : nanos < 1e8 ? 2 : 3;
        BigDecimal value = BigDecimal.valueOf(nanos).movePointLeft(3 * scale).round(new MathContext(3));
        return value.toPlainString() + " " + List.of("ns", "us", "ms", "s").get(scale);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
