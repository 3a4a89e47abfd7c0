package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** FIR design by sampling a gain that runs straight between given points, and windowing its inverse transform. */
public final class FrequencySampling {
    private FrequencySampling() {}

    /**
     * The gain at {@code count} even frequencies from 0 to the Nyquist frequency. At a jump it is the mean of both sides.
     *
     * @param frequencies fractions of the Nyquist frequency from 0 to 1; one that is given twice marks a jump
     */
    public static List<Real> samples(List<Real> frequencies, List<Real> gains, int count) {
        List<Real> samples = new ArrayList<>();
        int next = 1;
        for (int k = 0; k < count; k++) {
            Budget.check();
            Real f = Real.of(Rational.of(k, count - 1L), gains.get(0).precision());
            while (frequencies.get(next).compare(f) < 0) {
                next++;
            }
            if (next + 1 < frequencies.size() && frequencies.get(next + 1).compare(f) == 0) {
                samples.add(gains.get(next).add(gains.get(next + 1)).divide(2));
            } else {
                Real low = frequencies.get(next - 1);
                Real rise = gains.get(next).subtract(gains.get(next - 1));
                samples.add(gains.get(next - 1)
                        .add(rise.multiply(f.subtract(low))
                                .divide(frequencies.get(next).subtract(low))));
            }
        }
        return samples;
    }

    /** The taps, as many as the window has samples. The sign is 1 for even symmetry and -1 for odd. */
    public static List<Real> design(List<Real> samples, List<Real> window, int sign) {
        int steps = samples.size() - 1;
        List<Real> weights = IntStream.rangeClosed(0, steps)
                .mapToObj(k -> k % steps == 0 ? samples.get(k).divide(2) : samples.get(k))
                .toList();
        UnitRoots roots = new UnitRoots(4 * steps, samples.get(0).precision());
        int length = window.size();
        List<Real> half = IntStream.range(0, (length + 1) / 2)
                .mapToObj(k -> roots.cosineSum(weights, 2L * k + 1 - length, sign > 0 ? 0 : 1)
                        .divide(steps)
                        .multiply(window.get(k)))
                .toList();
        return Taps.mirror(half, length, sign);
    }
}
