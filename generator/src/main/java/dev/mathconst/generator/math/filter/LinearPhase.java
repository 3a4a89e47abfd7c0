package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the four types of linear-phase filter. Its amplitude is a fixed factor, 1, {@code cos(w/2)}, {@code sin(w)} or
 * {@code sin(w/2)}, times a polynomial in {@code cos(w)}.
 *
 * @param sign 1 for even symmetry and -1 for odd
 */
record LinearPhase(int length, int sign) {
    /** The taps of the fixed factor, doubled. */
    private int[] kernel() {
        if (length % 2 == 0) {
            return new int[] {1, sign};
        }
        return sign > 0 ? new int[] {2} : new int[] {1, 0, -1};
    }

    /** The number of coefficients of the polynomial. */
    int terms() {
        return (length - kernel().length) / 2 + 1;
    }

    boolean vanishesAtZero() {
        return sign < 0;
    }

    boolean vanishesAtNyquist() {
        return (length % 2 == 0) == (sign > 0);
    }

    /** The fixed factor, from the sine and cosine of w/2. */
    Ball factor(Circular.SinCos half) {
        Ball factor = vanishesAtZero() ? half.sin() : Ball.of(1, half.sin().precision());
        factor = vanishesAtNyquist() ? factor.multiply(half.cos()) : factor;
        return vanishesAtZero() && vanishesAtNyquist() ? factor.scaleByTwo(1) : factor;
    }

    /** The first half of the taps, for the polynomial {@code p[0] + 2 p[1] cos(w) + 2 p[2] cos(2w) + ...}. */
    List<Ball> halfOfTaps(List<Ball> p) {
        int[] kernel = kernel();
        List<Ball> taps = new ArrayList<>();
        for (int k = 0; 2 * k < length; k++) {
            Ball tap = Ball.of(0, p.get(0).precision());
            for (int j = 0; j < kernel.length; j++) {
                int index = Math.abs(k - j - (p.size() - 1));
                tap = index < p.size() ? tap.add(p.get(index).multiply(kernel[j])) : tap;
            }
            taps.add(tap.scaleByTwo(-1));
        }
        return taps;
    }
}
