package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.Map;
import java.util.Objects;

/** Sums, products, powers, exponentials and logarithms of germs. What cannot be bounded is undecided. */
public final class GermArithmetic {
    /** An exponentially small part is written as a power of t this far beyond the order, to survive later factors. */
    private static final int SPARE_ORDER = 24;

    private final Neighborhood near;
    private boolean assumedZero;

    public GermArithmetic(Neighborhood near) {
        this.near = near;
    }

    Neighborhood near() {
        return near;
    }

    /** Whether a leading coefficient that cannot be told from zero was taken as zero, so that nothing is proven. */
    public boolean assumedZero() {
        return assumedZero;
    }

    Real number(long value) {
        return Real.of(value, near.precision());
    }

    EndGerm constant(long value) {
        return EndGerm.of(number(value));
    }

    /** Every function with values from 0 to 1. */
    Real fraction() {
        return Real.of(Ball.hull(number(0).ball(), number(1).ball()));
    }

    EndGerm add(EndGerm a, EndGerm b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        MonomialSum gap = b.exponent().add(a.exponent().negate());
        if (gap.isZero() || a.exponent().equals(b.exponent())) {
            return new EndGerm(a.exponent(), near.truncate(a.factor().add(b.factor())));
        }
        Ball lead = Objects.requireNonNull(gap.terms().get(gap.lead())).ball();
        if (lead.containsZero()) {
            return addUnderGreater(a, b, gap);
        }
        if (lead.isPositive()) {
            return add(b, a);
        }
        Rational beyond = a.factor().lead().power().add(Rational.of(near.order() + SPARE_ORDER));
        return new EndGerm(a.exponent(), near.truncate(a.factor().add(flatten(new EndGerm(gap, b.factor()), beyond))));
    }

    /** Where neither exponent is known to be the greater, the greater lies between them, and the rest is at most 1. */
    private EndGerm addUnderGreater(EndGerm a, EndGerm b, MonomialSum gap) {
        MonomialSum factor = a.factor().multiply(fraction()).add(b.factor().multiply(fraction()));
        return new EndGerm(a.exponent().add(gap.multiply(fraction())), near.truncate(factor));
    }

    EndGerm subtract(EndGerm a, EndGerm b) {
        return add(a, b.negate());
    }

    EndGerm multiply(EndGerm a, EndGerm b) {
        MonomialSum exponent = a.exponent().isZero()
                ? b.exponent()
                : b.exponent().isZero() ? a.exponent() : a.exponent().add(b.exponent());
        return new EndGerm(exponent, near.truncate(a.factor().multiply(b.factor())));
    }

    EndGerm divide(EndGerm a, EndGerm b) {
        return multiply(a, power(b, number(-1)));
    }

    EndGerm power(EndGerm base, Real exponent) {
        return homogeneous(Analytic.power(exponent), exponent, base);
    }

    /** A function for which {@code f(c x) = c^degree f(x)} if c is positive. */
    EndGerm homogeneous(Analytic function, Real degree, EndGerm argument) {
        if (argument.isZero()) {
            return EndGerm.of(function.value().apply(number(0)));
        }
        boolean polynomial = degree.exactInteger() != null && degree.signum() >= 0;
        MonomialSum factor = polynomial ? argument.factor() : settled(argument.factor());
        Monomial lead = factor.lead();
        MonomialSum rest = compose(function, factor.multiply(lead.reciprocal()));
        MonomialSum exponent = argument.exponent().multiply(degree);
        Rational exact = degree.exact();
        if (exact != null) {
            return new EndGerm(
                    exponent,
                    rest.multiply(new Monomial(
                            lead.power().multiply(exact), lead.logs().multiply(exact))));
        }
        if (lead.logs().signum() != 0) {
            throw new UndecidedException("an irrational power of a logarithm");
        }
        return new EndGerm(
                exponent.add(MonomialSum.of(
                        Monomial.LOG, degree.multiply(lead.power().negate()))),
                rest);
    }

