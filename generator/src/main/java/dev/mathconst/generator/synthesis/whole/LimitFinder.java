package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the limit of a function from one side. It is proven by an expansion, or else by intervals. Only where neither
 * decides is it judged from three ever nearer values, and then it says so.
 */
final class LimitFinder {
    /** The nearest number to a limit; NaN if none was found. */
    record Limit(double value, boolean proven) {
        static final Limit NONE = new Limit(Double.NaN, true);
    }

    /** A t that lies beyond every feature that a machine number can meet. */
    private static final Wide REACH = Wide.powerOfTwo(-4096);

    /** The power of two of the argument whose values choose the shapes for intervals. */
    private static final long FAR = 1L << 20;

    /** Deep cancellation needs the second of these. */
    private static final List<Integer> ORDERS = List.of(4, 20);

    /** Whatever outgrows this tends to infinity. */
    private static final Monomial SLOWEST = new Monomial(Rational.ZERO, Rational.of(1, 1024));

    private final Formula formula;
    private final FloatType type;
    private final Term root;
    private final TermPool pool;
    private final Function<Rational, Optional<Real>> values;

    LimitFinder(Formula formula, FloatType type, Term root, TermPool pool, Function<Rational, Optional<Real>> values) {
        this.formula = formula;
        this.type = type;
        this.root = root;
        this.pool = pool;
        this.values = values;
    }

    /** @throws UnmetDemandException if the values seem to settle, but on no number that can be named */
    Limit from(Vicinity vicinity) {
        Term centered = vicinity.centered(root, pool);
        Enclosures end =
                new Enclosures(Reach.of((vicinity.isInfinite() ? Wide.INFINITY : Wide.TINY).withSign(vicinity.side())));
        Optional<Double> proven = expansions(vicinity)
                .flatMap(expansion -> of(expansion).stream())
                .findFirst()
                .map(limit -> limit == 0 ? Math.copySign(0.0, signIn(vicinity).orElse(1)) : limit)
                .or(() -> byIntervals(centered, vicinity, end));
        if (proven.isPresent()) {
            return new Limit(proven.get(), true);
        }
        double judged = end.hasFarWave(centered) ? Double.NaN : judged(vicinity);
        return Double.isNaN(judged) ? Limit.NONE : new Limit(judged, false);
    }

    /** The sign that the function has there, by an expansion, or else at one argument beyond all machine numbers. */
    Optional<Integer> signIn(Vicinity vicinity) {
        return expansions(vicinity)
                .flatMap(expansion -> expansion.sign().stream())
                .findFirst()
                .or(() -> {
                    Enclosures at = new Enclosures(Reach.of(far(vicinity)));
                    return Rewriting.close(far(vicinity), at, vicinity.centered(root, pool), pool).stream()
                            .flatMap(shape -> at.of(shape.term()).stream())
                            .map(Reach::sign)
                            .filter(sign -> sign != 0)
                            .findFirst();
                });
    }

    private static Wide far(Vicinity vicinity) {
        return Wide.powerOfTwo(vicinity.isInfinite() ? FAR : -FAR).withSign(vicinity.side());
    }

    private Stream<Vicinity.Expansion> expansions(Vicinity vicinity) {
        return ORDERS.stream().flatMap(order -> vicinity.expand(formula, REACH, order).stream());
    }

    private Optional<Double> of(Vicinity.Expansion expansion) {
        if (expansion.arithmetic().outgrows(expansion.germ(), SLOWEST)) {
            return expansion.sign().map(sign -> sign * Double.POSITIVE_INFINITY);
        }
        return expansion
                .sum()
                .filter(sum -> sum.isZero() || !sum.lead().grows())
                .map(sum -> sum.terms().getOrDefault(Monomial.ONE, TermPool.number(0)))
                .filter(limit -> SpecialValues.isDecided(limit, type))
                .map(limit -> SpecialValues.nearest(limit, type));
    }

    private Optional<Double> byIntervals(Term centered, Vicinity vicinity, Enclosures end) {
        return Rewriting.close(far(vicinity), end, centered, pool).stream()
                .flatMap(shape -> settled(shape.term(), end).stream())
                .findFirst();
    }

    /** The one number that a term comes to. */
    private Optional<Double> settled(Term term, Enclosures end) {
        if (term.isConstant()) {
            return Optional.of(term.constant())
                    .filter(limit -> SpecialValues.isDecided(limit, type))
                    .map(limit -> SpecialValues.nearest(limit, type));
        }
        return end.of(term).flatMap(value -> {
            double low = type.round(value.low().toDouble());
            return low == type.round(value.high().toDouble())
                    ? Optional.of(low == 0 && value.sign() == 0 ? 0 : low)
                    : Optional.empty();
        });
    }

    /**
     * Each argument has four times the digits of the last, so the steps of a logarithm grow, and those of its reciprocal
     * shrink, in a fixed ratio. Aitken's extrapolation then tells whether shrinking steps lead to zero.
     */
    private double judged(Vicinity vicinity) {
        List<Ball> near = Stream.of(64, 256, 1024)
                .flatMap(bits -> values.apply(vicinity.argument(bits)).stream())
                .map(Real::ball)
                .toList();
        if (near.size() < 3) {
            return Double.NaN;
        }
        double last = SpecialValues.nearest(Real.of(near.get(2)), type);
        if (last == SpecialValues.nearest(Real.of(near.get(1)), type)) {
            return last;
        }
        Reach early = Reach.of(near.get(1).subtract(near.get(0)));
        Reach late = Reach.of(near.get(2).subtract(near.get(1)));
        if (early.sign() * late.sign() <= 0) {
            return Double.NaN;
        }
        if (late.least().over(early.greatest()) > 0.9) {
            return late.sign() * Double.POSITIVE_INFINITY;
        }
        Reach value = Reach.of(near.get(2));
        Reach extrapolated = value.add(late.square().divide(early.add(late.negate())));
        if (value.greatest().over(late.least()) < 0x1p-40
                || extrapolated.greatest().over(value.least()) < 0.25) {
            return Math.copySign(0, last);
        }
        throw new UnmetDemandException(
                "function",
                "the limit at x = " + Arguments.show(vicinity.center())
                        + " cannot be found; give it with a conditional, or narrow the domain with from and to");
    }
}
