package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Steps;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The stretch {@code 0 < t <= reach} on which expansions hold, and the order to which they are kept. A method that cannot
 * give a bound on the whole stretch is undecided; a shorter stretch may help.
 */
public final class Neighborhood {
    /** Fractional powers and logarithms put several terms in each order. */
    private static final int TERMS_PER_ORDER = 4;

    private static final int BOUND_BITS = 64;

    private final Real reach;
    private final Real log;
    private final int order;
    private final Map<Monomial, Magnitude> suprema = new HashMap<>();
    private final Map<Rational, Real> powers = new HashMap<>();

    /** The reach is at most 1/4, so that L is above 1. Its precision is the one to work at. */
    public Neighborhood(Real reach, int order) {
        this.reach = reach;
        this.log = Logarithms.log(reach).negate();
        this.order = order;
    }

    public int precision() {
        return reach.precision();
    }

    public int order() {
        return order;
    }

    int mostTerms() {
        return TERMS_PER_ORDER * order;
    }

    /** The value at the far end, {@code t = reach}. */
    public Real atReach(MonomialSum sum) {
        return total(sum, this::atReach);
    }

    private Real atReach(Monomial m) {
        Real power = powers.computeIfAbsent(m.power(), a -> Powers.pow(reach, Real.of(a, precision())));
        return power.multiply(Powers.pow(log, Real.of(m.logs(), precision())));
    }

    private Real total(MonomialSum sum, Function<Monomial, Real> weight) {
        Real total = Real.of(0, precision());
        for (Map.Entry<Monomial, Real> term : sum.terms().entrySet()) {
            Budget.check();
            total = total.add(term.getValue().multiply(weight.apply(term.getKey())));
        }
        return total;
    }

    /** At least every value of a monomial. */
    public Magnitude supremum(Monomial m) {
        if (m.grows()) {
            throw new UndecidedException("a term has no bound");
        }
        return suprema.computeIfAbsent(m, this::findSupremum);
    }

    /** As a function of L it is {@code exp(-power L) L^logs}, which peaks at {@code L = logs / power}. */
    private Magnitude findSupremum(Monomial m) {
        Ball at = log.ball().withPrecision(BOUND_BITS);
        if (m.logs().signum() > 0) {
            at = Steps.max(Real.of(at), Real.of(m.logs().divide(m.power()), BOUND_BITS))
                    .ball();
        }
        Ball exponent = at.multiply(Ball.of(m.power(), BOUND_BITS)).negate();
        if (m.logs().signum() != 0) {
            exponent = exponent.add(Exponential.log(at).multiply(Ball.of(m.logs(), BOUND_BITS)));
        }
        return Exponential.exp(exponent).upperBound();
    }

    /** The values of {@code sum / unit}. */
    public Real ratio(MonomialSum sum, Monomial unit) {
        Monomial inverse = unit.reciprocal();
        Magnitude spread = Magnitude.ZERO;
        for (Map.Entry<Monomial, Real> term : sum.terms().entrySet()) {
            if (!term.getKey().equals(unit)) {
                Magnitude size = supremum(term.getKey().multiply(inverse));
                spread = spread.add(term.getValue().ball().upperBound().multiply(size));
            }
        }
        Real own = sum.terms().getOrDefault(unit, Real.of(0, precision()));
        return spread.isZero() ? own : Real.of(own.ball().widen(spread));
    }

    /** The sum to the order of this neighborhood, counted from its lead. */
    MonomialSum truncate(MonomialSum sum) {
        return sum.isZero() ? sum : truncate(sum, sum.lead().power().add(Rational.of(order)));
    }

    /** Folds all the terms from this power on into the first of them. */
    MonomialSum truncate(MonomialSum sum, Rational power) {
        int count = 0;
        for (Monomial m : sum.terms().keySet()) {
            if (++count < sum.terms().size()
                    && (count > mostTerms() || m.power().compareTo(power) >= 0)) {
                Real rest = ratio(sum.only(other -> other.compareTo(m) >= 0), m);
                return sum.only(other -> other.compareTo(m) < 0).add(MonomialSum.of(m, rest));
            }
        }
        return sum;
    }

    /** The integral over t from 0 to the reach. */
    public Real integral(MonomialSum sum) {
        return total(sum, this::integral);
    }

    /** By parts for a whole power of L; any other power is only bounded. */
    private Real integral(Monomial m) {
        Rational rise = m.power().add(Rational.ONE);
        Rational logs = m.logs();
        if (rise.signum() == 0 && logs.add(Rational.ONE).signum() < 0) {
            Rational higher = logs.add(Rational.ONE);
            return atReach(new Monomial(rise, higher)).multiply(higher.negate().reciprocal());
        }
        if (rise.signum() <= 0 || logs.compareTo(Rational.of(Limits.DEGREE)) > 0) {
            throw new UndecidedException("a term has no integral");
        }
        Real whole = Real.of(0, precision());
        for (int k = 0; k <= logs.ceil().max(BigInteger.ZERO).intValue(); k++) {
            whole = atReach(new Monomial(rise, Rational.of(k)))
                    .add(whole.multiply(k))
                    .multiply(rise.reciprocal());
        }
        return logs.isInteger() && logs.signum() >= 0
                ? whole
                : Real.of(Ball.hull(Ball.of(0, precision()), whole.ball()));
    }
}
