package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** True identities that take the cancellation out of one sum or one logarithm. */
final class Identities {
    private final TermPool pool;

    Identities(TermPool pool) {
        this.pool = pool;
    }

    /** The logarithm of 1 + u. */
    Term logNearOne(Unary logarithm, Term u) {
        return pool.divide(pool.call(Primitive.LOG1P, u), pool.constant(Objects.requireNonNull(logarithm.logOfBase())));
    }

    /** The sum, with its constant taken into a call whose limit or extreme value it cancels. */
    Term withoutLimit(Term term) {
        TermPool.Sum sum = pool.asSum(term);
        for (Map.Entry<Term, Real> addend : sum.terms().entrySet()) {
            Term call = addend.getKey();
            Real factor = addend.getValue();
            if (call.kind == Term.Kind.CALL && !factor.ball().containsZero()) {
                BigInteger level = sum.constant().divide(factor).negate().exactInteger();
                Term rest = level == null || level.bitLength() > 2 ? null : less(call, level.intValue());
                if (rest != null) {
                    Term gone = pool.add(pool.times(factor, call), pool.constant(sum.constant()));
                    return pool.add(pool.subtract(term, gone), pool.times(factor, rest));
                }
            }
        }
        return term;
    }

    /** A call minus a level that it approaches, if that has a form without cancellation. */
    private @Nullable Term less(Term call, int level) {
        Primitive primitive = call.function().primitive();
        Term u = call.operand(0);
        boolean unit = Math.abs(level) == 1;
        if (primitive == null) {
            return null;
        }
        return switch (primitive) {
            case EXP, EXP2, EXP10 -> level == 1 ? pool.call(Primitive.EXPM1, exponentOf(call)) : null;
            case EXPM1 -> level == -1 ? pool.call(Primitive.EXP, u) : null;
            case COS -> unit ? halfAngle(-level, level > 0 ? Primitive.SIN : Primitive.COS, u) : null;
            case COS_PI -> unit ? halfAngle(-level, level > 0 ? Primitive.SIN_PI : Primitive.COS_PI, u) : null;
            case COSH -> level == 1 ? halfAngle(1, Primitive.SINH, u) : null;
            case TANH ->
                unit
                        ? pool.divide(
                                pool.constant(-2L * level),
                                pool.add(pool.constant(1), pool.call(Primitive.EXP, pool.times(2L * level, u))))
                        : null;
            case ERF -> unit ? pool.times(-level, pool.call(Primitive.ERFC, pool.times(level, u))) : null;
            case ERFC ->
                level == 1
                        ? pool.negate(pool.call(Primitive.ERF, u))
                        : level == 2 ? pool.negate(pool.call(Primitive.ERFC, pool.negate(u))) : null;
            default -> null;
        };
    }

    private Term halfAngle(int sign, Primitive function, Term u) {
        return pool.times(2L * sign, pool.power(pool.call(function, pool.half(u)), 2));
    }

    /**
     * The point, near an argument, at which an inverse function ends or is zero, so that it magnifies the argument's
     * rounding without bound. Empty for any other function.
     */
    static Optional<Integer> criticalPoint(Unary function, double argument, double distance) {
        Primitive primitive = function.primitive();
        List<Integer> points = primitive == null
                ? List.of()
                : switch (primitive) {
                    case ASIN, ACOS, ATANH, ERF_INV -> List.of(-1, 1);
                    case ACOSH -> List.of(1);
                    case ERFC_INV -> List.of(1, 2);
                    default -> List.of();
                };
        return points.stream()
                .filter(point -> Math.abs(argument - point) < distance)
                .findFirst();
    }

    /** The function at {@code point + offset}, for one of its critical points. The domain stays the same. */
    Term beside(Unary function, int point, Term offset) {
        Term inward = pool.times(-point, offset);
        Term pi = pool.constant(Real.pi(TermPool.PRECISION));
        return switch (Objects.requireNonNull(function.primitive())) {
            case ASIN -> pool.times(point, pool.subtract(pool.half(pi), chord(Primitive.ASIN, inward)));
            case ACOS -> point > 0 ? chord(Primitive.ASIN, inward) : pool.subtract(pi, chord(Primitive.ASIN, inward));
            case ACOSH -> chord(Primitive.ASINH, offset);
            case ATANH ->
                pool.half(pool.times(
                        point,
                        pool.subtract(
                                pool.call(Primitive.LOG, pool.subtract(pool.constant(2), inward)),
                                pool.call(Primitive.LOG, inward))));
            case ERF_INV -> pool.times(point, pool.call(Primitive.ERFC_INV, inward));
            default ->
                pool.negate(
                        point == 1
                                ? pool.call(Primitive.ERF_INV, offset)
                                : pool.call(Primitive.ERFC_INV, pool.negate(offset)));
        };
    }

