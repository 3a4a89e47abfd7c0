package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.BernoulliTerms;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.GammaRules;
import dev.mathconst.generator.math.special.Sinc;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Functions of a germ that has no bound: identities that lead to exp and log, or else bounds. */
final class RulesAtInfinity {
    private final GermArithmetic germs;
    private final GermAlgebra algebra;
    private final EndGerm one;
    private final int precision;

    RulesAtInfinity(GermArithmetic germs, GermAlgebra algebra) {
        this.germs = germs;
        this.algebra = algebra;
        this.one = germs.constant(1);
        this.precision = germs.near().precision();
    }

    EndGerm apply(Analytic f, EndGerm u) {
        if (f.equals(Formula.ALTERNATION)) {
            return alternation(u);
        }
        if (f.equals(Sinc.SINC)) {
            return germs.divide(within(germs.number(1)), u);
        }
        if (f.equals(Analytic.EXP2) || f.equals(Analytic.EXP10)) {
            return germs.exp(times(u, Logarithms.log(f.value().apply(germs.number(1)))));
        }
        if (f.equals(Analytic.EXPM1)) {
            return germs.subtract(germs.exp(u), one);
        }
        if (f.equals(Analytic.SINH) || f.equals(Analytic.COSH)) {
            EndGerm falling = germs.exp(u.negate());
            EndGerm twice = germs.add(germs.exp(u), f.equals(Analytic.SINH) ? falling.negate() : falling);
            return times(twice, germs.number(2).reciprocal());
        }
        Optional<Analytic.Bounded> bounded = f.trait(Analytic.Bounded.class);
        return bounded.isEmpty()
                ? signed(f, u)
                : Try.of(() -> signed(f, u))
                        .orElseGet(() -> within(bounded.get().size().apply(precision)));
    }

    /** The rules that depend on which infinity the argument goes to. */
    private EndGerm signed(Analytic f, EndGerm u) {
        int sign = germs.signum(u);
        Real side = germs.number(sign);
        EndGerm size = sign < 0 ? u.negate() : u;
        if (f.equals(Analytic.TANH)) {
            EndGerm small = germs.exp(times(size, germs.number(-2)));
            return times(germs.divide(germs.subtract(one, small), germs.add(one, small)), side);
        }
        if (f.equals(Analytic.ATAN)) {
            EndGerm inverse = germs.divide(one, u);
            germs.range(inverse);
            return germs.subtract(EndGerm.of(Real.pi(precision).divide(2L * sign)), algebra.apply(f, inverse));
        }
        if (f.equals(Analytic.ASINH)) {
            EndGerm root = algebra.apply(Analytic.SQRT, germs.add(germs.multiply(u, u), one));
            return times(germs.log(germs.add(size, root)), side);
        }
        if (f.equals(ErrorFunction.ERF)) {
            return times(germs.subtract(one, erfc(size)), side);
        }
        if (f.equals(ErrorFunction.ERFC)) {
            return sign > 0 ? erfc(u) : germs.subtract(germs.constant(2), erfc(size));
        }
        if (sign > 0 && f.equals(ErrorFunction.ERFCX)) {
            return erfcx(u);
        }
        if (sign > 0 && (f.equals(GammaRules.GAMMA) || f.equals(GammaRules.LOG_GAMMA))) {
            return f.equals(GammaRules.GAMMA) ? germs.exp(logGamma(u)) : logGamma(u);
        }
        if (sign > 0 && f.equals(GammaRules.DIGAMMA)) {
            return digamma(u);
        }
        if (f.trait(Analytic.Stepwise.class).isPresent()) {
            boolean follows = f.value().apply(germs.number(2)).is(2);
            return follows
                    ? germs.add(u, within(germs.number(1)))
                    : EndGerm.of(f.value().apply(side));
        }
        return saturated(f, u, sign);
    }

