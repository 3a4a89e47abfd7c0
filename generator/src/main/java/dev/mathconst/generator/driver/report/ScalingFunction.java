package dev.mathconst.generator.driver.report;

import dev.mathconst.generator.math.number.Budget;
import java.util.Arrays;

/** A wavelet's scaling function, by the cascade algorithm (Daubechies, Ten Lectures on Wavelets, 6.5). */
final class ScalingFunction {
    private static final int LEVELS = 10;
    private static final int MOST_POINTS = 1500;

    private ScalingFunction() {}

    /** The filter may have any sum but zero. */
    static String html(double[] filter) {
        double gain = 2 / Arrays.stream(filter).sum();
        double[] values = {1};
        for (int level = 0; level < LEVELS; level++) {
            double[] finer = new double[2 * values.length + filter.length - 2];
            for (int k = 0; k < filter.length; k++) {
                Budget.check();
                for (int i = 0; i < values.length; i++) {
                    finer[2 * i + k] += gain * filter[k] * values[i];
                }
            }
            values = finer;
        }
        // The iterate starts one step into the support, at whose ends the function is zero.
        double[] finest = values;
        int stride = Integer.highestOneBit(Math.max(1, 2 * finest.length / MOST_POINTS));
        int count = ((filter.length - 1) << LEVELS) / stride + 1;
        double[] arguments = new double[count];
        double[] heights = new double[count];
        Arrays.setAll(arguments, i -> Math.scalb((double) i * stride, -LEVELS));
        Arrays.setAll(heights, i -> i > 0 && i * stride <= finest.length ? finest[i * stride - 1] : 0);
        return new Chart("The scaling function", "t", arguments)
                .add("phi", Chart.Look.FIRST, heights)
                .html();
    }
}
