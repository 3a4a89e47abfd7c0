package dev.mathconst.generator.synthesis.sweep;

import java.util.ArrayList;
import java.util.List;

/** Consecutive floats of one sign, by their bits, so in rising size. */
public record FloatRun(int firstBits, int count) {
    /** An eighth of a binade: a few milliseconds of work. */
    private static final int LONGEST = 1 << 20;

    /** The floats from one to another, both included, as short runs in rising order. -0.0 comes before 0.0. */
    public static List<FloatRun> covering(double from, double to) {
        List<FloatRun> runs = new ArrayList<>();
        long last = rank(to);
        for (long start = rank(from); start <= last; ) {
            long end = Math.min(last, start | (LONGEST - 1));
            runs.add(new FloatRun(start < 0 ? (int) ~end | Integer.MIN_VALUE : (int) start, (int) (end - start + 1)));
            start = end + 1;
        }
        return runs;
    }

    private static long rank(double value) {
        int bits = Float.floatToIntBits((float) value);
        return bits < 0 ? ~(bits & Integer.MAX_VALUE) : bits;
    }

    public float at(int index) {
        return Float.intBitsToFloat(firstBits + index);
    }

    boolean isNegative() {
        return firstBits < 0;
    }

    float low() {
        return at(isNegative() ? count - 1 : 0);
    }

    float high() {
        return at(isNegative() ? 0 : count - 1);
    }
}
