package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.OrthogonalPolynomials;
import dev.mathconst.generator.math.calculus.Sampling;
import dev.mathconst.generator.math.calculus.TanhSinh;
import dev.mathconst.generator.math.elementary.ChebyshevNodes;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first coefficients of {@code f = c0 + c1 T1(t) + c2 T2(t) + ...}, where t runs from -1 to 1 over an interval.
 *
 * <p>A polynomial is converted. An analytic formula gets Gauss-Chebyshev sums with an {@link AliasBound}, and any other
 * formula an {@link Integral} for each coefficient. The rest is estimated: by sums on about twice as many nodes each round
 * until two rounds agree, or else by {@link TanhSinh}.
 */
public final class ChebyshevSeries {
    private static final String NAME = "chebyshev_series";

    /** How many Taylor coefficients beyond the degree must show a pattern of zeros. */
    private static final int PATTERN = 32;

    /** Beyond this degree, or this precision, an integral for each coefficient takes too long. */
    private static final int MOST_INTEGRALS = 64;

    private static final int MOST_INTEGRAL_BITS = 2600;

    /**
     * The coefficients.
     *
     * @param proven false with a doubt, and where a ball around zero was taken as zero for a symmetry
     * @param doubt the warning, if their radii are estimates
     */
    public record ChebyshevTerms(
            List<Real> values, boolean proven, @Nullable String doubt) {}

    private final RealFunction f;
    private final Subrange interval;
    private final Real center;
    private final Real halfWidth;
    private final int degree;
    private final int precision;
    private @Nullable String doubt;

    private ChebyshevSeries(RealFunction f, Real a, Real b, int degree, int precision) {
        this.f = f;
        this.interval = new Subrange(a, b);
        this.center = a.add(b).divide(2);
        this.halfWidth = b.subtract(a).divide(2);
        this.degree = degree;
        this.precision = precision;
    }

    public static ChebyshevTerms of(RealFunction f, Real a, Real b, int degree, int precision) {
        return new ChebyshevSeries(f, a, b, degree, precision).compute();
    }

    private ChebyshevTerms compute() {
        Optional<Formula> formula = f.formula(precision);
        if (formula.isEmpty()) {
            doubt = "the function can only be sampled (" + f.obstacle() + "), so a narrow peak may have been missed";
            return withZeros(sampled(), List.of());
        }
        int length = degree + 1 + PATTERN;
        if (Smoothing.examine(formula.get(), interval, length + 1, interval.roughBits())
                        instanceof Smoothing.Smooth smooth
                && smooth.wide().get(length).isZero()) {
            List<Real> powers = taylor(smooth.formula());
            if (!powers.isEmpty()) {
                return new ChebyshevTerms(fromPowers(powers).subList(0, degree + 1), true, null);
            }
        }
        List<Ball> enclosures = AliasBound.of(formula.get(), center, halfWidth, degree, precision)
                .map(bound -> sums(bound.nodes()).stream()
                        .map(sum -> sum.widen(bound.error()))
                        .toList())
                .orElseGet(this::byIntegrals);
        return withZeros(enclosures, taylor(formula.get()));
    }

    /** No ball shows that a coefficient is zero. One around zero is taken as that if the Taylor series suggests it. */
    private ChebyshevTerms withZeros(List<Ball> balls, List<Real> taylor) {
        List<Real> values = new ArrayList<>();
        boolean proven = doubt == null;
        for (int k = 0; k <= degree; k++) {
            boolean zero = balls.get(k).containsZero() && vanishes(taylor, k);
            values.add(zero ? Real.of(0, precision) : Real.of(balls.get(k)));
            proven &= !zero;
        }
        return new ChebyshevTerms(
                values, proven, doubt == null ? null : NAME + ": the coefficients are estimates, not proven: " + doubt);
    }

    /** The Taylor coefficients in t; none if they are not to be had. */
    private List<Real> taylor(Formula formula) {
        return Try.of(() -> formula.expand(center.withPrecision(precision), degree + 1 + PATTERN))
                .map(series -> Series.of(series.length(), k -> series.get(k).multiply(halfWidth.pow(k)))
                        .coefficients())
                .orElse(List.of());
    }

    /** Whether all powers that hold T(k) are missing: k, k + 2, and so on. */
    private static boolean vanishes(List<Real> taylor, int k) {
        return !taylor.isEmpty()
                && IntStream.iterate(k, n -> n < taylor.size(), n -> n + 2)
                        .allMatch(n -> taylor.get(n).isZero());
    }