    EndGerm exp(EndGerm argument) {
        if (!argument.exponent().isZero() && outgrows(argument, Monomial.of(-1, 0)) && signum(argument) < 0) {
            // The argument is below -c/t, where 1/c bounds 1/(t |argument|).
            EndGerm inverse = power(argument.multiply(Monomial.of(1, 0)), number(-1));
            Magnitude bound = range(inverse).ball().upperBound().max(Magnitude.powerOfTwo(-32));
            Real least = Real.of(Ball.of(bound, near.precision()).reciprocal());
            return new EndGerm(MonomialSum.of(Monomial.of(-1, 0), least.negate()), MonomialSum.of(fraction()));
        }
        MonomialSum sum = flatten(argument);
        MonomialSum exponent = sum.only(Monomial::grows);
        MonomialSum factor = compose(Analytic.EXP, sum.only(m -> !m.grows()));
        Rational power = exponent.terms().getOrDefault(Monomial.LOG, number(0)).exact();
        return power == null
                ? new EndGerm(exponent, factor)
                : new EndGerm(
                        exponent.only(m -> !m.equals(Monomial.LOG)), factor.multiply(Monomial.of(power.negate())));
    }

    EndGerm log(EndGerm argument) {
        if (argument.isZero()) {
            throw new MathException("the logarithm of zero");
        }
        MonomialSum factor = settled(argument.factor());
        Monomial lead = factor.lead();
        // For L above 1, log L lies between 0 and sqrt L.
        MonomialSum logOfLead = MonomialSum.of(Monomial.LOG, number(-1).multiply(lead.power()))
                .add(MonomialSum.of(
                        new Monomial(Rational.ZERO, Rational.HALF), fraction().multiply(lead.logs())));
        MonomialSum rest = compose(Analytic.LOG, factor.multiply(lead.reciprocal()));
        return EndGerm.of(near.truncate(argument.exponent().add(logOfLead).add(rest)));
    }

    /** A function of a bounded sum, by Taylor's theorem; by its range alone where it has no derivatives. */
    MonomialSum compose(Analytic function, MonomialSum argument) {
        return Try.of(() -> taylor(function, argument))
                .orElseGet(() -> MonomialSum.of(function.value().apply(near.ratio(argument, Monomial.ONE))));
    }

    MonomialSum taylor(Analytic function, MonomialSum argument) {
        Real range = near.ratio(argument, Monomial.ONE);
        MonomialSum offset = argument.only(Monomial::vanishes);
        if (offset.isZero()) {
            return MonomialSum.of(function.value().apply(range));
        }
        Rational step = offset.lead().power();
        int count = step.signum() == 0
                ? 2
                : (int) Math.min(near.mostTerms(), Math.ceil(near.order() / step.toDouble()) + 1);
        Real center = argument.terms().getOrDefault(Monomial.ONE, number(0));
        Series wide = function.series().apply(Series.variable(range, count + 1));
        Series exact = function.series().apply(Series.variable(center, count + 1));
        if (Math.min(wide.length(), exact.length()) <= count) {
            throw new UndecidedException("too few derivatives of " + function.name());
        }
        // The order counts from the first power that the result has.
        Rational limit = step.multiply(Rational.of(Math.min(exact.leadingZeros(), count)))
                .add(Rational.of(near.order()));
        MonomialSum sum = MonomialSum.of(exact.get(0));
        MonomialSum power = MonomialSum.of(number(1));
        for (int k = 1; k <= count && !wide.get(k).isZero(); k++) {
            power = near.truncate(power.multiply(offset), limit);
            sum = sum.add(power.multiply((k == count ? wide : exact).get(k)));
        }
        return near.truncate(sum, limit);
    }

    /** The sign that a germ has in the whole neighborhood. */
    public int signum(EndGerm germ) {
        if (germ.isZero()) {
            return 0;
        }
        MonomialSum factor = settled(germ.factor());
        return near.ratio(factor, factor.lead()).signum();
    }

