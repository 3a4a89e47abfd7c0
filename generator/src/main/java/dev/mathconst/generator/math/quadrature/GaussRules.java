package dev.mathconst.generator.math.quadrature;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The classical Gauss rules, from their recurrences (Gautschi, Orthogonal Polynomials, table 1.1). */
public final class GaussRules {
    public static final int MOST_POINTS = 5_000;
    public static final int MOST_KRONROD_POINTS = 1_000;
    /** Bits by which a rule is computed beyond its precision; the integral of a Jacobi weight needs them too. */
    public static final int GUARD_BITS = 64;

    private GaussRules() {}

    /** Weight 1 on [-1, 1]. */
    public static Rule legendre(int n, int precision) {
        int bits = precision + GUARD_BITS;
        return rule(n, k -> Real.of(0, bits), k -> legendreTerm(k, bits));
    }

    private static Real legendreTerm(long k, int bits) {
        return Real.of(k == 0 ? Rational.of(2) : Rational.of(k * k, 4 * k * k - 1), bits);
    }

    /** Weight {@code exp(-x^2)} on the real line. */
    public static Rule hermite(int n, int precision) {
        int bits = precision + GUARD_BITS;
        return rule(
                n, k -> Real.of(0, bits), k -> k == 0 ? Powers.sqrt(Real.pi(bits)) : Real.of(Rational.of(k, 2), bits));
    }

    /** Weight {@code exp(-x^2/2)} on the real line. */
    public static Rule hermiteNorm(int n, int precision) {
        int bits = precision + GUARD_BITS;
        return rule(
                n,
                k -> Real.of(0, bits),
                k -> k == 0 ? Powers.sqrt(Real.pi(bits).multiply(2)) : Real.of(k, bits));
    }

    /** Weight {@code 1 / sqrt(1 - x^2)} on [-1, 1], in closed form. */
    public static Rule chebyshevFirst(int n, int precision) {
        Real pi = Real.pi(precision);
        return new Rule(sines(n, 2L * n, pi), Collections.nCopies(n, pi.divide(n)), pi);
    }

    /** Weight {@code sqrt(1 - x^2)} on [-1, 1], in closed form. */
    public static Rule chebyshevSecond(int n, int precision) {
        Real pi = Real.pi(precision);
        List<Real> nodes = sines(n, 2L * n + 2, pi);
        List<Real> weights = nodes.stream()
                .map(x -> x.square().negate().add(1).multiply(pi).divide(n + 1L))
                .toList();
        return new Rule(nodes, weights, pi.divide(2));
    }

    /** The sines of {@code pi j / divisor} for j from 1 - n to n - 1, in steps of 2. */
    private static List<Real> sines(int n, long divisor, Real pi) {
        List<Real> sines = new ArrayList<>();
        for (long j = 1L - n; j < n; j += 2) {
            Budget.check();
            sines.add(Trigonometry.sin(pi.multiply(Rational.of(j, divisor))));
        }
        return sines;
    }

    /** Weight {@code x^alpha exp(-x)} for positive x, whose integral is {@code mass}. */
    public static Rule laguerre(int n, Real alpha, Real mass) {
        return rule(
                n, k -> alpha.add(2L * k + 1), k -> k == 0 ? mass : alpha.add(k).multiply(k));
    }

    /** Weight {@code (1 - x)^alpha (1 + x)^beta} on [-1, 1], whose integral is {@code mass}. */
    public static Rule jacobi(int n, Real alpha, Real beta, Real mass) {
        return jacobi(n, alpha, beta, beta.subtract(alpha), mass);
    }

    /** Weight {@code (1 - x^2)^exponent}, whose rule is symmetric even where the exponent is only enclosed. */
    public static Rule gegenbauer(int n, Real exponent, Real mass) {
        return jacobi(n, exponent, exponent, Real.of(0, exponent.precision()), mass);
    }

