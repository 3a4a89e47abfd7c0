package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Encloses the values of a polynomial at complex points, at any precision.
 *
 * <p>It divides by the real quadratic that vanishes at the point, and evaluates the remainder (Knuth, TAOCP 4.6.4). The
 * error of a step is a change of that step's coefficient, so the errors are summed as a polynomial of their own and no
 * radius passes through the recurrence.
 */
final class DiscPolynomial {
    private final List<Complex> coefficients;
    private final boolean real;
    private final Map<Integer, Parts> partsByPrecision = new HashMap<>();
    private @Nullable DiscPolynomial derivative;

    private record Parts(List<Ball> re, List<Ball> im) {}

    /** The coefficients come lowest power first. */
    DiscPolynomial(List<Complex> coefficients) {
        this.coefficients = coefficients;
        this.real = coefficients.stream().allMatch(c -> c.im().isZero());
    }

    int degree() {
        return coefficients.size() - 1;
    }

    boolean isReal() {
        return real;
    }

    Disc coefficient(int power) {
        Complex c = coefficients.get(power);
        return Disc.around(c.re().ball(), c.im().ball());
    }

    DiscPolynomial derivative() {
        if (derivative == null) {
            derivative = new DiscPolynomial(PolynomialArithmetic.derivative(
                    Field.complexes(coefficients.get(0).precision()), coefficients));
        }
        return derivative;
    }

    /** The value at the center of z, computed with this many bits or those of z. */
    Disc at(Disc z, int bits) {
        Budget.check();
        Parts parts = partsByPrecision.computeIfAbsent(
                bits, key -> new Parts(part(Complex::re, key), part(Complex::im, key)));
        Disc value = at(parts.re, z);
        if (real) {
            return value;
        }
        Disc other = at(parts.im, z);
        Disc sum = Disc.around(value.re().subtract(other.im()), value.im().add(other.re()));
        return sum.withRadius(sum.radius().add(value.radius()).add(other.radius()));
    }

    private List<Ball> part(Function<Complex, Real> part, int bits) {
        return coefficients.stream()
                .map(c -> part.apply(c).withPrecision(bits).ball())
                .toList();
    }

    private static Disc at(List<Ball> coefficients, Disc z) {
        Disc center =
                z.center(Math.max(coefficients.get(0).precision(), Math.max(z.re().precision(), z.im().precision())));
        Ball x = center.re();
        Ball y = center.im();
        // On the real axis the divisor is linear, which is Horner's rule.
        Ball trace = y.isZero() ? x : x.scaleByTwo(1);
        Ball norm = y.isZero() ? y : x.square().add(y.square());
        Magnitude size = center.upperBound();
        Magnitude error = Magnitude.ZERO;
        Ball last = Ball.of(0, x.precision());
        Ball before = last;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Ball next = coefficients.get(k).add(trace.multiply(last));
            next = norm.isZero() ? next : next.subtract(norm.multiply(before));
            error = error.multiply(size).add(next.radius());
            before = last;
            last = next.midpoint();
        }
        Disc value = Disc.around(y.isZero() ? last : last.subtract(before.multiply(x)), before.multiply(y));
        return value.withRadius(value.radius().add(error));
    }
}
