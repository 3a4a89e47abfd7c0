package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes terms in a normal form: sums and products are flattened and sorted, like parts are collected, and a sign is taken
 * out of an odd or even function. That may fill a removable singularity. It never loses a part that limits the domain.
 */
final class TermPool {
    /** The bits to which constants are known. */
    static final int PRECISION = 384;

    /** Constants that are not exact count as one if they agree to this many bits. */
    private static final int KEY_BITS = 320;

    private static final Comparator<Term> BY_AGE = Comparator.comparingInt(term -> term.id);

    /** A constant plus multiples of terms. */
    record Sum(Real constant, SortedMap<Term, Real> terms) {}

    /** A constant times powers of terms, over powers of terms. */
    record Product(Real coefficient, SortedMap<Term, Long> above, SortedMap<Term, Long> below) {
        /** Every factor, with a negative power if it is below. */
        List<Map.Entry<Term, Long>> factors() {
            List<Map.Entry<Term, Long>> all = new ArrayList<>(above.entrySet());
            below.forEach((factor, power) -> all.add(Map.entry(factor, -power)));
            return all;
        }
    }

    private final Map<List<Object>, Term> made = new HashMap<>();
    private final Map<Term, Sum> sums = new HashMap<>();
    private final Map<Term, Product> products = new HashMap<>();
    private final Map<Object, Unary> functions = new HashMap<>();

    private boolean readInexact;

    final Term x;

    TermPool(FloatType type) {
        x = node(Term.Kind.X, List.of(), type, type);
    }

    private Term node(Term.Kind kind, Term... operands) {
        return node(kind, List.of(operands), "", null);
    }

    private Term node(Term.Kind kind, List<Term> operands, Object key, @Nullable Object detail) {
        return made.computeIfAbsent(
                List.of(kind, operands, key), absent -> new Term(made.size(), kind, operands, detail));
    }

    static Real number(long value) {
        return Real.of(value, PRECISION);
    }

    private static Object key(Real value) {
        Rational exact = value.exact();
        Rational turns = value.piMultiple();
        if (exact != null || turns != null) {
            return exact != null ? exact : List.of(Objects.requireNonNull(turns));
        }
        Ball ball = value.ball();
        boolean negative = ball.mantissa().signum() < 0;
        Ball size = (negative ? ball.negate() : ball).withPrecision(KEY_BITS);
        return List.of(negative, size.mantissa(), size.exponent());
    }

    Term constant(Real value) {
        return node(Term.Kind.CONSTANT, List.of(), key(value), value.withPrecision(PRECISION));
    }

    /** A constant of the user's formula. */
    Term read(Real value) {
        readInexact |= value.exact() == null && value.piMultiple() == null;
        return constant(value);
    }

    /** Whether the formula has a constant that is known by its digits alone. */
    boolean readInexactConstant() {
        return readInexact;
    }

    Term constant(long value) {
        return constant(number(value));
    }

    Term add(Term a, Term b) {
        return add(List.of(a, b));
    }

    Term subtract(Term a, Term b) {
        return add(a, negate(b));
    }

    Term negate(Term a) {
        return times(number(-1), a);
    }

    Term times(Real factor, Term a) {
        return multiply(constant(factor), a);
    }

    Term times(long factor, Term a) {
        return times(number(factor), a);
    }

    Term half(Term a) {
        return divide(a, constant(2));
    }

    Term add(List<Term> addends) {
        Real constant = number(0);
        SortedMap<Term, Real> terms = new TreeMap<>(BY_AGE);
        for (Term addend : addends) {
            Sum sum = asSum(addend);
            constant = constant.add(sum.constant);
            sum.terms.forEach((term, factor) -> terms.merge(term, factor, TermPool::collect));
        }
        Term result = null;
        for (Map.Entry<Term, Real> entry : terms.entrySet()) {
            if (!entry.getValue().isZero() || entry.getKey().partial) {
                Term part = times(entry.getValue(), entry.getKey());
                // The constant joins the simplest term first, as that sum is the most likely to be exact.
                result = result != null
                        ? node(Term.Kind.ADD, result, part)
                        : constant.isZero() ? part : node(Term.Kind.ADD, part, constant(constant));
            }
        }
        return result == null ? constant(constant) : result;
    }

    private static Real collect(Real a, Real b) {
        return key(a).equals(key(b.negate())) ? number(0) : a.add(b);
    }

    Sum asSum(Term term) {
        Sum known = sums.get(term);
        if (known == null) {
            SortedMap<Term, Real> terms = new TreeMap<>(BY_AGE);
            Real constant = term.isConstant() ? term.constant() : number(0);
            if (term.kind == Term.Kind.ADD) {
                for (Term operand : term.operands) {
                    constant = constant.add(asSum(operand).constant);
                    terms.putAll(asSum(operand).terms);
                }
            } else if (!term.isConstant()) {
                terms.put(withoutCoefficient(term), asProduct(term).coefficient);
            }
            known = new Sum(constant, terms);
            sums.put(term, known);
        }
        return known;
    }

