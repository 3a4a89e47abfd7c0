package dev.mathconst.generator.synthesis.sweep;

import dev.mathconst.generator.synthesis.proof.Span;
import dev.mathconst.generator.synthesis.whole.Bounds;
import java.util.function.IntConsumer;

/**
 * Finds the few floats of a run whose results may lie near a tie, without computing the others (after Lefèvre, 1998).
 * On a block of floats, the parabola through the first result, the middle one and the one after the last follows all
 * results: each is within its proven bound of the function, and the function is within a bound of its own parabola. In
 * units of a float's ulp, and modulo 1, the parabola takes two integer sums for each float.
 */
final class TieSieve {
    /** In a shorter block the three results cost more than they save. */
    private static final int LEAST_HALF = 16;

    /** A result is held with this many bits after the point, and the parabola with 64. */
    private static final int FRACTION_BITS = 36;

    private static final int FLOAT_FRACTION_BITS = 23;

    /** A block in which more floats than this would pass is better run whole. */
    private static final int MOST_PASSED = 8;

    private final FloatRun run;
    private final FloatRunner runner;
    private final Bounds range;
    private final double width;
    private final double[] result = new double[1];
    private final int[] passed = new int[MOST_PASSED];
    private final int half;

    /** The distance of the function from its parabola on a block. */
    private final double departure;

    private int lastPlace = -1;

    /**
     * @param range that to which the results are clamped
     * @param width more than the relative error of the results
     * @param cubic at least a sixth of the size of the function's third derivative on the run
     */
    TieSieve(FloatRun run, FloatRunner runner, Bounds range, double width, double cubic) {
        this.run = run;
        this.runner = runner;
        this.range = range;
        this.width = width;
        double ulp = ulp(Math.min(Math.abs(at(0)), Math.abs(at(run.count() - 1))));
        int size = FloatRunner.BLOCK / 2;
        while (size >= LEAST_HALF && !(4 * size * departure(cubic, size) <= ulp)) {
            size /= 2;
        }
        this.half = size;
        this.departure = departure(cubic, size);
    }

    /** Between three nodes at a distance s, the product of the distances to them is at most {@code 0.385 s^3}. */
    private double departure(double cubic, int size) {
        double spacing = size * (double) Math.ulp(run.at(0));
        return 0.39 * cubic * (spacing * spacing * spacing);
    }

    private static double ulp(double size) {
        return Math.scalb(1.0, Math.max(Math.getExponent(size), Float.MIN_EXPONENT) - FLOAT_FRACTION_BITS);
    }

    /** The floats in a block. */
    int block() {
        return half < LEAST_HALF ? FloatRunner.BLOCK : 2 * half;
    }

    /** The result for the float at a place of the run. */
    double at(int place) {
        if (place != lastPlace) {
            runner.run(result, run.firstBits() + place, 1);
            lastPlace = place;
        }
        return result[0];
    }

    /**
     * Hands on, in order, each place of a block whose result may be within {@code width} of a tie. False, with none
     * handed on, if the block must be run whole.
     */
    boolean sift(int start, IntConsumer suspects) {
        if (half < LEAST_HALF || start + 2 * half >= run.count()) {
            return false;
        }
        double first = at(start);
        double middle = at(start + half);
        double last = at(start + 2 * half);
        // The result for zero may be the nearest float too.
        if (run.at(start) == 0 || mayBeClamped(first) || mayBeClamped(middle) || mayBeClamped(last)) {
            return false;
        }
        double bulge = Math.abs(first - 2 * middle + last);
        Span parabola = Span.corners(first, middle, last, last).plusMinus(bulge);
        // The nodes' errors count 1.25 times, a result's own once, and so does the nearness that is sought.
        double doubt = 4 * width * Math.max(parabola.greatest(), Float.MIN_NORMAL) + departure;
        Span results = parabola.plusMinus(doubt);
        double ulp = ulp(results.least());
        double reach = doubt / ulp + 0x1p-32;
        if (!results.isFinite() || ulp != ulp(results.greatest()) || !(4 * half * reach <= MOST_PASSED)) {
            return false;
        }
        int count = pass(fixed(first / ulp), fixed(middle / ulp), fixed(last / ulp), (long) (reach * 0x1p64));
        for (int k = 0; k < count; k++) {
            suspects.accept(start + passed[k]);
        }
        return count >= 0;
    }

    /** An end of the range may stand for a result, with either sign, and is then up to half an ulp off. */
    private boolean mayBeClamped(double result) {
        return Math.abs(result) == Math.abs(range.low()) || Math.abs(result) == Math.abs(range.high());
    }

    private static long fixed(double ulps) {
        return (long) Math.scalb(ulps, FRACTION_BITS);
    }

    /** Notes where the parabola is within {@code reach} of a half, and returns how often; -1 for too often. */
    private int pass(long first, long middle, long last, long reach) {
        int shift = Long.SIZE - FRACTION_BITS;
        int halfBits = Integer.numberOfTrailingZeros(half);
        long curve = (first - 2 * middle + last) << (shift - 2 * halfBits - 1);
        long slope = ((middle - first) << (shift - halfBits)) + curve * (1 - half);
        // A half is the least long.
        long value = (first << shift) + reach;
        long limit = Long.MIN_VALUE + 2 * reach;
        if (least(value, slope, 2 * curve, 2 * half) > limit) {
            return 0;
        }
        int count = 0;
        for (int i = 0; i < 2 * half; i++) {
            if (value <= limit) {
                if (count == MOST_PASSED) {
                    return -1;
                }
                passed[count++] = i;
            }
            value += slope;
            slope += 2 * curve;
        }
        return count;
    }

    /** A loop with nothing else in it is several times as fast. */
    private static long least(long value, long slope, long change, int count) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, value);
            value += slope;
            slope += change;
        }
        return least;
    }
}
