package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.linear.PolynomialRoots;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A real polynomial of a filter, kept as a product. Multiplied out, a design's repeated zeros could not be found again.
 * Coefficients are in SciPy's order: falling powers of s or z, which are rising powers of 1/z.
 *
 * @param factors polynomials whose first coefficient is exactly 1
 * @param delay the number of zeros before the first coefficient
 */
public record Factored(Real gain, List<List<Real>> factors, int delay) {
    /** The highest degree at which roots are searched for. */
    private static final int HIGHEST_DEGREE = 512;

    /**
     * A real root, or the upper one of a conjugate pair.
     *
     * @param factor its real factor, of first or second order
     * @param source the factor that it was found in; only the two real roots of one quadratic share this object
     */
    record Root(Complex at, List<Real> factor, List<Real> source) {
        boolean isReal() {
            return factor.size() == 2;
        }

        static Root real(Real at, List<Real> source) {
            return new Root(Complex.of(at), linear(at), source);
        }

        static Root real(Real at) {
            return real(at, linear(at));
        }

        /** The root of a polynomial of degree 1, or the {@link #pair} of one of degree 2. */
        static Root of(List<Real> polynomial) {
            Real linear = polynomial.get(1).divide(polynomial.get(0));
            return polynomial.size() == 2
                    ? real(linear.negate())
                    : pair(linear, polynomial.get(2).divide(polynomial.get(0)));
        }

        /** Both roots of {@code x^2 + linear x + constant} as one, even if they are real: then it is at the greater in size. */
        static Root pair(Real linear, Real constant) {
            Real mean = linear.divide(-2);
            Real discriminant = mean.square().subtract(constant);
            Real spread = Powers.sqrtOfNonNegative(discriminant.abs());
            Complex at = discriminant.ball().isPositive()
                    ? Complex.of(mean.ball().isNegative() ? mean.subtract(spread) : mean.add(spread))
                    : new Complex(mean, spread);
            List<Real> factor = List.of(Real.of(1, linear.precision()), linear, constant);
            return new Root(at, factor, factor);
        }
    }

    public static Factored of(List<Real> coefficients) {
        int delay = 0;
        while (delay < coefficients.size() && coefficients.get(delay).isZero()) {
            delay++;
        }
        if (delay == coefficients.size()) {
            return new Factored(coefficients.get(0), List.of(), 0);
        }
        Real gain = coefficients.get(delay);
        List<Real> monic = new ArrayList<>(List.of(Real.of(1, gain.precision())));
        coefficients.subList(delay + 1, coefficients.size()).forEach(c -> monic.add(c.divide(gain)));
        return new Factored(gain, monic.size() == 1 ? List.of() : List.of(monic), delay);
    }

    /** The product of {@code x - root}. Each root that is not real must have its conjugate among the others. */
    public static Factored ofRoots(List<Complex> roots, int precision) {
        List<List<Real>> factors = new ArrayList<>();
        List<Complex> left = new ArrayList<>(roots);
        while (!left.isEmpty()) {
            Budget.check();
            Complex root = left.remove(left.size() - 1);
            if (root.im().signum() == 0) {
                factors.add(linear(root.re()));
                continue;
            }
            int partner = IntStream.range(0, left.size())
                    .filter(k -> mayEqual(left.get(k).re(), root.re())
                            && mayEqual(left.get(k).im(), root.im().negate()))
                    .findFirst()
                    .orElseThrow(() -> new MathException(
                            "the root " + root + " lacks its conjugate, so the coefficients would not be real"));
            Complex other = left.remove(partner);
            factors.add(List.of(
                    Real.of(1, precision),
                    root.re().add(other.re()).negate(),
                    root.multiply(other).re()));
        }
        return new Factored(Real.of(1, precision), factors, 0);
    }

    private static boolean mayEqual(Real a, Real b) {
        return a.subtract(b).ball().containsZero();
    }

    static List<Real> linear(Real root) {
        return List.of(Real.of(1, root.precision()), root.negate());
    }

    /** The factor of a root and its conjugate. */
    static List<Real> quadratic(Real re, Real norm) {
        return List.of(Real.of(1, re.precision()), re.multiply(-2), norm);
    }

    public Factored times(Factored other) {
        return new Factored(
                gain.multiply(other.gain),
                Stream.concat(factors.stream(), other.factors.stream()).toList(),
                delay + other.delay);
    }

    public Factored times(Real factor) {
        return new Factored(gain.multiply(factor), factors, delay);
    }

