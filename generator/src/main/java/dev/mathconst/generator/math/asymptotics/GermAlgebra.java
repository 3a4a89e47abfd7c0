package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.GammaRules;
import java.util.Optional;
import java.util.function.IntFunction;

/** Carries a germ through a formula. It picks the rule for each function, by its traits and the size of its argument. */
public final class GermAlgebra implements Formula.Algebra<EndGerm> {
    /** How many poles of the gamma function are passed by its recurrence. */
    private static final int GAMMA_POLES = 64;

    private final GermArithmetic germs;
    private final EndGerm variable;

    public GermAlgebra(GermArithmetic germs, EndGerm variable) {
        this.germs = germs;
        this.variable = variable;
    }

    @Override
    public EndGerm variable() {
        return variable;
    }

    @Override
    public EndGerm constant(Real value) {
        return EndGerm.of(value.withPrecision(germs.near().precision()));
    }

    @Override
    public EndGerm add(EndGerm a, EndGerm b) {
        return germs.add(a, b);
    }

    @Override
    public EndGerm subtract(EndGerm a, EndGerm b) {
        return germs.subtract(a, b);
    }

    @Override
    public EndGerm multiply(EndGerm a, EndGerm b) {
        return germs.multiply(a, b);
    }

    @Override
    public EndGerm divide(EndGerm a, EndGerm b) {
        return germs.divide(a, b);
    }

    @Override
    public int signum(EndGerm test) {
        return germs.signum(test);
    }

    @Override
    public EndGerm extreme(EndGerm a, EndGerm b, int direction) {
        return Try.of(() -> signum(subtract(a, b)) == direction ? a : b)
                .orElseGet(() -> Formula.Algebra.super.extreme(a, b, direction));
    }

    @Override
    public EndGerm apply(Analytic function, EndGerm argument) {
        int precision = germs.near().precision();
        Optional<Analytic.Homogeneous> homogeneous = function.trait(Analytic.Homogeneous.class);
        if (homogeneous.isPresent()) {
            if (function.equals(Analytic.ABS)) {
                Optional<EndGerm> signed = Try.of(() -> signum(argument) < 0 ? argument.negate() : argument);
                if (signed.isPresent()) {
                    return signed.get();
                }
            }
            return germs.homogeneous(function, homogeneous.get().exponent().apply(precision), argument);
        }
        if (function.equals(Analytic.LOG)) {
            return germs.log(argument);
        }
        if (function.trait(Analytic.Logarithmic.class).isPresent()) {
            return multiply(germs.log(argument), constant(function.value().apply(Logarithms.exp(germs.number(1)))));
        }
        if (function.equals(Analytic.EXP)) {
            return germs.exp(argument);
        }
        Optional<MonomialSum> bounded = Try.of(() -> germs.flatten(argument))
                .filter(sum -> sum.isZero() || !sum.lead().grows());
        return bounded.isPresent()
                ? ofBounded(function, bounded.get())
                : composed(function, argument)
                        .orElseGet(() -> new RulesAtInfinity(germs, this).apply(function, argument));
    }

    private Optional<EndGerm> composed(Analytic function, EndGerm argument) {
        return function.trait(Analytic.Composed.class).flatMap(identity -> substituted(identity.formula(), argument));
    }

    private Optional<EndGerm> substituted(IntFunction<Formula> identity, EndGerm argument) {
        return Try.of(() -> identity.apply(germs.near().precision()).evaluate(new GermAlgebra(germs, argument)));
    }

    private EndGerm ofBounded(Analytic function, MonomialSum sum) {
        EndGerm argument = EndGerm.of(sum);
        if (function.trait(Analytic.Stepwise.class).isPresent()) {
            return EndGerm.of(Try.of(() -> besideStep(function, argument))
                    .orElseGet(() -> Real.of(Exponential.overEnds(
                            germs.range(argument).ball(),
                            end -> function.value().apply(Real.of(end)).ball()))));
        }
        Real center = sum.terms().getOrDefault(Monomial.ONE, germs.number(0));
        if (center.exactInteger() != null && center.signum() <= 0 && center.compare(-GAMMA_POLES) > 0) {
            if (function.equals(GammaRules.GAMMA)) {
                return divide(apply(function, add(argument, germs.constant(1))), argument);
            }
            if (function.equals(GammaRules.DIGAMMA)) {
                return subtract(apply(function, add(argument, germs.constant(1))), divide(germs.constant(1), argument));
            }
            if (function.equals(GammaRules.LOG_GAMMA)) {
                return subtract(
                        apply(function, add(argument, germs.constant(1))), germs.log(apply(Analytic.ABS, argument)));
            }
        }
        return function.trait(Analytic.AtZero.class)
                .filter(form -> !sum.isZero() && sum.lead().vanishes())
                .flatMap(form -> substituted(form.formula(), argument))
                .or(() -> Try.of(() -> EndGerm.of(germs.taylor(function, sum))))
                .or(() -> composed(function, argument))
                .orElseGet(() -> EndGerm.of(function.value().apply(germs.range(argument))));
    }

    /** The one value of a step function whose argument stays on one side of the nearest place where a step could be. */
    private Real besideStep(Analytic function, EndGerm argument) {
        Real range = germs.range(argument);
        Optional<Real> plain = Try.of(() -> function.value().apply(range));
        if (plain.isPresent()) {
            return plain.get();
        }
        Real place = Real.of(range.ball().scaleByTwo(1).roundMidpoint(), range.precision())
                .divide(2);
        if (range.subtract(place).ball().upperBound().top() > -1) {
            throw new UndecidedException("the argument may pass several steps");
        }
        int side = signum(subtract(argument, EndGerm.of(place)));
        return function.value().apply(place.add(germs.number(side).divide(4)));
    }
}
