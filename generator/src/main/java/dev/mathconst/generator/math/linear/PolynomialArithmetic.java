package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Arithmetic on polynomials that are lists of coefficients, lowest power first, for any kind of number. The empty list
 * is zero, and exact zeros stay exact.
 */
public final class PolynomialArithmetic {
    private PolynomialArithmetic() {}

    /** The result of a division. The remainder is shorter than the divisor, and is {@link #trim trimmed}. */
    public record Division<T>(List<T> quotient, List<T> remainder) {}

    /** Without the highest coefficients that are exactly zero. */
    public static <T> List<T> trim(Ring<T> ring, List<T> p) {
        int length = p.size();
        while (length > 0 && ring.isZero(p.get(length - 1))) {
            length--;
        }
        return p.subList(0, length);
    }

    public static <T> List<T> add(Ring<T> ring, List<T> p, List<T> q) {
        return termwise(p, q, ring.of(0), ring::add);
    }

    public static <T> List<T> subtract(Ring<T> ring, List<T> p, List<T> q) {
        return termwise(p, q, ring.of(0), ring::subtract);
    }

    private static <T> List<T> termwise(List<T> p, List<T> q, T zero, BinaryOperator<T> operation) {
        List<T> result = new ArrayList<>();
        for (int k = 0; k < Math.max(p.size(), q.size()); k++) {
            result.add(operation.apply(k < p.size() ? p.get(k) : zero, k < q.size() ? q.get(k) : zero));
        }
        return result;
    }

    public static <T> List<T> multiply(Ring<T> ring, List<T> p, List<T> q) {
        List<T> product = new ArrayList<>();
        for (int k = 0; k < p.size() + q.size() - 1 && !p.isEmpty() && !q.isEmpty(); k++) {
            product.add(productCoefficient(ring, p, q, k));
        }
        return product;
    }

    /** The coefficient of the k-th power in the product. */
    public static <T> T productCoefficient(Ring<T> ring, List<T> p, List<T> q, int k) {
        Budget.check();
        T sum = ring.of(0);
        for (int j = Math.max(0, k - q.size() + 1); j <= Math.min(k, p.size() - 1); j++) {
            if (!ring.isZero(p.get(j)) && !ring.isZero(q.get(k - j))) {
                sum = ring.add(sum, ring.multiply(p.get(j), q.get(k - j)));
            }
        }
        return sum;
    }

    public static <T> List<T> derivative(Ring<T> ring, List<T> p) {
        return IntStream.range(1, p.size())
                .mapToObj(k -> ring.multiply(p.get(k), ring.of(k)))
                .toList();
    }

    /** The value at x, by Horner's rule. */
    public static <T> T at(Ring<T> ring, List<T> p, T x) {
        T value = ring.of(0);
        for (int k = p.size() - 1; k >= 0; k--) {
            Budget.check();
            value = ring.add(ring.multiply(value, x), p.get(k));
        }
        return value;
    }

    /** The coefficients of {@code p(t + offset)}, by repeated synthetic division. */
    public static <T> List<T> shifted(Ring<T> ring, List<T> p, T offset) {
        List<T> c = new ArrayList<>(p);
        for (int done = 0; done < c.size() - 1 && !ring.isZero(offset); done++) {
            Budget.check();
            for (int k = c.size() - 2; k >= done; k--) {
                c.set(k, ring.add(c.get(k), ring.multiply(c.get(k + 1), offset)));
            }
        }
        return c;
    }

    /** Long division, by a polynomial whose highest coefficient is not zero. */
    public static <T> Division<T> divide(Field<T> field, List<T> p, List<T> divisor) {
        int degree = divisor.size() - 1;
        List<T> rest = new ArrayList<>(p);
        for (int k = p.size() - 1; k >= degree; k--) {
            Budget.check();
            T factor = field.divide(rest.get(k), divisor.get(degree));
            rest.set(k, factor);
            for (int j = 0; j < degree && !field.isZero(factor); j++) {
                int at = k - degree + j;
                rest.set(at, field.subtract(rest.get(at), field.multiply(factor, divisor.get(j))));
            }
        }
        int cut = Math.min(degree, p.size());
        return new Division<>(rest.subList(cut, p.size()), trim(field, rest.subList(0, cut)));
    }

    /** The multiple whose highest coefficient is exactly 1; zero stays zero. */
    public static <T> List<T> monic(Field<T> field, List<T> p) {
        List<T> terms = trim(field, p);
        int degree = terms.size() - 1;
        if (degree >= 0 && field.size(terms.get(degree)).isZero()) {
            throw new UndecidedException("the highest coefficient of a polynomial cannot be told from zero");
        }
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> k == degree ? field.of(1) : field.divide(terms.get(k), terms.get(degree)))
                .toList();
    }

    /**
     * The monic greatest common divisor, by Euclid's algorithm.
     *
     * @throws UndecidedException if the degree of a remainder cannot be told
     */
    public static <T> List<T> gcd(Field<T> field, List<T> p, List<T> q) {
        List<T> larger = monic(field, p);
        List<T> smaller = monic(field, q);
        while (!smaller.isEmpty()) {
            List<T> remainder = divide(field, larger, smaller).remainder();
            larger = smaller;
            smaller = monic(field, remainder);
        }
        return larger;
    }
}
