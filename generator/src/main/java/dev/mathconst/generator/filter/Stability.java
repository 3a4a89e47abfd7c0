package dev.mathconst.generator.filter;

import dev.mathconst.generator.number.Budget;
import dev.mathconst.generator.number.Rational;
import java.util.Arrays;
import java.util.List;

/** Decides exactly whether a recursive filter with machine coefficients is stable. */
public final class Stability {
    private Stability() {}

    /** Whether each denominator {@code [a0, a1, ...]} has all its poles strictly inside the unit circle. */
    public static boolean isStable(List<double[]> denominators) {
        return denominators.stream().allMatch(Stability::hasPolesInside);
    }

    /** The Schur-Cohn recursion on fractions: every reflection coefficient must be below 1 in size. */
    private static boolean hasPolesInside(double[] denominator) {
        if (!Arrays.stream(denominator).allMatch(Double::isFinite) || denominator[0] == 0) {
            return false;
        }
        Rational[] a = Arrays.stream(denominator).mapToObj(Rational::ofDouble).toArray(Rational[]::new);
        for (int degree = a.length - 1; degree > 0; degree--) {
            Rational reflection = a[degree].divide(a[0]);
            if (reflection.abs().compareTo(Rational.ONE) >= 0) {
                return false;
            }
            Rational[] lower = new Rational[degree];
            for (int k = 0; k < degree; k++) {
                Budget.check();
                lower[k] = a[k].subtract(reflection.multiply(a[degree - k]));
            }
            a = lower;
        }
        return true;
    }
}
