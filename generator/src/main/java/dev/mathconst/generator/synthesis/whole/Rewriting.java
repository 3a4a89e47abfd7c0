package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shapes that suit one argument, by rules for single nodes. The values there only choose the rules: how far a
 * shape serves is proven later.
 */
final class Rewriting {
    /** A sum cancels if it is below this part of its largest addend. */
    private static final double CANCELS = 0.3;

    /** Up to here, the tails of the normal distribution have a primitive of their own. */
    static final double NORMAL_REACH = 39.5;

    private static final int MOST_STAGES = 6;
    private static final int MOST_JOINS = 12;

    private final TermPool pool;
    private final Identities identities;
    private final Enclosures seed;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Term> stages = new ArrayList<>();
    private final Set<Shape> shapes = new LinkedHashSet<>();
    private int joins;

    private Rewriting(TermPool pool, Wide x) {
        this.pool = pool;
        this.identities = new Identities(pool);
        this.seed = new Enclosures(Reach.of(x));
    }

    /**
     * From the nearest to the formula to the furthest; none if a branch cannot be chosen.
     *
     * @param negligible the relative size below which something may be left out; zero to leave out nothing
     */
    static List<Shape> at(Wide x, Term root, TermPool pool, double negligible) {
        return new Rewriting(pool, x).run(root, negligible);
    }

    /** The shapes of a seed that equal the function on a cell to far more than a double's digits, the simplest first. */
    static List<Shape> close(Wide seed, Enclosures cell, Term root, TermPool pool) {
        List<Shape> shapes = new ArrayList<>(at(seed, root, pool, 0x1p-110));
        Collections.reverse(shapes);
        shapes.removeIf(shape -> shape.valuesOn(cell)
                .filter(drift -> drift.relative() < 0x1p-100)
                .isEmpty());
        return shapes;
    }

    /** The shape in which to look for parts that polynomials can replace. Its branches must be known to be chosen. */
    static Shape forPolynomials(Wide x, Term root, TermPool pool, double negligible) {
        Rewriting rewriting = new Rewriting(pool, x);
        Term term = pool.rewritten(pool.rewritten(root, rewriting::resolved), rewriting::relieved);
        return rewriting.shape(rewriting.stage(
                term, new Asymptotes(pool, rewriting.seed, rewriting.conditions, negligible)::ofOpaque));
    }

    private List<Shape> run(Term root, double negligible) {
        Term term = pool.rewritten(root, this::resolved);
        if (term.parts().stream().anyMatch(part -> part.kind == Term.Kind.CHOICE)) {
            return List.of();
        }
        keep(term);
        term = keep(pool.rewritten(term, this::relieved));
        if (negligible > 0) {
            Asymptotes asymptotes = new Asymptotes(pool, seed, conditions, negligible);
            term = keep(stage(term, asymptotes::ofOpaque));
            for (int k = 0; k < MOST_STAGES; k++) {
                term = keep(pool.rewritten(stage(term, asymptotes::of), this::relieved));
            }
        }
        return List.copyOf(shapes);
    }

    private Term keep(Term term) {
        shapes.add(shape(term));
        return term;
    }

    private Shape shape(Term term) {
        return new Shape(
                pool.rewritten(term, this::withNormalTails),
                conditions.stream().distinct().toList(),
                List.copyOf(stages));
    }

    /** That primitive spares erfc a rounded argument, where the argument is a short number over the root of 2. */
    private Term withNormalTails(Term part, UnaryOperator<Term> inner) {
        Term term = pool.mapped(part, inner);
        if (term.calls(Primitive.ERFC)) {
            Real factor = pool.asProduct(term.operand(0)).coefficient();
            Real scaled = factor.multiply(Powers.sqrt(TermPool.number(2)));
            double nearest = (float) scaled.toDouble();
            if (Double.isFinite(nearest) && nearest != 0) {
                Real whole = Real.of(Rational.ofDouble(nearest), TermPool.PRECISION);
                Term u = pool.times(whole, pool.withoutCoefficient(term.operand(0)));
                if (scaled.subtract(whole).ball().containsZero() && seed.guess(u) < NORMAL_REACH) {
                    return pool.call(Primitive.NORMAL_TAILS, u);
                }
            }
        }
        return term;
    }

