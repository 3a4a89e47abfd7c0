package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.math.filter.Mask;
import dev.mathconst.generator.math.number.Real;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The magnitude of a filter against its mask: all of it, and each passband alone, where the ripple can be seen. */
final class MaskPlots {
    private static final int POINTS_IN_BAND = 200;
    private static final int MOST_CLOSE_UPS = 4;

    /** The whole plot ends this many decibels below the lowest limit. */
    private static final int DEPTH = 60;

    private MaskPlots() {}

    static String across(Mask mask) {
        return mask.nyquist().is(1) ? "frequency, as a share of the Nyquist frequency" : "frequency, in the unit of fs";
    }

    /** Points in each band, its ends among them, and one after it at which its limits break off. */
    static DoubleStream frequencies(Mask mask) {
        int steps = Math.max(
                1,
                POINTS_IN_BAND
                        * MOST_CLOSE_UPS
                        / Math.max(MOST_CLOSE_UPS, mask.zones().size()));
        return mask.zones().stream().flatMapToDouble(zone -> {
            double low = zone.low().toDouble();
            double high = zone.high().toDouble();
            return DoubleStream.concat(
                    IntStream.range(0, steps).mapToDouble(k -> low + (high - low) * k / steps),
                    DoubleStream.of(high, Math.min(1, high * (1 + 1e-6))));
        });
    }

    /** The frequencies are rising fractions of the Nyquist frequency. */
    static String html(Mask mask, double[] frequencies, double[] decibels) {
        double floor = mask.zones().stream()
                        .mapToDouble(zone -> zone.most().toDouble())
                        .min()
                        .orElseThrow()
                - DEPTH;
        double[] shown =
                Arrays.stream(decibels).map(gain -> Math.max(floor, gain)).toArray();
        StringBuilder charts = new StringBuilder(chart("Magnitude and mask in dB", mask, frequencies, shown));
        mask.zones().stream()
                .filter(zone -> zone.least() != null
                        && zone.low().toDouble() < zone.high().toDouble())
                .limit(MOST_CLOSE_UPS)
                .forEach(zone -> {
                    int from = Arrays.binarySearch(frequencies, zone.low().toDouble());
                    int to = Arrays.binarySearch(frequencies, zone.high().toDouble()) + 1;
                    charts.append(chart(
                            "Passband " + mask.span(zone) + ", in dB",
                            mask,
                            Arrays.copyOfRange(frequencies, from, to),
                            Arrays.copyOfRange(decibels, from, to)));
                });
        return charts.toString();
    }

    private static String chart(String title, Mask mask, double[] frequencies, double[] decibels) {
        double unit = mask.nyquist().toDouble();
        Chart chart = new Chart(
                        title,
                        across(mask),
                        Arrays.stream(frequencies).map(f -> f * unit).toArray())
                .add("magnitude", Chart.Look.FIRST, decibels)
                .add("at most", Chart.Look.BOUND, limits(mask, frequencies, true));
        return (mask.zones().stream().anyMatch(zone -> zone.least() != null)
                        ? chart.add("at least", Chart.Look.BOUND, limits(mask, frequencies, false))
                        : chart)
                .html();
    }

    /** The strictest limit at each frequency, and NaN where there is none. */
    private static double[] limits(Mask mask, double[] frequencies, boolean upper) {
        double[] limits = new double[frequencies.length];
        Arrays.fill(limits, Double.NaN);
        for (Mask.Zone zone : mask.zones()) {
            Real limit = upper ? zone.most() : zone.least();
            if (limit == null) {
                continue;
            }
            double value = limit.toDouble();
            double low = zone.low().toDouble();
            double high = zone.high().toDouble();
            for (int k = 0; k < limits.length; k++) {
                boolean stricter = Double.isNaN(limits[k]) || (value < limits[k]) == upper;
                if (stricter && frequencies[k] >= low && frequencies[k] <= high) {
                    limits[k] = value;
                }
            }
        }
        return limits;
    }
}
