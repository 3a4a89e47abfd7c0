package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.asymptotics.EndGerm;
import dev.mathconst.generator.math.asymptotics.GermAlgebra;
import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.asymptotics.Neighborhood;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.BernoulliTerms;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/**
 * Encloses the terms of a sum from one index on. The even and the odd terms are expanded apart, in powers of t = 1/k, so
 * that {@code (-1)^k} is a constant, and then added in pairs by the Euler-Maclaurin formula (DLMF 2.10.1).
 */
final class SumTail {
    private static final Monomial INVERSE = Monomial.of(-1, 0);

    /** Terms as large as this, {@code 1/(k log k)}, have no sum. */
    private static final Monomial DIVERGENT = Monomial.of(1, -1);

    private final Neighborhood near;
    private final GermArithmetic germs;
    private final int precision;

    private SumTail(BigInteger start, int order, int precision) {
        this.near = new Neighborhood(Real.of(start, precision).reciprocal(), order);
        this.germs = new GermArithmetic(near);
        this.precision = precision;
    }

    /**
     * The sum from {@code start}, which is at least 4; empty if it has no enclosure from there.
     *
     * @throws MathException if it certainly diverges
     */
    static Optional<Ball> enclose(Formula term, BigInteger start, int order, int precision) {
        SumTail tail = new SumTail(start, order, precision);
        return tail.expand(term, 0)
                .flatMap(even -> tail.expand(term, 1).map(even::add))
                .flatMap(tail::sum);
    }

    private Optional<MonomialSum> expand(Formula term, int shift) {
        EndGerm index = EndGerm.of(
                MonomialSum.of(INVERSE, Real.of(1, precision)).add(MonomialSum.of(Real.of(shift, precision))));
        Optional<EndGerm> germ = Try.of(() -> term.evaluate(new GermAlgebra(germs, index)));
        if (germ.isEmpty() || germs.assumedZero()) {
            return Optional.empty();
        }
        if (germs.outgrows(germ.get(), Monomial.ONE)) {
            throw new MathException("sum: the series diverges, since its terms do not tend to zero");
        }
        return Try.of(() -> germs.flatten(germ.get(), Rational.of(2)));
    }

    private Optional<Ball> sum(MonomialSum pairs) {
        if (germs.outgrows(EndGerm.of(pairs), DIVERGENT)) {
            throw new MathException("sum: the series diverges, since its terms fall too slowly");
        }
        return Try.of(() -> eulerMaclaurin(pairs.map(c -> Real.of(c.ball().midpoint())))
                .widen(bound(pairs.map(c -> Real.of(Ball.of(c.ball().radius(), precision))))));
    }

    /** A monomial rises at most once and then falls, so its sum is below its integral and twice its greatest value. */
    private Magnitude bound(MonomialSum positive) {
        Magnitude bound = integral(positive).upperBound();
        for (Map.Entry<Monomial, Real> term : positive.terms().entrySet()) {
            Magnitude greatest = term.getValue().ball().upperBound().multiply(near.supremum(term.getKey()));
            bound = bound.add(greatest.scaleByTwo(1));
        }
        return bound;
    }

    /** The sum in steps of two. It stops when the bound on the remainder is negligible, or no longer falls. */
    private Ball eulerMaclaurin(MonomialSum f) {
        Ball sum = integral(f).add(near.atReach(f).ball()).scaleByTwo(-1);
        MonomialSum derivative = f;
        Ball scale = Ball.of(1, precision).scaleByTwo(-1);
        Magnitude previous = null;
        for (int k = 1; ; k++) {
            scale = scale.scaleByTwo(2).divide(2L * k * (2L * k - 1));
            Ball weight = BernoulliTerms.even(k, precision).multiply(scale);
            derivative = derivative.slopeAtInfinity();
            sum = sum.subtract(weight.multiply(near.atReach(derivative).ball()));
            derivative = derivative.slopeAtInfinity();
            Magnitude rest =
                    integral(derivative.map(Real::abs)).multiply(weight).upperBound();
            if (rest.top() <= Math.max(sum.radius().top(), sum.midpointTop() - Math.min(precision, 32L * near.order()))
                    || (previous != null && rest.compareTo(previous) >= 0)) {
                return sum.widen(rest);
            }
            previous = rest;
        }
    }

    private Ball integral(MonomialSum f) {
        return near.integral(f.multiply(INVERSE).multiply(INVERSE)).ball();
    }
}
