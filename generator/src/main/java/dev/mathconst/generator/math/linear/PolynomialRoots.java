package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Encloses all roots of a polynomial. Coefficients come lowest power first. */
public final class PolynomialRoots {
    /** Real parts count as equal in the order of roots if they differ by 2 to this power times the imaginary parts. */
    private static final int ORDER_EXPONENT = -100;

    private PolynomialRoots() {}

    /**
     * Each root as often as it occurs, by rising real part and then rising imaginary part. Roots are exact where they
     * are fractions, and so is a part that is zero, as far as exact coefficients show it. Roots that this precision
     * cannot tell apart share one enclosure.
     *
     * @param coefficients not all exactly zero
     */
    public static List<Complex> all(List<Complex> coefficients, int precision) {
        Field<Complex> field = Field.complexes(precision);
        List<Complex> polynomial = PolynomialArithmetic.trim(field, coefficients);
        List<Complex> roots = new ArrayList<>();
        while (polynomial.get(roots.size()).isZero()) {
            roots.add(field.of(0));
        }
        roots.addAll(nonzero(polynomial.subList(roots.size(), polynomial.size()), precision, true));
        return ordered(roots, precision);
    }

    /**
     * For whole coefficients and simple, nonzero roots: the real roots, whose imaginary part is exactly zero, and of
     * each conjugate pair the upper one; by rising midpoint of the real part.
     */
    public static List<Complex> upperHalf(List<BigInteger> coefficients, int precision) {
        List<Complex> polynomial = coefficients.stream()
                .map(c -> Complex.of(Real.of(c, precision)))
                .toList();
        if (polynomial.size() <= 2) {
            return nonzero(polynomial, precision, false);
        }
        RootIsolation isolation = new RootIsolation(polynomial);
        if (!isolation.isolate(precision + simpleRootBits(polynomial))) {
            throw new UndecidedException("the roots of a polynomial could not be told apart");
        }
        return isolation.roots(precision).stream()
                .filter(z -> z.im().signum() >= 0)
                .sorted((a, b) -> a.re().ball().compareMidpoints(b.re().ball()))
                .toList();
    }

    /** The precision that parts the roots of most polynomials, if they are simple. */
    private static int simpleRootBits(List<Complex> polynomial) {
        return 128 + 4 * polynomial.size();
    }

    private static List<Complex> nonzero(List<Complex> polynomial, int precision, boolean mayRepeat) {
        if (polynomial.size() <= 2) {
            return polynomial.size() < 2
                    ? List.of()
                    : List.of(polynomial.get(0).negate().divide(polynomial.get(1)));
        }
        RootIsolation isolation = new RootIsolation(polynomial);
        if (mayRepeat && !isolation.isolate(simpleRootBits(polynomial))) {
            List<List<Complex>> factors =
                    Try.of(() -> byMultiplicity(polynomial, precision)).orElse(List.of());
            if (factors.size() > 1) {
                List<Complex> roots = new ArrayList<>();
                for (int k = 0; k < factors.size(); k++) {
                    List<Complex> simple = nonzero(factors.get(k), precision, false);
                    Collections.nCopies(k + 1, simple).forEach(roots::addAll);
                }
                return roots;
            }
        }
        isolation.isolate(precision + simpleRootBits(polynomial));
        return ExactRoots.sharpen(polynomial, isolation.roots(precision), precision);
    }

    /** Factors with simple roots: that at index k has the roots which occur k + 1 times (Yun, SYMSAC 1976). */
    private static List<List<Complex>> byMultiplicity(List<Complex> polynomial, int precision) {
        Field<Complex> field = Field.complexes(precision);
        List<List<Complex>> factors = new ArrayList<>();
        List<Complex> rest = polynomial;
        List<Complex> weighted = PolynomialArithmetic.derivative(field, polynomial);
        while (rest.size() > 1) {
            List<Complex> common = PolynomialArithmetic.gcd(field, rest, weighted);
            if (common.size() == 1 && factors.isEmpty()) {
                return List.of(polynomial);
            }
            factors.add(common);
            rest = PolynomialArithmetic.divide(field, rest, common).quotient();
            weighted = PolynomialArithmetic.subtract(
                    field,
                    PolynomialArithmetic.divide(field, weighted, common).quotient(),
                    PolynomialArithmetic.derivative(field, rest));
        }
        // The first divisor holds every repeated root, and is no factor.
        return factors.subList(1, factors.size());
    }

    /**
     * Orders by the real part plus a tiny multiple of pi times the imaginary part. That never ties for distinct
     * algebraic roots, so it can be decided, and is the same at every precision.
     */
    private static List<Complex> ordered(List<Complex> roots, int precision) {
        Ball tilt = Circular.pi(precision).scaleByTwo(ORDER_EXPONENT);
        List<Map.Entry<Ball, Complex>> keyed = roots.stream()
                .map(z -> Map.entry(z.re().ball().add(z.im().ball().multiply(tilt)), z))
                .sorted((a, b) -> a.getKey().compareMidpoints(b.getKey()))
                .toList();
        for (int k = 1; k < keyed.size(); k++) {
            Map.Entry<Ball, Complex> previous = keyed.get(k - 1);
            Map.Entry<Ball, Complex> next = keyed.get(k);
            boolean copies = previous.getValue().equals(next.getValue())
                    || previous.getValue().subtract(next.getValue()).isZero();
            if (!copies && previous.getKey().overlaps(next.getKey())) {
                throw new UndecidedException("the order of the roots of a polynomial could not be decided");
            }
        }
        return keyed.stream().map(Map.Entry::getValue).toList();
    }
}
