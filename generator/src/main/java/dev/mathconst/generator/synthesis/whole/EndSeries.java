package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes a term as a series next to zero or infinity: in whole or fractional powers of {@code |x|} or {@code 1/|x|}, and in
 * their logarithm. That is the change of variable which a tail, a square-root end or a logarithmic end calls for.
 */
final class EndSeries {
    private static final int ORDER = 20;
    private static final int MOST_TERMS = 14;

    /** A coefficient with fewer known bits is part of the remainder. */
    private static final int KNOWN_BITS = 160;

    private final TermPool pool;
    private final Vicinity vicinity;
    private final Wide reach;

    /** For the arguments from this one to the end that is nearer to it. */
    EndSeries(TermPool pool, double x) {
        this.pool = pool;
        this.vicinity = Vicinity.of(x);
        this.reach = vicinity.reachOf(Reach.of(x, x));
    }

    /** The shape with as few terms of a series in place of one part as keep to a relative error; empty if none do. */
    Optional<Shape> replace(Shape shape, Term part, double error) {
        return vicinity.expand(part.formula(TermPool.PRECISION), reach, ORDER)
                .flatMap(expansion -> expansion.sum().flatMap(sum -> shortened(sum, expansion, error)))
                .map(series -> {
                    Term t = power(Rational.ONE);
                    Term within = pool.subtract(pool.constant(Real.of(reach.toBall(TermPool.PRECISION))), t);
                    return shape.then(new Shape(
                            pool.replaced(shape.term(), part, series.operand(0)),
                            List.of(Condition.positive(t), new Condition(within, false, true, true)),
                            List.of(pool.replaced(shape.term(), part, series))));
                });
    }

    /** The leading terms, with a bound on the rest. */
    private Optional<Term> shortened(MonomialSum sum, Vicinity.Expansion expansion, double error) {
        SortedMap<Monomial, Real> kept = new TreeMap<>();
        MonomialSum head = MonomialSum.of(TermPool.number(0));
        SortedMap<Monomial, Real> rest = new TreeMap<>(sum.terms());
        for (Map.Entry<Monomial, Real> term : sum.terms().entrySet()) {
            if (kept.size() < MOST_TERMS && isKnown(term.getKey(), term.getValue())) {
                kept.put(term.getKey(), rest.remove(term.getKey()));
                head = head.add(MonomialSum.of(term.getKey(), term.getValue()));
                Wide size = Reach.of(expansion.near().ratio(head, sum.lead()).ball())
                        .least();
                double remainder = expansion.size(rest, sum.lead()).over(size);
                if (remainder <= error) {
                    Term bound = pool.constant(Real.of(Rational.ofDouble(remainder), TermPool.PRECISION));
                    return Optional.of(pool.near(nested(kept), bound));
                }
            } else if (kept.isEmpty()) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isKnown(Monomial monomial, Real coefficient) {
        return monomial.logs().isInteger()
                && monomial.power().bitLength() < 16
                && (coefficient.exact() != null || coefficient.ball().accurateBits() > KNOWN_BITS);
    }

    /** Horner's rule, from each power of t to the next. */
    private Term nested(SortedMap<Monomial, Real> terms) {
        Term log = pool.times(vicinity.isInfinite() ? 1 : -1, pool.call(Primitive.LOG, base()));
        NavigableMap<Rational, Term> coefficients = new TreeMap<>();
        terms.forEach((monomial, value) -> {
            long logs = monomial.logs().numerator().longValueExact();
            Term part = logs == 0 ? pool.constant(value) : pool.multiply(pool.constant(value), log, logs);
            coefficients.merge(monomial.power(), part, pool::add);
        });
        Term sum = pool.constant(0);
        for (Rational power : coefficients.descendingKeySet()) {
            Rational lower = Objects.requireNonNullElse(coefficients.lowerKey(power), Rational.ZERO);
            sum = pool.multiply(
                    pool.add(sum, Objects.requireNonNull(coefficients.get(power))), power(power.subtract(lower)));
        }
        return sum;
    }

    /** The size of x. */
    private Term base() {
        return pool.times(vicinity.side(), pool.x);
    }

    private Term power(Rational ofT) {
        Rational power = vicinity.isInfinite() ? ofT.negate() : ofT;
        int degree = power.denominator().intValueExact();
        Term root = degree == 1 ? base() : pool.call(degree == 2 ? Analytic.SQRT : Analytic.root(degree), base());
        return power.signum() == 0
                ? pool.constant(1)
                : pool.power(root, power.numerator().longValueExact());
    }
}
