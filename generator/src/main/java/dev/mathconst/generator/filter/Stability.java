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
        return denominators.stream()
                .allMatch(a -> Arrays.stream(a).allMatch(Double::isFinite)
                        && isStable(
                                Arrays.stream(a).mapToObj(Rational::ofDouble).toArray(Rational[]::new)));
    }

    /** The same for one of fractions, by the Schur-Cohn recursion: every reflection coefficient must be below 1 in size. */
    public static boolean isStable(Rational[] denominator) {
        if (denominator[0].signum() == 0) {
            return false;
        }
        Rational[] a = denominator;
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
