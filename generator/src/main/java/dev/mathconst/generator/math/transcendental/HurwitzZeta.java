package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.integer.Sequences;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.Hurwitz;
import dev.mathconst.generator.math.special.Sizes;
import dev.mathconst.generator.math.special.TaylorRules;
import dev.mathconst.generator.math.special.Zeta;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** Hurwitz's zeta function of a fixed real s other than 1, as a function of a. */
public final class HurwitzZeta {
    /** Down to minus this, the function of an integer s is Bernoulli's polynomial. */
    private static final int EXACT_ORDERS = 1_000;

    /** Up to this integer s, a may be negative. */
    private static final int POLYGAMMA_ORDERS = 100_000;

    /** Down to minus this, a wide a is enclosed from the series at its midpoint. */
    private static final int SPREAD_ORDERS = 100;

    static final String NAME = "hurwitz_zeta";

    private final Real s;

    public HurwitzZeta(Real s) {
        if (s.is(1)) {
            throw new DomainException(NAME, "s", s, "s != 1");
        }
        this.s = ExactEnds.asFraction(s);
    }

    public Analytic analytic() {
        if (Gamma.isPole(s) && s.compare(-EXACT_ORDERS) >= 0) {
            return new Analytic(NAME, a -> bernoulli(Series.variable(a, 1)).get(0), this::bernoulli);
        }
        return TaylorRules.of(NAME, a -> coefficient(a, 0), this::coefficients);
    }

    /** For a positive a, the derivatives of an order above -s are monotone. */
    private Series coefficients(Real a, int length) {
        if (TaylorRules.isNarrow(a) || !a.ball().isPositive() || s.toDouble() < -SPREAD_ORDERS) {
            return TaylorRules.centered(a, length, (x, n) -> Series.of(n, k -> coefficient(x, k)));
        }
        IntFunction<Real> monotone = k -> ExactEnds.image(a, end -> coefficient(end, k));
        if (s.ball().isPositive()) {
            return Series.of(length, monotone);
        }
        int terms = Math.max(length + 3, 2 + (int) s.ball().upperBound().toDouble());
        Real middle = Real.of(a.ball().midpoint());
        return TaylorRules.spread(
                        Series.of(terms, k -> coefficient(middle, k)),
                        monotone.apply(terms).ball().upperBound(),
                        a.ball().radius())
                .truncate(length);
    }

    /** {@code -B(n, a) / n} for {@code n = 1 - s}, by Horner's rule. */
    private Series bernoulli(Series a) {
        int n = 1 - (int) s.toDouble();
        Series sum = Series.constant(Real.of(1, a.get(0).precision()), a.length());
        Rational binomial = Rational.ONE;
        for (int k = 1; k <= n; k++) {
            binomial = binomial.multiply(Rational.of(n - k + 1L, k));
            sum = sum.multiply(a);
            sum = sum.withConstant(sum.get(0).add(Real.of(binomial.multiply(Sequences.bernoulli(k)), s.precision())));
        }
        return sum.multiply(Real.of(Rational.of(-1, n), s.precision()));
    }

    /** The derivative is {@code -s zeta(s + 1, a)}. */
    private Real coefficient(Real a, int k) {
        Real factor = Real.of(1, a.precision());
        for (int j = 0; j < k; j++) {
            factor = factor.multiply(s.add(j)).divide(-1L - j);
        }
        return factor.multiply(value(s.add(k), ExactEnds.asFraction(a)));
    }

    private static Real value(Real s, Real a) {
        if (s.subtract(1).ball().containsZero()) {
            throw new UndecidedException(NAME + ": s cannot be told from the pole at 1");
        }
        if (a.signum() <= 0) {
            return ofNegative(s, a);
        }
        if (a.is(1)) {
            return Zeta.at(s);
        }
        if (a.multiply(2).is(1) && Math.abs(s.toDouble()) < 1e5) {
            return Zeta.at(s).multiply(Logarithms.exp2(s).subtract(1));
        }
        int bits = Sizes.allowing(a.precision(), Sizes.integerBits(s, 64));
        double depth = -s.toDouble();
        return depth > bits / 6.0 && a.toDouble() < 16 * depth
                ? byFourierSeries(s.withPrecision(bits), a.withPrecision(bits)).withPrecision(a.precision())
                : Hurwitz.zeta(s, a);
    }

    private static Real ofNegative(Real s, Real a) {
        BigInteger whole = s.exactInteger();
        if (whole == null || whole.signum() < 0 || s.compare(POLYGAMMA_ORDERS) > 0 || Gamma.isPole(a)) {
            throw new DomainException(
                    NAME,
                    "a",
                    a,
                    "a > 0, or a != 0, -1, -2, ... for an integer s from -" + Limits.grouped(EXACT_ORDERS) + " to "
                            + Limits.grouped(POLYGAMMA_ORDERS));
        }
        return Gamma.polygamma(whole.intValue() - 1, a).divide(Gamma.gamma(s)).multiply(whole.testBit(0) ? -1 : 1);
    }

    /**
     * Hurwitz's formula (DLMF 25.11.9), for an s so far below 0 that the Euler-Maclaurin sum would cancel heavily. It
     * stops where the integral of the remaining sizes is negligible.
     */
    private static Real byFourierSeries(Real s, Real a) {
        int bits = s.precision();
        if (Sizes.isVague(a, -8) || !a.ball().isPositive()) {
            throw new UndecidedException(NAME + ": too few digits of a could be found");
        }
        Real order = s.negate().add(1);
        BigInteger whole = ExactEnds.end(a, false).floor();
        Real fraction = a.subtract(Real.of(whole, bits));
        Real sum = Real.of(0, bits);
        for (int k = 1; ; k++) {
            Budget.check();
            Real size = power(Real.of(k, bits), order.negate());
            if (size.ball().upperBound().top() < -bits) {
                sum = Real.of(sum.ball().widen(size.multiply(k + 1L).ball().upperBound()));
                break;
            }
            sum = sum.add(size.multiply(Gamma.cosPi(order.divide(2).subtract(fraction.multiply(2L * k)))));
        }
        Real scale = Logarithms.exp(Gamma.logGamma(order)
                .subtract(order.multiply(Logarithms.log(Real.pi(bits).multiply(2)))));
        // Past 1, the periodic formula lacks the term (fraction - 1)^-s.
        Real beyond = Real.of(fraction.subtract(1).ball().upper());
        Magnitude missing =
                beyond.signum() > 0 ? power(beyond, s.negate()).ball().upperBound() : Magnitude.ZERO;
        Ball value = sum.multiply(scale).multiply(2).ball().widen(missing);
        return Real.of(value.subtract(powersBelow(a, whole.longValue(), s.negate())));
    }

    /** The sum of {@code (a - k)^exponent} for k from 1 to {@code count}. It stops once the falling terms are negligible. */
    private static Ball powersBelow(Real a, long count, Real exponent) {
        Ball sum = Ball.of(0, a.precision());
        for (long k = 1; k <= count; k++) {
            Budget.check();
            Ball term = power(a.subtract(k).abs(), exponent).ball();
            Magnitude rest = term.upperBound().multiply(Magnitude.of(count - k + 1, 0));
            if (Sizes.isNegligible(rest, sum.lowerBound(), a.precision())) {
                return sum.widen(rest);
            }
            sum = sum.add(term);
        }
        return sum;
    }

    /** Never as a fraction, which could be huge. */
    private static Real power(Real base, Real exponent) {
        Ball ball = base.ball();
        return ball.isPositive()
                ? Logarithms.exp(Logarithms.log(base).multiply(exponent))
                : Powers.pow(Real.of(ball), exponent);
    }
}
