package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.InverseErrorFunction;
import dev.mathconst.generator.math.special.Sinc;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads a formula into terms, with the identities that help wherever they apply. */
final class TermReader implements Formula.Algebra<Term> {
    /** A whole power up to this is a chain of products. */
    private static final int LONGEST_CHAIN = 1 << 20;

    private static final Map<Primitive, Primitive> IN_HALF_TURNS =
            Map.of(Primitive.SIN, Primitive.SIN_PI, Primitive.COS, Primitive.COS_PI, Primitive.TAN, Primitive.TAN_PI);

    private final TermPool pool;
    private final Term variable;

    private TermReader(TermPool pool, Term variable) {
        this.pool = pool;
        this.variable = variable;
    }

    static Term read(Formula formula, TermPool pool) {
        return formula.evaluate(new TermReader(pool, pool.x));
    }

    /** The symmetry that shows when -x is put for x. */
    static Symmetry symmetry(Formula formula, TermPool pool) {
        Term own = read(formula, pool);
        Term mirrored = upright(formula.evaluate(new TermReader(pool, pool.negate(pool.x))), own, pool);
        return isMultiple(own, mirrored, 1, pool)
                ? Symmetry.EVEN
                : isMultiple(own, mirrored, -1, pool) ? Symmetry.ODD : Symmetry.NONE;
    }

    /** Turns each logarithm of a quotient over, if the model has it the other way up. */
    private static Term upright(Term term, Term model, TermPool pool) {
        return pool.rewritten(term, (part, inner) -> {
            Term image = pool.mapped(part, inner);
            if (image.kind != Term.Kind.CALL || !image.function().isLogarithm()) {
                return image;
            }
            Term turned = pool.call(image.function(), pool.power(image.operand(0), -1));
            return model.parts().contains(turned) && !model.parts().contains(image) ? pool.negate(turned) : image;
        });
    }

    private static boolean isMultiple(Term a, Term b, int sign, TermPool pool) {
        if (a.equals(pool.times(sign, b))) {
            return true;
        }
        // The branch for x = 0 is left out, since the value there is set by itself.
        return a.kind == Term.Kind.CHOICE
                && b.kind == Term.Kind.CHOICE
                && a.operand(0).equals(b.operand(0))
                && IntStream.of(1, 2, 3)
                        .allMatch(k -> (k == 2 && a.operand(0).equals(pool.x))
                                || isMultiple(a.operand(k), b.operand(k), sign, pool));
    }

    @Override
    public Term variable() {
        return variable;
    }

    @Override
    public Term constant(Real value) {
        return pool.read(value);
    }

    @Override
    public Term add(Term a, Term b) {
        return new Identities(pool).withoutLimit(pool.add(a, b));
    }

    @Override
    public Term subtract(Term a, Term b) {
        return add(a, pool.negate(b));
    }

    @Override
    public Term multiply(Term a, Term b) {
        return pool.multiply(a, b);
    }

    @Override
    public Term divide(Term a, Term b) {
        return pool.divide(a, b);
    }

    @Override
    public Term extreme(Term a, Term b, int direction) {
        return direction > 0 ? pool.choice(pool.subtract(a, b), b, a, a) : pool.choice(pool.subtract(a, b), a, a, b);
    }

    @Override
    public Term select(Term test, IntFunction<Term> branchForSign) {
        return pool.choice(test, branchForSign.apply(-1), branchForSign.apply(0), branchForSign.apply(1));
    }

    @Override
    public int signum(Term test) {
        throw new UndecidedException("a term has no sign");
    }

    @Override
    public Term apply(Analytic function, Term u) {
        Optional<Primitive> primitive = Unary.primitiveOf(function);
        if (primitive.isPresent()) {
            return primitive(primitive.get(), u);
        }
        if (function.equals(InverseErrorFunction.NORMAL_QUANTILE)) {
            return pool.times(
                    Powers.sqrt(TermPool.number(2)).negate(), pool.call(Primitive.ERFC_INV, pool.times(2, u)));
        }
        if (function.equals(Sinc.SINC)) {
            return pool.divide(primitive(Primitive.SIN, u), u);
        }
        Optional<Analytic.Composed> composed = function.trait(Analytic.Composed.class);
        if (composed.isPresent()) {
            return composed.get().formula().apply(TermPool.PRECISION).evaluate(new TermReader(pool, u));
        }
        Unary unary = pool.function(function);
        Real exponent = unary.exponent();
        BigInteger halves =
                exponent == null || unary.isAbs() ? null : exponent.multiply(2).exactInteger();
        if (halves == null || halves.abs().compareTo(BigInteger.valueOf(LONGEST_CHAIN)) > 0) {
            return pool.call(unary, u);
        }
        long count = halves.longValue();
        return count % 2 == 0 ? pool.power(u, count / 2) : pool.power(pool.call(Analytic.SQRT, u), count);
    }

    /** The sine, cosine or tangent of u plus some right angles. */
    private Term shifted(Primitive wave, Term u, int quarters) {
        if (wave == Primitive.TAN) {
            return quarters % 2 == 0 ? primitive(wave, u) : pool.divide(pool.constant(-1), primitive(wave, u));
        }
        int phase = (quarters + (wave == Primitive.COS ? 1 : 0)) % 4;
        return pool.times(phase < 2 ? 1 : -1, primitive(phase % 2 == 0 ? Primitive.SIN : Primitive.COS, u));
    }

    private Term primitive(Primitive primitive, Term u) {
        TermPool.Sum sum = pool.asSum(u);
        if (pool.function(primitive).isPeriodic()) {
            Term spread = pool.spread(TermPool.number(1), u);
            Real phase = pool.asSum(spread).constant();
            Rational turns = phase.piMultiple();
            if (turns != null && turns.signum() != 0 && turns.scaleByTwo(1).isInteger()) {
                return shifted(
                        primitive,
                        pool.subtract(spread, pool.constant(phase)),
                        turns.scaleByTwo(1).numerator().intValue() & 3);
            }
        }
        if (pool.function(primitive).isPeriodic()
                && sum.constant().piMultiple() != null
                && sum.terms().values().stream().allMatch(factor -> factor.piMultiple() != null)) {
            Term halfTurns = pool.add(pool.addends(u).stream()
                    .map(addend -> pool.divide(addend, pool.constant(Real.pi(TermPool.PRECISION))))
                    .toList());
            return pool.call(Objects.requireNonNull(IN_HALF_TURNS.get(primitive)), halfTurns);
        }
        if (pool.function(primitive).isLogarithm() && (sum.constant().is(1) || u.calls(Primitive.COSH))) {
            return new Identities(pool).logNearOne(pool.function(primitive), subtract(u, pool.constant(1)));
        }
        return pool.call(primitive, u);
    }
}