    Term withoutCoefficient(Term term) {
        return build(number(1), asProduct(term).above, asProduct(term).below);
    }

    /** The addends of a term, with its constant first unless that is zero. */
    List<Term> addends(Term term) {
        Sum sum = asSum(term);
        List<Term> all = new ArrayList<>(sum.constant.isZero() ? List.of() : List.of(constant(sum.constant)));
        sum.terms.forEach((part, factor) -> all.add(times(factor, part)));
        return all;
    }

    /** A multiple of a term, with the factor taken into each sum. */
    Term spread(Real factor, Term term) {
        Sum sum = asSum(term);
        List<Term> all = new ArrayList<>(List.of(constant(sum.constant.multiply(factor))));
        sum.terms.forEach((part, own) -> all.add(
                part.kind == Term.Kind.ADD ? spread(factor.multiply(own), part) : times(factor.multiply(own), part)));
        return add(all);
    }

    /** Whether the first part of a term that varies has a negative factor. */
    boolean leadsNegative(Term term) {
        SortedMap<Term, Real> terms = asSum(term).terms;
        return !terms.isEmpty() && terms.values().iterator().next().ball().isNegative();
    }

    private Term scaledSum(Real factor, Term sum) {
        return add(addends(sum).stream().map(addend -> times(factor, addend)).toList());
    }

    Product asProduct(Term term) {
        Product known = products.get(term);
        if (known == null) {
            if (term.kind == Term.Kind.MULTIPLY || (term.kind == Term.Kind.DIVIDE && !isZero(term.operand(1)))) {
                known = merged(
                        asProduct(term.operand(0)), asProduct(term.operand(1)), term.kind == Term.Kind.DIVIDE ? -1 : 1);
            } else {
                boolean flips = term.kind == Term.Kind.ADD && leadsNegative(term);
                SortedMap<Term, Long> above = new TreeMap<>(BY_AGE);
                if (!term.isConstant()) {
                    above.put(flips ? scaledSum(number(-1), term) : term, 1L);
                }
                known = new Product(
                        term.isConstant() ? term.constant() : number(flips ? -1 : 1), above, new TreeMap<>(BY_AGE));
            }
            products.put(term, known);
        }
        return known;
    }

    private boolean isZero(Term term) {
        return asProduct(term).coefficient.ball().containsZero();
    }

    /** {@code a * b^power}. */
    private static Product merged(Product a, Product b, long power) {
        SortedMap<Term, Long> above = new TreeMap<>(a.above);
        SortedMap<Term, Long> below = new TreeMap<>(a.below);
        for (Map.Entry<Term, Long> factor : b.factors()) {
            long count = factor.getValue() * power;
            (count > 0 ? above : below).merge(factor.getKey(), Math.abs(count), Long::sum);
        }
        for (Term factor : List.copyOf(above.keySet())) {
            long top = above.getOrDefault(factor, 0L);
            long bottom = below.getOrDefault(factor, 0L);
            boolean limitsDomain = (factor.partial && top == bottom) || (factor.kinked && top > 0 && bottom > 0);
            long shared = Math.min(top, bottom) - (limitsDomain ? 1 : 0);
            above.put(factor, top - shared);
            below.put(factor, bottom - shared);
        }
        above.values().removeIf(count -> count == 0);
        below.values().removeIf(count -> count == 0);
        return new Product(a.coefficient.multiply(b.coefficient.pow(power)), above, below);
    }

    Term multiply(Term a, Term b) {
        return multiply(a, b, 1);
    }

    Term divide(Term a, Term b) {
        return multiply(a, b, -1);
    }

    Term power(Term base, long power) {
        return multiply(constant(1), base, power);
    }

    /** {@code a * b^power}. */
    Term multiply(Term a, Term b, long power) {
        if (power == 0) {
            return add(a, times(0, b));
        }
        if (power < 0 && isZero(b)) {
            return node(Term.Kind.DIVIDE, a, b);
        }
        Product product = merged(asProduct(a), asProduct(b), power);
        return build(product.coefficient, product.above, product.below);
    }

    Term build(Real coefficient, SortedMap<Term, Long> above, SortedMap<Term, Long> below) {
        Term top = chain(above);
        Term bottom = chain(below);
        if (coefficient.isZero() && (top == null || !top.partial) && (bottom == null || !bottom.partial)) {
            return constant(0);
        }
        if (top == null) {
            top = constant(coefficient);
        } else if (!coefficient.is(1)) {
            top = top.kind == Term.Kind.ADD && bottom == null && Term.isPowerOfTwo(coefficient)
                    ? scaledSum(coefficient, top)
                    : scaledChain(constant(coefficient), top);
        }
        return bottom == null ? top : node(Term.Kind.DIVIDE, top, bottom);
    }

