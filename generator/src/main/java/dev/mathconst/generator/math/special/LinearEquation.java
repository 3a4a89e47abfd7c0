package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The Taylor coefficients of a solution of {@code p0(x) y + p1(x) y' + ... + pd(x) y^(d) = 0}, with polynomials p, away
 * from the zeros of the last one. The equation gives a recurrence for the coefficients at a point. On a wide ball they are
 * taken at the midpoint, and a geometric series that the recurrence cannot outgrow bounds the rest (Cauchy's method of
 * majorants).
 */
public final class LinearEquation implements TaylorRules.Coefficients {
    private static final int EXTRA_TERMS = 6;
    private static final int LEAST_TERMS = 16;

    /** How often a ball that is too wide for one expansion is halved. */
    private static final int HALVINGS = 4;

    private final List<List<Real>> polynomials;
    private final Function<Real, List<Real>> initial;
    private final int order;

    /**
     * @param polynomials p0 to pd, each from its constant term up
     * @param initial the first d Taylor coefficients ({@code y, y', y''/2, ...}) at a narrow ball, at its precision
     */
    public LinearEquation(List<List<Real>> polynomials, Function<Real, List<Real>> initial) {
        this.polynomials = polynomials;
        this.initial = initial;
        this.order = polynomials.size() - 1;
    }

    /** The part {@code factor t^power y^(derivative)} of {@code y^(d)}, where t is the distance from the point. */
    private record Term(int derivative, int power, Ball factor) {}

    @Override
    public Series at(Real x, int length) {
        return TaylorRules.isNarrow(x) ? solve(x, termsAt(x), length) : onWide(x.ball(), length, HALVINGS);
    }

    private Series onWide(Ball x, int length, int halvings) {
        Real center = Real.of(x.midpoint());
        List<Term> terms = termsAt(center);
        int count = Math.max(length + EXTRA_TERMS, LEAST_TERMS + order);
        Magnitude reach = x.radius();
        Magnitude disc = reach.scaleByTwo(2);
        if (!isMajorized(terms, count, disc)) {
            if (halvings == 0) {
                throw tooWide();
            }
            Magnitude half = reach.scaleByTwo(-1);
            Ball step = Ball.of(half, Math.max(32, x.precision()));
            return TaylorRules.hull(
                    onWide(x.midpoint().subtract(step).widen(half), length, halvings - 1),
                    onWide(x.midpoint().add(step).widen(half), length, halvings - 1));
        }
        for (int shift = 32; shift > 0; shift /= 2) {
            disc = isMajorized(terms, count, disc.scaleByTwo(shift)) ? disc.scaleByTwo(shift) : disc;
        }
        Series series = solve(center, terms, count);
        // From count on, coefficient k is at most size / disc^(k - count).
        int memory = terms.stream().mapToInt(this::lag).max().orElse(0);
        Magnitude size = Magnitude.ZERO;
        for (int k = Math.max(0, count - memory); k < count; k++) {
            size = size.max(series.get(k).ball().upperBound()).divide(disc);
        }
        Ball room = Ball.of(1, 64).subtract(Ball.of(reach.divide(disc), 64));
        return TaylorRules.spread(series, size.multiply(room.pow(-count - 1L).upperBound()), reach)
                .truncate(length);
    }

    /** How far before the coefficient that the recurrence gives lies the one that this term reads. */
    private int lag(Term term) {
        return order - term.derivative + term.power;
    }

    /** Whether, from {@code count} on, no {@code |c(k)| disc^k} can exceed all of those that it is computed from. */
    private boolean isMajorized(List<Term> terms, int count, Magnitude disc) {
        Magnitude sum = Magnitude.ZERO;
        for (Term term : terms) {
            Magnitude weight = term.factor.upperBound();
            for (int k = 0; k < lag(term); k++) {
                weight = weight.multiply(disc);
            }
            for (int k = 0; k < order - term.derivative; k++) {
                weight = weight.divide(Magnitude.of(count - k, 0));
            }
            sum = sum.add(weight);
        }
        return sum.compareTo(Magnitude.ONE) <= 0;
    }

    private List<Term> termsAt(Real x) {
        Ball point = x.withPrecision(x.precision() + Sizes.GUARD).ball();
        Ball lead = shifted(polynomials.get(order), point)[0].negate();
        if (lead.containsZero()) {
            throw tooWide();
        }
        List<Term> terms = new ArrayList<>();
        for (int derivative = 0; derivative <= order; derivative++) {
            Ball[] factors = shifted(polynomials.get(derivative), point);
            for (int power = derivative == order ? 1 : 0; power < factors.length; power++) {
                if (!factors[power].isZero()) {
                    terms.add(new Term(derivative, power, factors[power].divide(lead)));
                }
            }
        }
        return terms;
    }

    private static Ball[] shifted(List<Real> polynomial, Ball point) {
        Ball[] factors = polynomial.stream()
                .map(factor -> factor.withPrecision(point.precision()).ball())
                .toArray(Ball[]::new);
        for (int first = 0; first < factors.length; first++) {
            for (int k = factors.length - 1; k > first; k--) {
                factors[k - 1] = factors[k - 1].add(factors[k].multiply(point));
            }
        }
        return factors;
    }

    private Series solve(Real x, List<Term> terms, int length) {
        int bits = x.precision() + Sizes.GUARD;
        List<Real> known = new ArrayList<>(initial.apply(x.withPrecision(bits)));
        for (int n = 0; known.size() < length; n++) {
            Budget.check();
            Ball sum = Ball.of(0, bits);
            for (Term term : terms) {
                int index = n - term.power;
                if (index >= 0) {
                    sum = sum.add(known.get(index + term.derivative)
                            .ball()
                            .multiply(term.factor)
                            .multiply(rising(index + 1, term.derivative, bits)));
                }
            }
            known.add(Real.of(sum.divide(rising(n + 1, order, bits))));
        }
        return Series.of(length, k -> known.get(k).withPrecision(x.precision()));
    }

    private static Ball rising(int first, int count, int bits) {
        return Ball.of(count == 0 ? BigInteger.ONE : Integers.product(first, first + count - 1L), bits);
    }

    private static UndecidedException tooWide() {
        return new UndecidedException("the argument is too wide, or too near a singular point, for a Taylor series");
    }
}