    /** The same roots, with a first coefficient of 1. */
    public Factored monic() {
        return new Factored(Real.of(1, gain.precision()), factors, 0);
    }

    /** The number of roots. */
    public int degree() {
        return factors.stream().mapToInt(factor -> factor.size() - 1).sum();
    }

    public List<Real> coefficients() {
        Real zero = Real.of(0, gain.precision());
        List<Real> product = List.of(Real.of(1, gain.precision()));
        int symmetry = 1;
        for (List<Real> factor : factors) {
            product = Convolution.of(product, factor);
            symmetry *= Taps.symmetry(factor);
        }
        List<Real> coefficients = new ArrayList<>(Convolution.scale(product, gain));
        if (symmetry < 0 && coefficients.size() % 2 == 1) {
            coefficients.set(coefficients.size() / 2, zero);
        }
        coefficients.addAll(0, Collections.nCopies(delay, zero));
        return coefficients;
    }

    /** All roots: the upper and real ones, and then the conjugates in mirror order. */
    public List<Complex> allRoots() {
        List<Complex> all = new ArrayList<>();
        for (Root root : roots()) {
            all.add(0, root.at);
            if (!root.isReal()) {
                all.add(root.at.conjugate());
            }
        }
        return all;
    }

    List<Root> roots() {
        return factors.stream().flatMap(factor -> roots(factor).stream()).toList();
    }

    private static List<Root> roots(List<Real> factor) {
        Budget.check();
        int degree = factor.size() - 1;
        Real last = factor.get(degree);
        if (degree == 1) {
            return List.of(Root.real(last.negate(), factor));
        }
        if (last.isZero()) {
            int end = degree;
            while (factor.get(end).isZero()) {
                end--;
            }
            List<Root> roots = new ArrayList<>(end == 0 ? List.of() : roots(factor.subList(0, end + 1)));
            roots.addAll(Collections.nCopies(degree - end, Root.real(last)));
            return roots;
        }
        if (degree == 2) {
            return quadraticRoots(factor);
        }
        return factor.subList(1, degree).stream().allMatch(Real::isZero)
                ? binomialRoots(degree, last.negate())
                : searchedRoots(factor);
    }

    private static List<Root> quadraticRoots(List<Real> factor) {
        Real mean = factor.get(1).divide(-2);
        Real discriminant = mean.square().subtract(factor.get(2));
        int sign = side(discriminant);
        Real spread = Powers.sqrt(discriminant.abs());
        List<Real> source = new ArrayList<>(factor);
        return sign < 0
                ? List.of(new Root(new Complex(mean, spread), factor, factor))
                : List.of(Root.real(mean.subtract(spread), source), Root.real(mean.add(spread), source));
    }

    /** The sign of a number that is zero where roots meet, or become real. */
    private static int side(Real value) {
        if (!value.isZero() && value.ball().containsZero()) {
            throw new UndecidedException("roots of the filter cannot be told from a repeated one");
        }
        return value.signum();
    }

    /** The roots of {@code x^n = value}, which a comb filter has. */
    private static List<Root> binomialRoots(int n, Real value) {
        Real radius = Powers.root(value.abs(), n);
        Real norm = radius.square();
        List<Real> opposites = quadratic(Real.of(0, radius.precision()), norm.negate());
        List<Root> roots = new ArrayList<>();
        for (int k = value.signum() > 0 ? 0 : 1; k <= n; k += 2) {
            Budget.check();
            Complex at =
                    ComplexFunctions.polar(radius, Real.pi(radius.precision()).multiply(Rational.of(k, n)));
            List<Real> factor = k % n == 0 ? linear(at.re()) : quadratic(at.re(), norm);
            roots.add(new Root(at, factor, k % n == 0 && n % 2 == 0 ? opposites : factor));
        }
        return roots;
    }

    private static List<Root> searchedRoots(List<Real> factor) {
        if (factor.size() - 1 > HIGHEST_DEGREE) {
            throw new LimitException("the roots of a filter are found up to degree " + HIGHEST_DEGREE
                    + ", but this has degree " + Limits.grouped(factor.size() - 1));
        }
        List<Root> roots = new ArrayList<>();
        int precision = factor.stream().mapToInt(Real::precision).max().orElseThrow();
        for (Complex at : PolynomialRoots.all(
                Convolution.reverse(factor).stream().map(Complex::of).toList(), precision)) {
            int side = side(at.im());
            if (side >= 0) {
                List<Real> own = side == 0 ? linear(at.re()) : quadratic(at.re(), at.norm());
                roots.add(new Root(at, own, own));
            }
        }
        return roots;
    }
}