    private static Rule jacobi(int n, Real alpha, Real beta, Real difference, Real mass) {
        Real sum = alpha.add(beta);
        IntFunction<Real> a = k -> {
            Real s = sum.add(2L * k);
            return (k == 0 ? difference : difference.multiply(sum).divide(s)).divide(s.add(2));
        };
        IntFunction<Real> b = k -> {
            if (k == 0) {
                return mass;
            }
            Real s = sum.add(2L * k);
            Real term = alpha.add(k)
                    .multiply(beta.add(k))
                    .multiply(4L * k)
                    .divide(s.square().multiply(s.add(1)));
            return k == 1 ? term : term.multiply(sum.add(k)).divide(s.subtract(1));
        };
        return rule(n, a, b);
    }

    /** Weight 1 on [-1, 1], with both ends among the n nodes. The others are those of the weight {@code 1 - x^2}. */
    public static Rule lobatto(int n, int precision) {
        Real one = Real.of(1, precision + GUARD_BITS);
        Real end = one.multiply(Rational.of(2, (long) n * (n - 1)));
        List<Real> nodes = new ArrayList<>(List.of(one.negate()));
        List<Real> weights = new ArrayList<>(List.of(end));
        if (n > 2) {
            Rule inner = jacobi(n - 2, one, one, one.multiply(Rational.of(4, 3)));
            for (int k = 0; k < n - 2; k++) {
                Real x = inner.nodes().get(k);
                nodes.add(x);
                weights.add(inner.weights().get(k).divide(one.subtract(x.square())));
            }
        }
        nodes.add(one);
        weights.add(end);
        return new Rule(nodes, weights, one.multiply(2));
    }

    /**
     * The 2n + 1 points that extend the Gauss-Legendre rule of n, by Laurie's mixed moments (Math. Comp. 66, 1997). The
     * weight is even, so every second diagonal of moments is zero and is skipped.
     */
    public static Rule kronrod(int n, int precision) {
        int bits = precision + GUARD_BITS;
        int wide = bits + 4 * n;
        Ball[] b = new Ball[2 * n + 1];
        Arrays.setAll(b, k -> legendreTerm(k, wide).ball());
        // moments[k + 1] is the product of the k-th new polynomial with an old one, along a diagonal.
        Ball[] moments = new Ball[n / 2 + 3];
        Arrays.fill(moments, Ball.of(0, wide));
        moments[1] = b[n + 1];
        for (int m = 1; m < n - 1; m += 2) {
            Budget.check();
            Ball sum = Ball.of(0, wide);
            for (int k = (m + 1) / 2; k >= 0; k--) {
                sum = sum.add(b[k + n + 1].multiply(moments[k])).subtract(b[m - k].multiply(moments[k + 1]));
                moments[k + 1] = sum;
            }
        }
        if (n % 2 == 0) {
            // The second half indexes its first diagonal from one place further; for an odd n that one is zero.
            System.arraycopy(moments, 0, moments, 1, n / 2 + 1);
        }
        for (int m = (n - 1) | 1; m <= 2 * n - 3; m += 2) {
            Budget.check();
            Ball sum = Ball.of(0, wide);
            int j = 0;
            for (int k = m + 1 - n; k <= (m - 1) / 2; k++) {
                j = n - 1 - m + k;
                sum = sum.subtract(b[k + n + 1].multiply(moments[j + 1])).add(b[m - k].multiply(moments[j + 2]));
                moments[j + 1] = sum;
            }
            b[(m + 1) / 2 + n + 1] = moments[j + 1].divide(moments[j + 2]);
        }
        return rule(
                2 * n + 1,
                k -> Real.of(0, bits),
                k -> k <= (3 * n + 1) / 2 ? legendreTerm(k, bits) : Real.of(b[k].withPrecision(bits)));
    }

    private static Rule rule(int n, IntFunction<Real> a, IntFunction<Real> b) {
        return new JacobiMatrix(
                        IntStream.range(0, n).mapToObj(a).toList(),
                        IntStream.range(0, n).mapToObj(b).toList())
                .rule();
    }
}
