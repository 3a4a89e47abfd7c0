package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * The coefficients of the classical polynomials, lowest power first. Each follows from the one above it by the
 * polynomial's differential equation.
 */
public final class OrthogonalPolynomials {
    private OrthogonalPolynomials() {}

    public static List<Real> legendre(int n, int precision) {
        Rational leading = Rational.of(Integers.product(n + 1L, 2L * n), Integers.factorial(n))
                .scaleByTwo(-n);
        return withParity(n, Real.of(leading, precision), k -> n + k - 1L);
    }

    public static List<Real> chebyshevT(int n, int precision) {
        return withParity(n, Real.of(2, precision).pow(Math.max(0, n - 1)), k -> n + k - 2L);
    }

    public static List<Real> chebyshevU(int n, int precision) {
        return withParity(n, Real.of(2, precision).pow(n), k -> (long) n + k);
    }

    /** The physicists' polynomials, with weight exp(-x^2). */
    public static List<Real> hermite(int n, int precision) {
        return withParity(n, Real.of(2, precision).pow(n), k -> 2);
    }

    public static List<Real> laguerre(int n, Real alpha) {
        Real[] coefficients = new Real[n + 1];
        coefficients[n] =
                Real.of(Rational.of(BigInteger.valueOf(n % 2 == 0 ? 1 : -1), Integers.factorial(n)), alpha.precision());
        for (int k = n; k > 0; k--) {
            coefficients[k - 1] = coefficients[k].multiply(alpha.add(k)).multiply(Rational.of(-k, n - k + 1L));
        }
        return List.of(coefficients);
    }

    /** The polynomial with {@code c(k-2) = -c(k) k (k-1) / ((n-k+2) factor(k))}. */
    private static List<Real> withParity(int n, Real leading, IntToLongFunction factor) {
        Real[] coefficients = new Real[n + 1];
        Arrays.fill(coefficients, Real.of(0, leading.precision()));
        coefficients[n] = leading;
        for (int k = n; k > 1; k -= 2) {
            coefficients[k - 2] =
                    coefficients[k].multiply(Rational.of(-k * (k - 1L), (n - k + 2) * factor.applyAsLong(k)));
        }
        return List.of(coefficients);
    }
}
