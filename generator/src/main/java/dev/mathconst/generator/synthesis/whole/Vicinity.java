package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.asymptotics.EndGerm;
import dev.mathconst.generator.math.asymptotics.GermAlgebra;
import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.asymptotics.Neighborhood;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One side of a point or of infinity. It is measured by t, which is small and positive: the distance from the point, or
 * one over the size of x.
 *
 * @param center a number, or either infinity
 * @param side the sign of {@code x - center}; for an infinity, its own
 */
record Vicinity(double center, int side) {
    /** An expansion holds up to this t at most. */
    static final double WIDEST = 0.25;

    /** A formula in powers of t and of {@code log t}, with a rigorous remainder, for every t up to some reach. */
    record Expansion(Neighborhood near, GermArithmetic arithmetic, EndGerm germ) {
        /** What a computation makes of it; empty if that is undecided, or rests on a zero that is not proven. */
        <T> Optional<T> read(Supplier<T> computation) {
            return Try.onWideBalls(computation).filter(found -> !arithmetic.assumedZero());
        }

        /** The sign that the formula has throughout. */
        Optional<Integer> sign() {
            return read(() -> arithmetic.signum(germ));
        }

        /** At least the size of some terms, over a monomial that none of them outgrows. */
        Wide size(Map<Monomial, Real> terms, Monomial unit) {
            return terms.entrySet().stream()
                    .map(term -> near.ratio(MonomialSum.of(term.getKey(), term.getValue()), unit))
                    .map(ratio -> Reach.of(ratio.ball()).greatest())
                    .reduce(Wide.ZERO, Wide::plus);
        }

        /** Empty if the formula grows like an exponential. */
        Optional<MonomialSum> sum() {
            return read(() -> arithmetic.flatten(germ));
        }
    }

    /** That side of zero or of infinity on which x lies, whichever is nearer. */
    static Vicinity of(double x) {
        return new Vicinity(Math.abs(x) < 1 ? 0 : x * Double.POSITIVE_INFINITY, x < 0 ? -1 : 1);
    }

    boolean isInfinite() {
        return Double.isInfinite(center);
    }

    Vicinity opposite() {
        return new Vicinity(center, -side);
    }

    /** At least the t of each of these arguments. */
    Wide reachOf(Reach x) {
        return isInfinite()
                ? Wide.ONE.divide(x.least(), true)
                : x.add(Reach.of(-center, -center)).greatest();
    }

    /** The argument at which t is {@code 2^-bits}, or that part of the center's binade. */
    Rational argument(int bits) {
        return isInfinite()
                ? Rational.of(side).scaleByTwo(bits)
                : Rational.ofDouble(center)
                        .add(Rational.of(side).scaleByTwo((center == 0 ? 0 : Math.getExponent(center)) - bits));
    }

    /** A term with its x moved so that the center comes to zero. Infinity stays where it is. */
    Term centered(Term term, TermPool pool) {
        return isInfinite() ? term : pool.replaced(term, pool.x, pool.add(pool.x, pool.constant(exact())));
    }

    private Real exact() {
        return Real.of(Rational.ofDouble(center), TermPool.PRECISION);
    }

    /** Empty unless the formula is shown to have a value for every t within reach. */
    Optional<Expansion> expand(Formula formula, Wide reach, int order) {
        if (reach.exceeds(WIDEST)) {
            return Optional.empty();
        }
        Neighborhood near = new Neighborhood(Real.of(reach.toBall(TermPool.PRECISION)), order);
        GermArithmetic arithmetic = new GermArithmetic(near);
        MonomialSum offset = MonomialSum.of(Monomial.of(isInfinite() ? -1 : 1, 0), TermPool.number(side));
        EndGerm x = EndGerm.of(isInfinite() ? offset : offset.add(MonomialSum.of(exact())));
        return Try.onWideBalls(() -> new Expansion(near, arithmetic, formula.evaluate(new GermAlgebra(arithmetic, x))));
    }
}