    /** Drops leading coefficients that cannot be told from zero and are rounding noise beside the next one. */
    private MonomialSum settled(MonomialSum sum) {
        Magnitude noise = Magnitude.ZERO;
        for (Map.Entry<Monomial, Real> term : sum.terms().entrySet()) {
            Ball coefficient = term.getValue().ball();
            if (!coefficient.containsZero()) {
                if (noise.isZero() || noise.top() > coefficient.midpointTop() - near.precision() / 2) {
                    return sum;
                }
                assumedZero = true;
                return sum.only(m -> m.compareTo(term.getKey()) >= 0);
            }
            noise = noise.add(coefficient.upperBound());
        }
        return sum;
    }

    /** The sum without those of its terms, from this monomial up, that are rounding noise. */
    public MonomialSum settledAbove(MonomialSum sum, Monomial least) {
        return sum.isZero() || sum.lead().compareTo(least) > 0 ? sum : settled(sum);
    }

    /** Whether, near 0, the germ certainly keeps one sign and is at least a fixed multiple of the monomial in size. */
    public boolean outgrows(EndGerm germ, Monomial monomial) {
        if (germ.isZero() || leadOf(germ.factor()).containsZero()) {
            return false;
        }
        Monomial lead = germ.factor().lead();
        if (germ.exponent().isZero()) {
            return lead.compareTo(monomial) <= 0;
        }
        Ball rate = leadOf(germ.exponent());
        int order = germ.exponent().lead().compareTo(Monomial.LOG);
        Ball needed = Ball.of(lead.power().subtract(monomial.power()), near.precision());
        return order < 0
                ? rate.isPositive()
                : order == 0 && rate.subtract(needed).isPositive();
    }

    private static Ball leadOf(MonomialSum sum) {
        return sum.terms().firstEntry().getValue().ball();
    }

    /** The values of a bounded germ. */
    Real range(EndGerm germ) {
        return near.ratio(flatten(germ), Monomial.ONE);
    }

    public MonomialSum flatten(EndGerm germ) {
        return flatten(germ, Rational.of(near.order() + SPARE_ORDER));
    }

    /** The germ without its exponential. One that is exponentially small becomes a bound, with at least this power. */
    public MonomialSum flatten(EndGerm germ, Rational power) {
        MonomialSum exponent = germ.exponent();
        if (exponent.isZero() || germ.isZero()) {
            return germ.factor();
        }
        if (exponent.terms().size() == 1 && exponent.lead().equals(Monomial.LOG)) {
            // With c at most high, exp(c L) = t^-high exp(-(high - c) L), and the last factor is within (high - c) L of
            // 1.
            Ball rate = leadOf(exponent);
            Real gap = Real.of(rate.subtract(rate.upper()));
            MonomialSum nearOne = MonomialSum.of(number(1)).add(MonomialSum.of(Monomial.LOG, gap.multiply(fraction())));
            return germ.factor()
                    .multiply(nearOne)
                    .multiply(Monomial.of(rate.upper().toRational().negate()));
        }
        Monomial lead = germ.factor().lead();
        Rational shift = power.compareTo(lead.power()) > 0 ? power.subtract(lead.power()) : Rational.ZERO;
        MonomialSum raised = exponent.add(MonomialSum.of(Monomial.LOG, Real.of(shift, near.precision())));
        Ball rate = near.ratio(raised, exponent.lead()).ball();
        if (!rate.isNegative()) {
            throw new UndecidedException("an exponential has no bound");
        }
        Ball greatest =
                rate.upper().divide(Ball.of(near.supremum(exponent.lead().reciprocal()), 64));
        Magnitude bound = Exponential.exp(greatest.withPrecision(64).upper()).upperBound();
        Real size = fraction().multiply(Real.of(Ball.of(bound, near.precision())));
        return MonomialSum.of(
                lead.multiply(Monomial.of(shift)),
                near.ratio(germ.factor(), lead).multiply(size));
    }
}
