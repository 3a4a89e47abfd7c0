package dev.mathconst.generator.math.series;

import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Expands a formula around a point. Parts of it may have poles there, as those of {@code 1/x - cot(x)} do at 0. */
final class TaylorAlgebra implements Formula.Algebra<TaylorAlgebra.Laurent> {
    /** The order of the highest zero or pole that is looked through. */
    private static final int CANCELLATION_LIMIT = 128;

    /** A series, divided by this power of the distance from the point. */
    record Laurent(Series series, int poles) {}

    private final Laurent variable;
    private final Predicate<Real> takenAsZero;

    private TaylorAlgebra(Laurent variable, Predicate<Real> takenAsZero) {
        this.variable = variable;
        this.takenAsZero = takenAsZero;
    }

    /** Cancellation shortens a series, so it starts again with longer ones until enough terms are left. */
    static Series expand(Formula formula, Real point, int length, Predicate<Real> takenAsZero) {
        for (int extra = 0; ; extra = Math.max(2, 2 * extra)) {
            try {
                TaylorAlgebra algebra =
                        new TaylorAlgebra(new Laurent(Series.variable(point, length + extra), 0), takenAsZero);
                Series result = algebra.regular(formula.evaluate(algebra));
                if (result.length() >= length) {
                    return result.truncate(length);
                }
                if (extra >= CANCELLATION_LIMIT) {
                    throw new Series.TooShortException();
                }
            } catch (Series.TooShortException e) {
                if (extra >= CANCELLATION_LIMIT) {
                    throw e;
                }
            }
        }
    }

    private Series regular(Laurent value) {
        if (value.poles > 0) {
            throw value.series.get(0).ball().containsZero()
                    ? new UndecidedException("division by zero of a value that cannot be told from zero")
                    : new MathException("division by zero");
        }
        return value.series;
    }

    /** How many leading coefficients, up to {@code most}, are zero or are taken as zero. */
    private int zeros(Series series, int most) {
        int count = 0;
        while (count < Math.min(most, series.length())
                && (series.get(count).isZero()
                        || (series.get(count).ball().containsZero() && takenAsZero.test(series.get(count))))) {
            count++;
        }
        return count;
    }

    /** The series over this power, which may be negative, with common powers cancelled. */
    private Laurent reduced(Series series, int poles) {
        if (poles <= 0) {
            return new Laurent(series.shiftUp(-poles), 0);
        }
        int zeros = zeros(series, poles);
        if (zeros == series.length()) {
            throw new Series.TooShortException();
        }
        return new Laurent(series.shiftDown(zeros), poles - zeros);
    }

    /** The same value with a first coefficient that is not zero, and so with negative poles for a zero. */
    private Laurent stripped(Laurent value) {
        int zeros = zeros(value.series, Integer.MAX_VALUE);
        if (zeros == value.series.length()) {
            throw new Series.TooShortException();
        }
        return new Laurent(value.series.shiftDown(zeros), value.poles - zeros);
    }

    @Override
    public Laurent variable() {
        return variable;
    }

    @Override
    public Laurent constant(Real value) {
        return new Laurent(Series.constant(value, variable.series.length()), 0);
    }

    @Override
    public Laurent add(Laurent a, Laurent b) {
        int poles = Math.max(a.poles, b.poles);
        return reduced(a.series.shiftUp(poles - a.poles).add(b.series.shiftUp(poles - b.poles)), poles);
    }

    @Override
    public Laurent subtract(Laurent a, Laurent b) {
        return add(a, new Laurent(b.series.negate(), b.poles));
    }

    @Override
    public Laurent multiply(Laurent a, Laurent b) {
        return reduced(a.series.multiply(b.series), a.poles + b.poles);
    }

    @Override
    public Laurent divide(Laurent a, Laurent b) {
        Laurent divisor = stripped(b);
        Laurent dividend = reduced(a.series, a.poles - divisor.poles);
        return new Laurent(dividend.series.divide(divisor.series), dividend.poles);
    }

    @Override
    public int signum(Laurent test) {
        return regular(test).get(0).signum();
    }

    /** On a border, both sides must take one branch, and the point itself must have that branch's value. */
    @Override
    public Laurent select(Laurent test, IntFunction<Laurent> branchForSign) {
        if (variable.series.length() == 1 || zeros(regular(test), 1) == 0) {
            return branchForSign.apply(signum(test));
        }
        Laurent own = branchForSign.apply(0);
        if (zeros(test.series, Integer.MAX_VALUE) < test.series.length()) {
            Laurent lead = stripped(test);
            int right = lead.series.get(0).signum();
            Laurent side = branchForSign.apply(right);
            if (side.equals(branchForSign.apply(lead.poles % 2 == 0 ? right : -right))
                    && (side.equals(own) || zeros(regular(subtract(side, own)), 1) == 1)) {
                return side;
            }
        }
        throw new MathException("the point lies on the border of a condition");
    }

    @Override
    public Laurent apply(Analytic function, Laurent argument) {
        try {
            Series inner = regular(argument);
            return new Laurent(
                    inner.length() == 1
                            ? Series.constant(function.value().apply(inner.get(0)), 1)
                            : function.series().apply(inner),
                    0);
        } catch (MathException | UndecidedException singular) {
            return throughSingularity(function, argument).orElseThrow(() -> singular);
        }
    }

    /** A power of a zero or a pole, or a function such as tan that is a quotient. */
    private Optional<Laurent> throughSingularity(Analytic function, Laurent argument) {
        int precision = argument.series.get(0).precision();
        Optional<Analytic.Homogeneous> homogeneous = function.trait(Analytic.Homogeneous.class);
        try {
            return homogeneous.isPresent()
                    ? power(function, homogeneous.get().exponent().apply(precision), stripped(argument))
                    : function.trait(Analytic.Composed.class)
                            .map(identity -> identity.formula()
                                    .apply(precision)
                                    .evaluate(new TaylorAlgebra(argument, takenAsZero)));
        } catch (Series.TooShortException longerMayHelp) {
            if (variable.series.length() < CANCELLATION_LIMIT) {
                throw longerMayHelp;
            }
            return Optional.empty();
        } catch (MathException singularToo) {
            return Optional.empty();
        }
    }

    /** {@code f(t^m v) = t^(m a) f(v)}, if m a is whole and the signs on the left of the point agree too. */
    private Optional<Laurent> power(Analytic function, Real degree, Laurent base) {
        BigInteger poles = degree.multiply(base.poles).exactInteger();
        if (base.poles == 0
                || poles == null
                || poles.abs().compareTo(BigInteger.valueOf(Limits.DEGREE)) > 0
                || !function.value()
                        .apply(Real.of(base.poles % 2 == 0 ? 1 : -1, degree.precision()))
                        .is(poles.testBit(0) ? -1 : 1)) {
            return Optional.empty();
        }
        return Optional.of(reduced(function.series().apply(base.series), poles.intValue()));
    }
}