    /** The angle, circular or hyperbolic, whose cosine lies this far from 1. */
    private Term chord(Primitive inverseSine, Term distance) {
        return pool.times(2, pool.call(inverseSine, pool.half(pool.call(Analytic.SQRT, pool.times(2, distance)))));
    }

    /** The natural logarithm of a call of an exponential. */
    Term exponentOf(Term call) {
        return pool.times(Objects.requireNonNull(call.function().logOfBase()), call.operand(0));
    }

    /** The sum of two terms that nearly cancel, in a form that may not; null if none is known. */
    @Nullable
    Term joined(Term first, Term second, List<Condition> conditions) {
        Term result = ordered(first, second, conditions);
        return result != null ? result : ordered(second, first, conditions);
    }

    private @Nullable Term ordered(Term first, Term second, List<Condition> conditions) {
        TermPool.Product left = pool.asProduct(first);
        TermPool.Product right = pool.asProduct(second);
        if (!left.below().isEmpty()) {
            Term below = denominator(left);
            Term both = below.equals(denominator(right)) ? below : pool.multiply(below, denominator(right));
            Real one = TermPool.number(1);
            Term above = pool.add(
                    pool.spread(one, pool.multiply(first, both)), pool.spread(one, pool.multiply(second, both)));
            return pool.divide(withoutLimit(above), both);
        }
        if (left.above().keySet().stream()
                .anyMatch(factor ->
                        factor.kind == Term.Kind.CALL && factor.function().isSqrt())) {
            return pool.divide(pool.subtract(squared(left), squared(right)), pool.subtract(first, second));
        }
        Term a = pool.withoutCoefficient(first);
        Term b = pool.divide(pool.negate(second), pool.constant(left.coefficient()));
        Term difference = a.kind == Term.Kind.CALL ? difference(a, b, conditions) : null;
        return difference == null ? null : pool.times(left.coefficient(), difference);
    }

    private Term denominator(TermPool.Product product) {
        return pool.build(TermPool.number(1), product.below(), Collections.emptySortedMap());
    }

    private Term squared(TermPool.Product product) {
        Term result = pool.constant(product.coefficient().square());
        for (Map.Entry<Term, Long> factor : product.factors()) {
            Term base = factor.getKey();
            boolean root = base.kind == Term.Kind.CALL && base.function().isSqrt();
            result = pool.multiply(result, root ? base.operand(0) : base, factor.getValue() * (root ? 1 : 2));
        }
        return pool.spread(TermPool.number(1), result);
    }

    private @Nullable Term difference(Term call, Term other, List<Condition> conditions) {
        Unary f = call.function();
        Term u = call.operand(0);
        Real exponent = f.exponent();
        if (other.kind == Term.Kind.CALL && other.function().equals(f) && f.isExponential()) {
            return pool.multiply(other, pool.call(Primitive.EXPM1, pool.subtract(exponentOf(call), exponentOf(other))));
        }
        Term inside = logarithmOf(call, f);
        Term otherInside = logarithmOf(other, f);
        if (inside != null && otherInside != null) {
            conditions.add(Condition.positive(inside));
            Unary log = f.isLogarithm() ? f : pool.function(Primitive.LOG);
            return pool.call(log, pool.divide(inside, otherInside));
        }
        if (exponent != null && !f.isAbs() && other.is(1)) {
            conditions.add(Condition.positive(u));
            return pool.call(Primitive.EXPM1, pool.times(exponent, pool.call(Primitive.LOG, u)));
        }
        Rational turns = other.isConstant() ? other.constant().piMultiple() : null;
        if (call.calls(Primitive.ATAN) && turns != null && turns.abs().equals(Rational.HALF)) {
            conditions.add(Condition.positive(pool.times(turns.signum(), u)));
            return pool.negate(pool.call(Primitive.ATAN, pool.power(u, -1)));
        }
        return null;
    }

    /** What a term is the logarithm of, to the base of {@code like}; null if it is no such call. */
    private @Nullable Term logarithmOf(Term term, Unary like) {
        Primitive base = like.primitive() == Primitive.LOG1P ? Primitive.LOG : like.primitive();
        if (base == Primitive.LOG && term.calls(Primitive.LOG1P)) {
            return pool.add(term.operand(0), pool.constant(1));
        }
        return base != null && term.calls(base) && term.function().isLogarithm() ? term.operand(0) : null;
    }
}
