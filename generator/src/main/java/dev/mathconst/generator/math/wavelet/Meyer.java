package dev.mathconst.generator.math.wavelet;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * The scaling filter of Meyer's wavelet, which is infinitely long, cut to a length. Its response is 1 up to pi/3 and then
 * {@code cos(pi/2 v(x))} over the next third, with {@code v(x) = x^4 (35 - 84 x + 70 x^2 - 20 x^3)} (Daubechies, Ten
 * Lectures on Wavelets).
 */
public final class Meyer {
    public static final int MOST_TAPS = 1_024;

    /** {@code 32 (v(x) - 1/2)} in the odd powers of {@code t = 2x - 1}. */
    private static final List<Integer> TRANSITION = List.of(35, -35, 21, -5);

    private Meyer() {}

    /** The taps from {@code -reach} to {@code reach}, scaled so that the uncut filter has sum 1. */
    public static List<Real> taps(int reach, int precision) {
        // The series for the outer taps cancel by under a bit for each tap before them.
        int bits = precision + Long.SIZE + reach;
        Real pi = Real.pi(bits);
        List<Real> taps = new ArrayList<>();
        for (int n = 0; n <= reach; n++) {
            Real tap = n == 0
                    ? Real.of(Rational.of(1, 3), bits)
                    : Trigonometry.sin(pi.multiply(Rational.of(n, 3))).divide(pi.multiply(n));
            for (long side = -1; side <= 1; side += 2) {
                Real phase = Trigonometry.cos(pi.multiply(Rational.of(1 + 2 * side * n, 4)));
                tap = tap.add(
                        phase.multiply(Real.of(meanCosine(side * n, bits))).divide(6));
            }
            taps.add(tap);
            if (n > 0) {
                taps.add(0, tap);
            }
        }
        return taps;
    }

    /**
     * The mean of {@code cos(p(t))} from -1 to 1, for {@code p(t) = pi/2 (v - 1/2) + n pi t / 6}, by the Taylor series of
     * {@code exp(i p(t))}. It stops where Cauchy's bound on the circle of radius 2 puts the rest below the precision.
     */
    private static Ball meanCosine(long n, int bits) {
        Ball pi = Circular.pi(bits);
        List<Ball> slope = new ArrayList<>();
        Ball logBound = Ball.of(0, bits);
        for (int j = 0; j < TRANSITION.size(); j++) {
            Ball coefficient =
                    pi.multiply(3L * TRANSITION.get(j) + (j == 0 ? 32 * n : 0)).divide(192);
            logBound = logBound.add(coefficient.abs().scaleByTwo(2L * j + 1));
            slope.add(coefficient.multiply((2L * j + 1) * (j % 2 == 0 ? 1 : -1)));
        }
        Magnitude bound = Exponential.exp(logBound).upperBound();
        // The k-th coefficient is i^k times this.
        List<Ball> terms = new ArrayList<>(List.of(Ball.of(1, bits)));
        Ball mean = terms.get(0);
        for (int k = 1; k <= bound.top() + bits; k++) {
            Budget.check();
            Ball sum = Ball.of(0, bits);
            for (int j = 0; j < slope.size() && 2 * j < k; j++) {
                sum = sum.add(slope.get(j).multiply(terms.get(k - 1 - 2 * j)));
            }
            terms.add(sum.divide(k));
            if (k % 2 == 0) {
                mean = mean.add(terms.get(k).divide(k % 4 == 0 ? k + 1L : -k - 1L));
            }
        }
        return mean.widen(Magnitude.powerOfTwo(-bits));
    }
}