    private Term stage(Term term, UnaryOperator<Term> rule) {
        Term marked = pool.rewritten(term, (part, inner) -> rule.apply(pool.mapped(part, inner)));
        if (marked.parts().stream().anyMatch(part -> part.kind == Term.Kind.NEAR)) {
            stages.add(marked);
        }
        return pool.rewritten(
                marked,
                (part, inner) -> part.kind == Term.Kind.NEAR ? inner.apply(part.operand(0)) : pool.mapped(part, inner));
    }

    /** Takes the branch of the seed, and the level of a step function. */
    private Term resolved(Term part, UnaryOperator<Term> inner) {
        if (part.kind == Term.Kind.CHOICE) {
            Term test = inner.apply(part.operand(0));
            Optional<Reach> value = seed.of(test).filter(signs -> signs.sign() != 0 || signs.isZero());
            if (value.isEmpty()) {
                return seed.isUndefined(test) ? test : part;
            }
            Term branch = part.operand(2 + value.get().sign());
            conditions.add(new Condition(
                    test,
                    branch.equals(part.operand(1)),
                    branch.equals(part.operand(2)),
                    branch.equals(part.operand(3))));
            return inner.apply(branch);
        }
        Term term = pool.mapped(part, inner);
        if (term.kind == Term.Kind.CALL && term.function().isStepwise()) {
            Optional<Reach> level = seed.of(term).filter(Reach::isPoint);
            if (level.isPresent()) {
                Term constant = pool.constant(Real.of(level.get().low().toBall(TermPool.PRECISION)));
                conditions.add(new Condition(pool.subtract(term, constant), false, true, false));
                return constant;
            }
        }
        return term;
    }

    private Term relieved(Term part, UnaryOperator<Term> inner) {
        Term term = pool.mapped(part, inner);
        if (term.kind == Term.Kind.ADD) {
            Term joined = joined(term);
            return joined == null ? term : inner.apply(joined);
        }
        if (term.kind != Term.Kind.CALL) {
            return term;
        }
        Term u = term.operand(0);
        int sign = seed.of(u).map(Reach::sign).orElse(0);
        if (term.function().isAbs() && sign != 0) {
            conditions.add(new Condition(u, sign < 0, true, sign > 0));
            return pool.times(sign, u);
        }
        if (term.calls(Primitive.LOG1P) && !u.equals(pool.x) && seed.guess(u) < CANCELS - 1) {
            return pool.call(Primitive.LOG, inner.apply(identities.withoutLimit(pool.add(u, pool.constant(1)))));
        }
        if (term.function().isLogarithm() && !u.equals(pool.x) && Math.abs(seed.guess(u) - 1) < CANCELS) {
            return identities.logNearOne(term.function(), inner.apply(less(u, 1)));
        }
        return Identities.criticalPoint(term.function(), seed.guess(u), CANCELS)
                .filter(point -> u.digits > FloatType.DOUBLE.bits())
                .map(point -> identities.beside(term.function(), point, inner.apply(less(u, point))))
                .orElse(term);
    }

    private Term less(Term term, int level) {
        return identities.withoutLimit(pool.add(pool.spread(TermPool.number(1), term), pool.constant(-level)));
    }

    /** The sum with its two largest addends joined; null unless it cancels and an identity applies. */
    private @Nullable Term joined(Term sum) {
        List<Term> addends = new ArrayList<>(pool.addends(sum));
        if (joins >= MOST_JOINS
                || seed.of(sum).isEmpty()
                || addends.stream().anyMatch(part -> seed.of(part).isEmpty())) {
            return null;
        }
        addends.sort(
                Comparator.comparing((Term part) -> seed.of(part).orElseThrow().greatest())
                        .reversed());
        Reach largest = seed.of(addends.get(0)).orElseThrow();
        if (addends.size() < 2 || seed.of(sum).orElseThrow().least().over(largest.greatest()) > CANCELS) {
            return null;
        }
        joins++;
        Term joined = identities.joined(addends.get(0), addends.get(1), conditions);
        return joined == null ? null : pool.add(joined, pool.add(addends.subList(2, addends.size())));
    }
}
