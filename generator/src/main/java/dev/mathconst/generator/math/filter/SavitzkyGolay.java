package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Savitzky-Golay weights from Gram's polynomials, which are orthogonal on equally spaced points; exact. */
public final class SavitzkyGolay {
    private SavitzkyGolay() {}

    /** The weights of samples 0 to length - 1 in a derivative, at {@code position}, of their least-squares fit. */
    public static List<Real> weights(int length, int order, int derivative, Real position) {
        Real zero = Real.of(0, position.precision());
        if (derivative > order) {
            return Collections.nCopies(length, zero);
        }
        Real middle = Real.of(Rational.of(length - 1L, 2), position.precision());
        Real at = position.subtract(middle);
        // The share of each polynomial: its derivative at the position, over its squared norm.
        Real[] shares = new Real[order + 1];
        Rational[] ratios = new Rational[order + 2];
        Arrays.setAll(ratios, k -> ratio(k, length));
        Real[] previous = new Real[derivative + 1];
        Arrays.fill(previous, zero);
        Real[] current = previous.clone();
        current[0] = zero.add(Real.of(1, position.precision()).divide(length));
        for (int k = 0; k <= order; k++) {
            Budget.check();
            shares[k] = current[derivative];
            for (int d = 0; d <= derivative && k < order; d++) {
                Real next = at.multiply(current[d]).add(d == 0 ? zero : current[d - 1].multiply(d));
                previous[d] = next.subtract(previous[d]).multiply(ratios[k + 1].reciprocal());
            }
            Real[] swap = previous;
            previous = current;
            current = swap;
        }
        List<Real> weights = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Real x = middle.negate().add(i);
            Real later = zero;
            Real sum = zero;
            for (int k = order; k >= 0; k--) {
                Budget.check();
                Real next = shares[k].add(x.multiply(sum)).subtract(later.multiply(ratios[k + 1]));
                later = sum;
                sum = next;
            }
            weights.add(sum);
        }
        return weights;
    }

    /** The b of {@code P[k+1] = x P[k] - b P[k-1]}, which is also the ratio of the squared norms of P[k] and P[k-1]. */
    private static Rational ratio(long k, long length) {
        return Rational.of(k * k, 4 * (4 * k * k - 1)).multiply(Rational.of(length * length - k * k));
    }
}