    /** A monotone function lies between its limit and its value at the least argument. */
    private EndGerm saturated(Analytic f, EndGerm u, int sign) {
        Real limit = f.trait(Analytic.Saturating.class)
                .map(limits -> sign < 0 ? limits.low() : limits.high())
                .orElseThrow(() -> new UndecidedException("nothing bounds " + f.name() + " of a large argument"))
                .apply(precision);
        Magnitude inverse = germs.range(germs.divide(one, u)).ball().upperBound();
        Ball least = Ball.of(inverse, precision).reciprocal().lower().multiply(sign);
        return EndGerm.of(
                Real.of(Ball.hull(limit.ball(), f.value().apply(Real.of(least)).ball())));
    }

    /**
     * The sign at {@code t = reach}. An integer polynomial keeps its parity when its variable moves in steps of two, and
     * only sums, which step so, have this function.
     */
    private EndGerm alternation(EndGerm u) {
        BigInteger whole = germs.near().atReach(germs.flatten(u)).exactInteger();
        if (whole == null) {
            throw new UndecidedException("the parity of an exponent is not known");
        }
        return germs.constant(whole.testBit(0) ? -1 : 1);
    }

    private EndGerm erfc(EndGerm u) {
        return germs.multiply(germs.exp(germs.multiply(u, u).negate()), erfcx(u));
    }

    /** DLMF 7.12.1. */
    private EndGerm erfcx(EndGerm u) {
        List<Real> terms =
                new ArrayList<>(List.of(Powers.sqrt(Real.pi(precision)).reciprocal()));
        for (int k = 1; k <= germs.near().order() / 2 + 1; k++) {
            terms.add(terms.get(k - 1).multiply(Rational.of(1 - 2L * k, 2)));
        }
        return oddSeries(terms, u);
    }

    /** Stirling's series, DLMF 5.11.1. */
    private EndGerm logGamma(EndGerm u) {
        List<Real> terms = new ArrayList<>();
        for (int k = 1; k <= germs.near().order() / 2 + 1; k++) {
            terms.add(Real.of(BernoulliTerms.even(k, precision).divide(2L * k * (2L * k - 1))));
        }
        EndGerm main =
                germs.multiply(germs.subtract(u, EndGerm.of(germs.number(2).reciprocal())), germs.log(u));
        EndGerm constant =
                EndGerm.of(Logarithms.log(Real.pi(precision).multiply(2)).divide(2));
        return germs.add(germs.add(germs.subtract(main, u), constant), oddSeries(terms, u));
    }

    /** DLMF 5.11.2. */
    private EndGerm digamma(EndGerm u) {
        List<Real> terms = new ArrayList<>();
        for (int k = 1; k <= germs.near().order() / 2 + 1; k++) {
            terms.add(Real.of(BernoulliTerms.even(k, precision).divide(2L * k)));
        }
        EndGerm rest = germs.add(EndGerm.of(germs.number(2).reciprocal()), oddSeries(terms, u));
        return germs.subtract(germs.log(u), germs.divide(rest, u));
    }

    /** {@code c0/u + c1/u^3 + ...}, for a series whose remainder is a fraction of the first term left out: the last. */
    private EndGerm oddSeries(List<Real> terms, EndGerm u) {
        EndGerm inverse = germs.divide(one, u);
        EndGerm square = germs.multiply(inverse, inverse);
        EndGerm sum = EndGerm.of(terms.get(terms.size() - 1).multiply(germs.fraction()));
        for (int k = terms.size() - 2; k >= 0; k--) {
            sum = germs.add(germs.multiply(sum, square), EndGerm.of(terms.get(k)));
        }
        return germs.multiply(sum, inverse);
    }

    private EndGerm times(EndGerm germ, Real factor) {
        return germs.multiply(germ, EndGerm.of(factor));
    }

    private EndGerm within(Real size) {
        return EndGerm.of(Real.of(Ball.of(0, precision).widen(size.ball().upperBound())));
    }
}