    /** From the integrals of {@code f t^k / sqrt(1 - t^2)}. Combining them cancels less than two bits a degree. */
    private List<Ball> byIntegrals() {
        if (degree > MOST_INTEGRALS || precision > MOST_INTEGRAL_BITS) {
            doubt = "the proof would take too long, so a narrow peak may have been missed";
            return sampled();
        }
        int bits = precision + 2 * degree;
        List<Ball> moments = new ArrayList<>();
        List<Ball> result = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            moments.add(moment(k, bits));
            List<Real> powers = OrthogonalPolynomials.chebyshevT(k, bits);
            Ball sum = Ball.of(0, bits);
            for (int n = 0; n <= k; n++) {
                sum = sum.add(powers.get(n).ball().multiply(moments.get(n)));
            }
            result.add(sum.scaleByTwo(k == 0 ? 0 : 1).divide(Circular.pi(bits)).withPrecision(precision));
        }
        return result;
    }

    /** Horner's rule in the Chebyshev basis, by {@code 2 t T(k) = T(k+1) + T(|k-1|)}. */
    private List<Real> fromPowers(List<Real> powers) {
        Real zero = Real.of(0, precision);
        List<Real> result = Collections.nCopies(powers.size() + 1, zero);
        for (int n = powers.size() - 1; n >= 0; n--) {
            Budget.check();
            List<Real> next = new ArrayList<>(Collections.nCopies(result.size(), zero));
            next.set(0, powers.get(n));
            for (int k = 0; k + 1 < result.size(); k++) {
                Real half = result.get(k).divide(2);
                next.set(k + 1, next.get(k + 1).add(half));
                next.set(Math.abs(k - 1), next.get(Math.abs(k - 1)).add(half));
            }
            result = next;
        }
        return result;
    }

    private List<Ball> sampled() {
        int nodes = degree + 32;
        List<Ball> previous = sums(nodes);
        while (nodes < 16 * precision) {
            // An odd count shares no aliases with the one before.
            nodes = 2 * nodes + 1;
            List<Ball> current = sums(nodes);
            Magnitude change = Magnitude.ZERO;
            Magnitude noise = Magnitude.ZERO;
            for (int k = 0; k <= degree; k++) {
                change = change.max(current.get(k)
                        .midpoint()
                        .subtract(previous.get(k).midpoint())
                        .upperBound());
                noise = noise.max(current.get(k).radius().add(previous.get(k).radius()));
            }
            if (change.compareTo(noise) <= 0) {
                Magnitude error = change;
                return current.stream().map(c -> c.widen(error)).toList();
            }
            previous = current;
        }
        return IntStream.rangeClosed(0, degree).mapToObj(this::integral).toList();
    }

    private List<Ball> sums(int nodes) {
        List<Real> cosines = ChebyshevNodes.cosines(2 * nodes, precision);
        Ball[] sums = new Ball[degree + 1];
        Arrays.fill(sums, Ball.of(0, precision));
        for (int j = 0; j < nodes; j++) {
            Budget.check();
            Ball value = at(cosines.get(2 * j + 1)).ball();
            for (int k = 0; k <= degree; k++) {
                int angle = (int) ((2L * j + 1) * k % (4L * nodes));
                sums[k] = sums[k].add(value.multiply(
                        cosines.get(Math.min(angle, 4 * nodes - angle)).ball()));
            }
        }
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> sums[k].scaleByTwo(k == 0 ? 0 : 1).divide(nodes))
                .toList();
    }

    private Ball integral(int k) {
        Real one = Real.of(1, precision);
        Function<Real, Real> integrand =
                t -> at(t).multiply(Trigonometry.cos(Trigonometry.acos(t).multiply(k)))
                        .divide(Powers.sqrt(one.subtract(t).multiply(one.add(t))));
        Real zero = Real.of(0, precision);
        Ball whole = TanhSinh.integrate(integrand, one.negate(), zero, precision, NAME)
                .add(TanhSinh.integrate(integrand, zero, one, precision, NAME));
        return whole.scaleByTwo(k == 0 ? 0 : 1).divide(Circular.pi(precision));
    }

    private Ball moment(int power, int bits) {
        Formula x = Formula.VARIABLE;
        int wide = bits + ProvenQuadrature.GUARD;
        Formula a = Formula.of(interval.from().withPrecision(wide));
        Formula b = Formula.of(interval.to().withPrecision(wide));
        Formula t = x.subtract(a).subtract(b.subtract(x)).divide(b.subtract(a));
        Formula integrand = f.formula(wide)
                .orElseThrow()
                .multiply(power == 0 ? Formula.of(Real.of(1, wide)) : t.apply(Analytic.power(Real.of(power, wide))))
                .divide(x.subtract(a).multiply(b.subtract(x)).apply(Analytic.SQRT));
        try {
            Answer answer = Integral.of(RealFunction.of(integrand), interval.from(), interval.to(), bits);
            if (answer.doubt() != null) {
                doubt = "their integrals have no enclosure";
            }
            return answer.value().ball();
        } catch (MathException e) {
            throw new MathException(e.getMessage().replaceFirst("^integrate", NAME));
        }
    }

    private Real at(Real t) {
        return Sampling.at(NAME, f, center.add(halfWidth.multiply(t)).withPrecision(t.precision()));
    }
}
