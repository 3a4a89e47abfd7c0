package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Sizes;
import java.util.ArrayList;
import java.util.List;

/**
 * The coefficients of Lanczos' approximation in partial fractions, as Godfrey writes it: {@code gamma(z + 1)} is about
 * {@code sqrt(2 pi) (z + g + 1/2)^(z + 1/2) exp(-z - g - 1/2)} times {@code c[0] + c[1]/(z + 1) + ... + c[n-1]/(z + n - 1)}.
 *
 * <p>Lanczos' series, cut to n terms, is exact at z = 0 to n - 1. So the sum is a polynomial over {@code (z + 1) ... (z + n
 * - 1)} that Lagrange's formula gives, and the coefficients are its residues.
 */
public final class Lanczos {
    public static final int TERM_LIMIT = 500;

    private Lanczos() {}

    /** For g above -1/2. */
    public static List<Real> coefficients(Real g, int n) {
        int bits = Sizes.allowing(g.precision(), 8.0 * n + Sizes.integerBits(g, 64));
        Real shift = g.withPrecision(bits).add(Real.of(Rational.HALF, bits));
        Ball root = Circular.pi(bits).scaleByTwo(1).sqrt();
        // The sum at z = j, times the denominator there, over the product of j - i for all other i.
        List<Ball> weights = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            Budget.check();
            Ball t = shift.add(j).ball();
            Ball sum = Exponential.exp(t).divide(t.pow(j).multiply(t.sqrt()).multiply(root));
            weights.add(
                    sum.multiply(factorials(j + n - 1, j, n - 1 - j, bits)).multiply((n - 1 - j) % 2 == 0 ? 1 : -1));
        }
        List<Real> coefficients = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            Budget.check();
            Ball sum = Ball.of(0, bits);
            for (int j = 0; j < n; j++) {
                sum = sum.add(k == 0 ? weights.get(j) : weights.get(j).divide((long) k + j));
            }
            if (k > 0) {
                sum = sum.multiply(factorials(k + n - 1, k - 1, n - 1 - k, bits))
                        .divide(Ball.of(Integers.factorial(k - 1L), bits))
                        .multiply((n + k) % 2 == 0 ? 1 : -1);
            }
            coefficients.add(Real.of(sum.withPrecision(g.precision())));
        }
        return coefficients;
    }

    /** {@code top! / (first! second!)}. */
    private static Ball factorials(int top, int first, int second, int bits) {
        return Ball.of(Integers.factorial(top), bits)
                .divide(Ball.of(Integers.factorial(first).multiply(Integers.factorial(second)), bits));
    }
}