    /** The constant goes to the simplest factor, so that the last operation is one that has to round anyway. */
    private Term scaledChain(Term coefficient, Term chain) {
        return chain.kind == Term.Kind.MULTIPLY && !chain.operand(0).equals(chain.operand(1))
                ? node(Term.Kind.MULTIPLY, scaledChain(coefficient, chain.operand(0)), chain.operand(1))
                : node(Term.Kind.MULTIPLY, coefficient, chain);
    }

    private @Nullable Term chain(SortedMap<Term, Long> factors) {
        Term result = null;
        for (Map.Entry<Term, Long> factor : factors.entrySet()) {
            Term power = factor.getKey();
            for (long bit = Long.highestOneBit(factor.getValue()) >> 1; bit != 0; bit >>= 1) {
                power = node(Term.Kind.MULTIPLY, power, power);
                power = (factor.getValue() & bit) == 0 ? power : node(Term.Kind.MULTIPLY, factor.getKey(), power);
            }
            result = result == null ? power : node(Term.Kind.MULTIPLY, result, power);
        }
        return result;
    }

    Unary function(Primitive primitive) {
        return functions.computeIfAbsent(primitive, absent -> Unary.of(primitive));
    }

    /** A function that is no primitive. Powers with one exponent are one function. */
    Unary function(Analytic analytic) {
        Unary function = Unary.of(analytic);
        Real exponent = function.exponent();
        Object key = exponent == null ? analytic : List.of(key(exponent), function.parity());
        return functions.computeIfAbsent(key, absent -> function);
    }

    Term call(Primitive primitive, Term argument) {
        return call(function(primitive), argument);
    }

    Term call(Analytic analytic, Term argument) {
        return call(function(analytic), argument);
    }

    Term call(Unary function, Term argument) {
        Optional<Real> value = argument.isConstant() ? function.at(argument.constant()) : Optional.empty();
        if (value.isPresent()) {
            return constant(value.get());
        }
        if (function.parity() != Symmetry.NONE && leadsNegative(argument)) {
            return times(function.parity() == Symmetry.ODD ? -1 : 1, call(function, negate(argument)));
        }
        return node(Term.Kind.CALL, List.of(argument), function, function);
    }

    Term choice(Term test, Term negative, Term zero, Term positive) {
        return leadsNegative(test)
                ? node(Term.Kind.CHOICE, negate(test), positive, zero, negative)
                : node(Term.Kind.CHOICE, test, negative, zero, positive);
    }

    Term near(Term standIn, Term remainder) {
        return node(Term.Kind.NEAR, standIn, remainder);
    }

    Term pieces(Substitute substitute) {
        return node(Term.Kind.PIECES, List.of(), substitute, substitute);
    }

    /** The same kind of term, on what a rule makes of its addends, its factors or its operands. */
    Term mapped(Term term, UnaryOperator<Term> rule) {
        return switch (term.kind) {
            case X, CONSTANT, PIECES -> term;
            case ADD -> add(addends(term).stream().map(rule).toList());
            case MULTIPLY, DIVIDE -> {
                Product product = asProduct(term);
                if (product.above.containsKey(term)) {
                    yield term;
                }
                Term result = constant(product.coefficient);
                for (Map.Entry<Term, Long> factor : product.factors()) {
                    result = multiply(result, rule.apply(factor.getKey()), factor.getValue());
                }
                yield result;
            }
            case CALL -> call(term.function(), rule.apply(term.operand(0)));
            case CHOICE -> {
                List<Term> parts = term.operands.stream().map(rule).toList();
                yield choice(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
            }
            case NEAR -> near(rule.apply(term.operand(0)), term.operand(1));
        };
    }

    /**
     * Rewrites a term from the top down, each part once. The rule is given a part, and the way to rewrite others.
     */
    Term rewritten(Term term, BiFunction<Term, UnaryOperator<Term>, Term> rule) {
        Map<Term, Term> done = new HashMap<>();
        return new UnaryOperator<Term>() {
            @Override
            public Term apply(Term part) {
                Term image = done.get(part);
                if (image == null) {
                    Budget.check();
                    image = rule.apply(part, this);
                    done.put(part, image);
                }
                return image;
            }
        }.apply(term);
    }

    /** The term with one part in place of another. */
    Term replaced(Term term, Term old, Term replacement) {
        return rewritten(term, (part, inner) -> part.equals(old) ? replacement : mapped(part, inner));
    }
}
