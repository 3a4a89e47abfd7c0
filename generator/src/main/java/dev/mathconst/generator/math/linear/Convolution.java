package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Products of polynomials that are given by their coefficients; exact zeros stay exact. */
public final class Convolution {
    private Convolution() {}

    public static List<Real> of(List<Real> a, List<Real> b) {
        return PolynomialArithmetic.multiply(Field.reals(a.get(0).precision()), a, b);
    }

    /** A polynomial with whole coefficients, to a power that is not negative. */
    public static List<Real> power(int exponent, int precision, long... coefficients) {
        List<Real> base =
                Arrays.stream(coefficients).mapToObj(c -> Real.of(c, precision)).toList();
        List<Real> power = List.of(Real.of(1, precision));
        for (int k = 0; k < exponent; k++) {
            power = of(power, base);
        }
        return power;
    }

    public static List<Real> scale(List<Real> coefficients, Real factor) {
        return coefficients.stream().map(factor::multiply).toList();
    }

    public static List<Real> reverse(List<Real> coefficients) {
        List<Real> reversed = new ArrayList<>(coefficients);
        Collections.reverse(reversed);
        return reversed;
    }

    /** The sum of the coefficients, which is the value at 1. */
    public static Real sum(List<Real> coefficients) {
        return coefficients.stream().reduce(Real::add).orElseThrow();
    }
}
