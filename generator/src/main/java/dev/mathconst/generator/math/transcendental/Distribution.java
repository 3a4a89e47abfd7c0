package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A continuous distribution that the incomplete gamma or beta function gives, with its tails and their inverses as
 * functions whose derivatives can be enclosed. All parameters must be positive.
 */
public final class Distribution {
    /** Where the distribution lies. */
    private enum Extent {
        POSITIVE,
        UNIT,
        REAL
    }

    private final Extent extent;
    private final UnaryOperator<Series> density;

    /** The probability of a tail, on any ball. */
    private final BiFunction<Tail, Real, Real> probability;

    /** The point at which a tail has an exact probability between 0 and 1. */
    private final BiFunction<Tail, Real, Real> point;

    private Distribution(
            Extent extent,
            UnaryOperator<Series> density,
            BiFunction<Tail, Real, Real> probability,
            BiFunction<Tail, Real, Real> point) {
        this.extent = extent;
        this.density = density;
        this.probability = probability;
        this.point = point;
    }

    public static Distribution gamma(Real shape) {
        return scaled(new GammaLaw(shape), Real.of(1, shape.precision()));
    }

    public static Distribution chiSquared(Real freedom) {
        return scaled(new GammaLaw(freedom.divide(2)), Real.of(2, freedom.precision()));
    }

    public static Distribution fisher(Real numerator, Real denominator) {
        return scaled(new BetaLaw(numerator.divide(2), denominator.divide(2)), denominator.divide(numerator));
    }

    private static Distribution scaled(Law law, Real scale) {
        Real rate = scale.reciprocal();
        return new Distribution(
                Extent.POSITIVE,
                x -> law.density(x.multiply(rate)).multiply(rate),
                (tail, x) -> law.probability(tail, x.multiply(rate)),
                (tail, p) -> law.quantile(tail, p).value(p.precision()).multiply(scale));
    }

    public static Distribution beta(Real a, Real b) {
        BetaLaw law = new BetaLaw(a, b);
        return new Distribution(
                Extent.UNIT,
                law::densityOfShare,
                (tail, x) -> ExactEnds.image(x, end -> {
                    Real rest = end.negate().add(1);
                    return rest.isZero()
                            ? Real.of(tail == Tail.LOWER ? 1 : 0, x.precision())
                            : law.probability(tail, end.divide(rest));
                }),
                (tail, p) -> law.quantile(tail, p).share(p.precision()));
    }

    /** Student's t, whose square over the degrees of freedom is the odds of a beta variable. */
    public static Distribution student(Real freedom) {
        Real half = Real.of(Rational.HALF, freedom.precision());
        BetaLaw law = new BetaLaw(half, freedom.divide(2));
        return new Distribution(
                Extent.REAL,
                t -> Derivatives.power(
                                t.square().multiply(freedom.reciprocal()).add(1),
                                freedom.add(1).divide(-2))
                        .multiply(law.scale(t.get(0).precision()).divide(Powers.sqrt(freedom))),
                (tail, t) -> ExactEnds.image(t, end -> {
                    Real outer = law.probability(Tail.UPPER, end.square().divide(freedom))
                            .divide(2);
                    return end.signum() == tail.side() ? outer : outer.negate().add(1);
                }),
                (tail, p) -> {
                    int side = half.compare(p);
                    if (side == 0) {
                        return Real.of(0, p.precision());
                    }
                    Real both = (side > 0 ? p : p.negate().add(1)).multiply(2);
                    Real odds = law.quantile(Tail.UPPER, both).value(p.precision());
                    return Powers.sqrt(odds.multiply(freedom)).multiply((long) side * tail.side());
                });
    }

    /** The probability of a tail, as a function of the point x where it starts. */
    public Analytic tail(String name, Tail tail) {
        Analytic function =
                Analytic.withDerivative(name, x -> probability.apply(tail, within(name, x)), x -> slope(tail, x));
        int first = tail == Tail.LOWER ? 0 : 1;
        return extent == Extent.REAL
                ? function.with(Analytic.MONOTONE, new Analytic.Saturating(whole(first), whole(1 - first)))
                : function.with(new Analytic.Monotone(end(0, first), extent == Extent.UNIT ? end(1, 1 - first) : null));
    }

    private Real within(String name, Real x) {
        if (extent == Extent.REAL) {
            return x;
        }
        boolean unit = extent == Extent.UNIT;
        String domain = unit ? "0 <= x <= 1" : "x >= 0";
        if (x.ball().isNegative() || (unit && x.subtract(1).ball().isPositive())) {
            throw new DomainException(name, "x", x, domain);
        }
        ExactEnds.requireWithin(x, name, "x", domain);
        if (unit) {
            ExactEnds.requireWithin(ExactEnds.end(x, true).negate().add(1), name, "x", domain);
        }
        return x;
    }

    private static Analytic.End end(int place, int value) {
        return new Analytic.End(whole(place), whole(value));
    }

    private static IntFunction<Real> whole(int value) {
        return bits -> Real.of(value, bits);
    }

    /** The inverse of {@link #tail}, whose argument is called p for the lower tail and q for the upper one. */
    public Analytic inverse(String name, Tail tail) {
        int first = tail == Tail.LOWER ? 0 : 1;
        return Derivatives.ofInverse(name, p -> invert(name, tail, p), x -> slope(tail, x))
                .with(new Analytic.Monotone(
                        hasEnd(tail) ? end(0, first) : null, hasEnd(tail.opposite()) ? end(1, 1 - first) : null));
    }

    private boolean hasEnd(Tail tail) {
        return extent == Extent.UNIT || (extent == Extent.POSITIVE && tail == Tail.LOWER);
    }

    private Series slope(Tail tail, Series x) {
        return tail == Tail.LOWER ? density.apply(x) : density.apply(x).negate();
    }

    private Real invert(String name, Tail tail, Real p) {
        boolean takesZero = hasEnd(tail);
        boolean takesOne = hasEnd(tail.opposite());
        String argument = tail == Tail.LOWER ? "p" : "q";
        String domain = (takesZero ? "0 <= " : "0 < ") + argument + (takesOne ? " <= 1" : " < 1");
        if (p.ball().isNegative()
                || p.subtract(1).ball().isPositive()
                || (p.isZero() && !takesZero)
                || (p.is(1) && !takesOne)) {
            throw new DomainException(name, argument, p, domain);
        }
        ExactEnds.requireWithin(p, name, argument, domain);
        ExactEnds.requireWithin(ExactEnds.end(p, true).negate().add(1), name, argument, domain);
        return ExactEnds.image(p, end -> {
            boolean atZero = end.isZero();
            if (!atZero && end.compare(1) < 0) {
                return point.apply(tail, end);
            }
            if (atZero ? !takesZero : !takesOne) {
                throw new UndecidedException(name + ": " + argument + " cannot be told from a value outside " + domain);
            }
            return Real.of(atZero == (tail == Tail.LOWER) ? 0 : 1, p.precision());
        });
    }
}
