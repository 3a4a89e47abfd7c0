package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.BernoulliTerms;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.GammaRules;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Stand-ins for single nodes whose operands are very small or very large at a seed. Each remainder bounds the stand-in's
 * relative error wherever it is below {@link Term#GREATEST_REMAINDER}.
 */
final class Asymptotes {
    /** From here on, Stirling's series reaches the accuracy of doubles. */
    private static final int STIRLING = 12;

    /** From here on, erfc is below all doubles. */
    private static final int ERFC_UNDERFLOWS = 28;

    private final TermPool pool;
    private final Identities identities;
    private final Enclosures seed;
    private final List<Condition> conditions;
    private final double negligible;

    /** Conditions that a stand-in needs are added to the list. */
    Asymptotes(TermPool pool, Enclosures seed, List<Condition> conditions, double negligible) {
        this.pool = pool;
        this.identities = new Identities(pool);
        this.seed = seed;
        this.conditions = conditions;
        this.negligible = negligible;
    }

    /** A simpler term for this one, or itself. */
    Term of(Term term) {
        return switch (term.kind) {
            case ADD -> ofSum(term);
            case MULTIPLY, DIVIDE -> ofProduct(term);
            case CALL -> seed.of(term.operand(0)).map(u -> ofCall(term, u)).orElse(term);
            default -> term;
        };
    }

    private boolean isNegligible(Term remainder) {
        return seed.of(remainder)
                .filter(size -> !size.greatest().exceeds(negligible))
                .isPresent();
    }

    private Term ofSum(Term sum) {
        Wide size = seed.of(sum).map(Reach::least).orElse(Wide.ZERO);
        Map<Boolean, List<Term>> small = pool.addends(sum).stream()
                .collect(Collectors.partitioningBy(addend -> seed.of(addend)
                        .filter(value -> value.greatest().over(size) < negligible)
                        .isPresent()));
        List<Term> dropped = small.getOrDefault(true, List.of());
        Term rest = pool.add(small.getOrDefault(false, List.of()));
        return dropped.isEmpty() || rest.is(0)
                ? sum
                : pool.near(
                        rest,
                        pool.add(dropped.stream()
                                .map(addend -> pool.divide(addend, rest))
                                .toList()));
    }

    /** Exponentials that overflow one by one may not together. */
    private Term ofProduct(Term product) {
        long count = pool.asProduct(product).factors().stream()
                .filter(factor -> isExponential(factor.getKey()))
                .count();
        return count < 2
                ? product
                : pool.multiply(withoutExponentials(product), pool.call(Primitive.EXP, exponent(product)));
    }

    private static boolean isExponential(Term term) {
        return term.kind == Term.Kind.CALL && term.function().isExponential();
    }

    /** The natural logarithm of the exponential factors of a product. */
    private Term exponent(Term product) {
        return pool.add(pool.asProduct(product).factors().stream()
                .filter(factor -> isExponential(factor.getKey()))
                .map(factor -> pool.times(factor.getValue(), identities.exponentOf(factor.getKey())))
                .toList());
    }

    private Term withoutExponentials(Term product) {
        Term rest = pool.constant(pool.asProduct(product).coefficient());
        for (Map.Entry<Term, Long> factor : pool.asProduct(product).factors()) {
            rest = isExponential(factor.getKey()) ? rest : pool.multiply(rest, factor.getKey(), factor.getValue());
        }
        return rest;
    }

    private Term ofCall(Term call, Reach argument) {
        Unary f = call.function();
        Term u = call.operand(0);
        Real power = f.exponent();
        if (f.isLogarithm() || power != null) {
            Term exponent = exponent(u);
            if (exponent.is(0)) {
                return power == null ? call : ofPower(call, power);
            }
            Term rest = pool.call(f, withoutExponentials(u));
            return power == null
                    ? pool.add(rest, pool.divide(exponent, pool.constant(Objects.requireNonNull(f.logOfBase()))))
                    : pool.multiply(rest, pool.call(Primitive.EXP, pool.times(power, exponent)));
        }
        Primitive primitive = f.primitive();
        if (primitive == null) {
            return call;
        }
        if (argument.greatest().isBelow(-2)) {
            return ofSmall(call, primitive);
        }
        return argument.sign() != 0 && argument.least().exceeds(2) ? ofLarge(call, primitive, argument.sign()) : call;
    }

    /** A root of a whole power may be a whole power. */
    private Term ofPower(Term call, Real power) {
        TermPool.Product product = pool.asProduct(call.operand(0));
        if (product.factors().size() != 1) {
            return call;
        }
        Map.Entry<Term, Long> factor = product.factors().get(0);
        BigInteger whole = power.multiply(factor.getValue()).exactInteger();
        int sign = seed.of(factor.getKey()).map(Reach::sign).orElse(0);
        if (whole == null || whole.bitLength() > 16 || sign == 0) {
            return call;
        }
        Term size = pool.times(sign, factor.getKey());
        conditions.add(Condition.positive(size));
        Term coefficient = pool.constant(product.coefficient().multiply(factor.getValue() % 2 == 0 ? 1 : sign));
        return pool.multiply(pool.call(call.function(), coefficient), size, whole.longValue());
    }

    /** The first term of the series at zero. */
    private Term ofSmall(Term call, Primitive primitive) {
        Unary f = call.function();
        Term u = call.operand(0);
        Term angle = f.isInHalfTurns() ? pool.times(4, u) : u;
        Real slope = f.slopeAtZero(TermPool.PRECISION);
        Term standIn = slope != null ? pool.times(slope, u) : pool.call(f, pool.constant(0));
        Term remainder = f.parity() != Symmetry.NONE ? pool.power(angle, 2) : pool.times(3, u);
        boolean regular = primitive != Primitive.ACOSH && primitive != Primitive.ERFC_INV;
        return regular && isNegligible(remainder) ? pool.near(standIn, remainder) : call;
    }

    private Term ofLarge(Term call, Primitive primitive, int sign) {
        Term u = call.operand(0);
        Term size = pool.times(sign, u);
        Term inverse = pool.power(size, -1);
        Term decay = pool.call(Primitive.EXP, pool.times(-2, size));
        Real two = TermPool.number(2);
        Term simpler = switch (primitive) {
            case TANH -> pool.near(pool.constant(sign), pool.times(2, decay));
            case ERF -> pool.near(pool.constant(sign), pool.call(Primitive.ERFC, size));
            case ERFC -> sign < 0 ? pool.near(pool.constant(2), pool.call(Primitive.ERFC, size)) : call;
            case ERFCX ->
                sign < 0
                        ? call
                        : pool.near(
                                pool.times(
                                        Real.of(ErrorFunction.rootPi(TermPool.PRECISION))
                                                .reciprocal(),
                                        inverse),
                                pool.power(u, -2));
            case ATAN -> pool.near(pool.constant(Real.pi(TermPool.PRECISION).divide(2L * sign)), inverse);
            case EXPM1 ->
                pool.near(
                        sign < 0 ? pool.constant(-1) : pool.call(Primitive.EXP, u),
                        pool.call(Primitive.EXP, pool.negate(size)));
            case SINH, COSH ->
                pool.near(
                        pool.half(pool.times(primitive == Primitive.SINH ? sign : 1, pool.call(Primitive.EXP, size))),
                        decay);
            case LOG1P -> pool.near(pool.call(Primitive.LOG, u), inverse);
            case ASINH, ACOSH ->
                sign < 0 && primitive == Primitive.ACOSH
                        ? call
                        : pool.near(
                                pool.times(
                                        sign,
                                        pool.add(pool.call(Primitive.LOG, size), pool.constant(Logarithms.log(two)))),
                                pool.power(u, -2));
            default -> call;
        };
        if (primitive == Primitive.ERFC && seed.guess(u) > ERFC_UNDERFLOWS) {
            return pool.multiply(
                    pool.call(Primitive.EXP, pool.negate(pool.power(u, 2))), pool.call(Primitive.ERFCX, u));
        }
        if (simpler.equals(call) || !isNegligible(simpler.operand(1))) {
            return call;
        }
        conditions.add(Condition.positive(size));
        return simpler;
    }

    /** The gamma family: a recurrence that takes out the pole at zero, or Stirling's series (DLMF 5.5 and 5.11). */
    Term ofOpaque(Term call) {
        if (!call.isOpaque()) {
            return call;
        }
        Analytic f = call.function().analytic();
        boolean gamma = f.equals(GammaRules.GAMMA);
        boolean reciprocal = f.equals(GammaRules.RECIPROCAL);
        boolean digamma = f.equals(GammaRules.DIGAMMA);
        Term u = call.operand(0);
        int sign = seed.of(u).map(Reach::sign).orElse(0);
        if (sign == 0 || !(gamma || reciprocal || digamma || f.equals(GammaRules.LOG_GAMMA))) {
            return call;
        }
        if (Math.abs(seed.guess(u)) < 0.25 && !reciprocal) {
            Term shifted = pool.call(f, pool.add(u, pool.constant(1)));
            if (gamma || digamma) {
                return gamma ? pool.divide(shifted, u) : pool.subtract(shifted, pool.power(u, -1));
            }
            conditions.add(Condition.positive(pool.times(sign, u)));
            return pool.subtract(shifted, pool.call(Primitive.LOG, pool.times(sign, u)));
        }
        if (seed.guess(u) < STIRLING) {
            return call;
        }
        Term series = stirling(u, digamma);
        return gamma || reciprocal ? pool.call(Primitive.EXP, pool.times(gamma ? 1 : -1, series)) : series;
    }

    /** For positive arguments, the error is below the first term left out. */
    private Term stirling(Term u, boolean derivative) {
        List<Real> terms = new ArrayList<>();
        do {
            int k = terms.size() + 1;
            terms.add(Real.of(BernoulliTerms.even(k, TermPool.PRECISION))
                    .divide(derivative ? -2L * k : 2L * k * (2L * k - 1)));
        } while (terms.size() < STIRLING
                && Math.abs(terms.get(terms.size() - 1).toDouble())
                        > negligible * StrictMath.pow(STIRLING, 2.0 * terms.size()));
        Term step = pool.power(u, -2);
        Term first = derivative ? step : pool.power(u, -1);
        Term tail = pool.constant(0);
        for (int k = terms.size() - 2; k >= 0; k--) {
            tail = pool.add(pool.multiply(tail, step), pool.constant(terms.get(k)));
        }
        Term log = pool.call(Primitive.LOG, u);
        Real half = TermPool.number(1).divide(2);
        Term main = derivative
                ? pool.subtract(log, pool.times(half, pool.power(u, -1)))
                : pool.add(
                        pool.multiply(pool.subtract(u, pool.constant(half)), pool.subtract(log, pool.constant(1))),
                        pool.constant(Logarithms.log(Real.pi(TermPool.PRECISION).multiply(2))
                                .subtract(1)
                                .divide(2)));
        Term standIn = pool.add(main, pool.multiply(tail, first));
        Term omitted = pool.multiply(pool.times(terms.get(terms.size() - 1), first), step, terms.size() - 1L);
        return pool.near(standIn, pool.divide(omitted, standIn));
    }
}
