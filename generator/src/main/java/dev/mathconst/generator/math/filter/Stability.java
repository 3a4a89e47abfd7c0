package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.Arrays;
import java.util.List;

/** Decides exactly whether a recursive filter with machine coefficients is stable. */
public final class Stability {
    /** A relative change of the response, about a decibel, from which the user is told. */
    public static final double NOTABLE_CHANGE = 0.1;

    private Stability() {}

    /** False only if this denominator, which starts with 1, certainly has a pole on or outside the unit circle. */
    static boolean mayBeStable(List<Real> denominator) {
        List<Real> a = denominator;
        for (int degree = a.size() - 1; degree > 0; degree--) {
            Budget.check();
            Real reflection = a.get(degree).divide(a.get(0));
            Real excess = reflection.abs().subtract(1);
            if (!excess.ball().isNegative()) {
                return !excess.isZero() && !excess.ball().isPositive();
            }
            if (!reflection.isZero()) {
                // Balls keep fractions from growing, at the price of exactness in a long denominator.
                Real factor = degree > 2 ? Real.of(reflection.ball()) : reflection;
                a = RecursiveFilter.add(
                        a.subList(0, degree), Convolution.reverse(a.subList(0, degree + 1)), factor.negate());
            }
            if (a.get(0).ball().containsZero()) {
                return true;
            }
        }
        return true;
    }

    /** Whether each denominator {@code [a0, a1, ...]} has all its poles strictly inside the unit circle. */
    public static boolean isStable(List<double[]> denominators) {
        return denominators.stream()
                .allMatch(a -> Arrays.stream(a).allMatch(Double::isFinite)
                        && isStable(
                                Arrays.stream(a).mapToObj(Rational::ofDouble).toArray(Rational[]::new)));
    }

    /**
     * The least size of {@code 1 + a1/z + a2/z^2} on the unit circle, for a stable section. A change in the coefficients
     * changes the response, relatively, by at most its size over this.
     */
    public static double margin(double a1, double a2) {
        return margin(Rational.ofDouble(a1), Rational.ofDouble(a2));
    }

    static double margin(Rational a1, Rational constant) {
        Rational linear = a1.abs();
        Rational ends = Rational.ONE.add(constant);
        if (linear.multiply(ends).compareTo(constant.scaleByTwo(2)) >= 0) {
            return ends.subtract(linear).toDouble();
        }
        return Rational.ONE.subtract(constant).toDouble()
                * Math.sqrt(Rational.ONE
                        .subtract(linear.pow(2).divide(constant.scaleByTwo(2)))
                        .toDouble());
    }

    /** Whether this denominator of fractions is stable, by the Schur-Cohn recursion: every reflection coefficient must be below 1 in size. */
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
            if (reflection.signum() == 0) {
                continue;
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
