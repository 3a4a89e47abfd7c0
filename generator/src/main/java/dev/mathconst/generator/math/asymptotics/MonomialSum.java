package dev.mathconst.generator.math.asymptotics;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Real;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A sum of monomials with coefficients. A coefficient that is a ball stands for any function of t whose values lie in
 * it, so a remainder is a term like the others.
 */
public final class MonomialSum {
    static final MonomialSum ZERO = new MonomialSum(new TreeMap<>());

    /** Longer fractions become balls: only the first few terms ever need to cancel exactly. */
    private static final int EXACT_BITS = 256;

    private final NavigableMap<Monomial, Real> terms;

    private MonomialSum(NavigableMap<Monomial, Real> terms) {
        terms.values().removeIf(Real::isZero);
        this.terms = terms;
    }

    public static MonomialSum of(Monomial monomial, Real coefficient) {
        return new MonomialSum(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    public static MonomialSum of(Real constant) {
        return of(Monomial.ONE, constant);
    }

    /** The terms, largest first. */
    public NavigableMap<Monomial, Real> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The largest monomial of a sum that is not zero. */
    public Monomial lead() {
        return terms.firstKey();
    }

    public MonomialSum add(MonomialSum other) {
        TreeMap<Monomial, Real> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Real::add));
        return new MonomialSum(sum);
    }

    MonomialSum negate() {
        return map(Real::negate);
    }

    MonomialSum multiply(Real factor) {
        return map(coefficient -> product(coefficient, factor));
    }

    public MonomialSum multiply(Monomial factor) {
        TreeMap<Monomial, Real> product = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> product.put(monomial.multiply(factor), coefficient));
        return new MonomialSum(product);
    }

    /** The whole product. */
    MonomialSum multiply(MonomialSum other) {
        TreeMap<Monomial, Real> sum = new TreeMap<>();
        terms.forEach((left, a) -> {
            Budget.check();
            other.terms.forEach((right, b) -> sum.merge(left.multiply(right), product(a, b), Real::add));
        });
        return new MonomialSum(sum);
    }

    private static Real product(Real a, Real b) {
        Real product = a.multiply(b);
        return product.storedBits() > EXACT_BITS ? Real.of(product.ball()) : product;
    }

    /** The sum with each coefficient changed. */
    public MonomialSum map(UnaryOperator<Real> change) {
        TreeMap<Monomial, Real> changed = new TreeMap<>(terms);
        changed.replaceAll((monomial, coefficient) -> change.apply(coefficient));
        return new MonomialSum(changed);
    }

    /** The terms whose monomials pass a test. */
    MonomialSum only(Predicate<Monomial> test) {
        TreeMap<Monomial, Real> kept = new TreeMap<>(terms);
        kept.keySet().removeIf(test.negate());
        return new MonomialSum(kept);
    }

    /** The derivative by 1/t, which is right only if the coefficients are constants. */
    public MonomialSum slopeAtInfinity() {
        TreeMap<Monomial, Real> slope = new TreeMap<>();
        terms.forEach((m, c) -> {
            slope.merge(m.multiply(Monomial.of(1, 0)), c.multiply(m.power().negate()), Real::add);
            slope.merge(m.multiply(Monomial.of(1, -1)), c.multiply(m.logs()), Real::add);
        });
        return new MonomialSum(slope);
    }
}
