package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.linear.Field;
import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial in the distance t from some point, with balls for coefficients. At each t of a cell, some choice from
 * the balls gives the value of the function that it stands for. A Lagrange remainder is just its last coefficient, so
 * a zero at the point can be divided out (the relative remainder of Chevillard, Harrison, Joldes and Lauter, 2011).
 */
record TaylorModel(List<Real> terms) {
    /** The polynomial with these coefficients, in powers of its argument minus {@code offset}. */
    static TaylorModel shifted(List<Real> coefficients, Real offset) {
        return new TaylorModel(PolynomialArithmetic.shifted(Field.reals(offset.precision()), coefficients, offset));
    }

    int length() {
        return terms.size();
    }

    private Field<Real> numbers() {
        return Field.reals(terms.get(0).precision());
    }

    TaylorModel negate() {
        return new TaylorModel(terms.stream().map(Real::negate).toList());
    }

    TaylorModel subtract(TaylorModel other) {
        return new TaylorModel(PolynomialArithmetic.subtract(numbers(), terms, other.terms));
    }

    private Real term(int k) {
        return k < length() ? terms.get(k) : numbers().of(0);
    }

    TaylorModel multiply(TaylorModel other) {
        return new TaylorModel(PolynomialArithmetic.multiply(numbers(), terms, other.terms));
    }

    /** A model that holds wherever one of the two does. */
    TaylorModel hull(TaylorModel other) {
        return new TaylorModel(IntStream.range(0, Math.max(length(), other.length()))
                .mapToObj(k -> hull(term(k), other.term(k)))
                .toList());
    }

    /** A model that also allows this value where t is zero. */
    TaylorModel orAtCenter(Real value) {
        List<Real> wider = new ArrayList<>(terms);
        wider.set(0, hull(terms.get(0), value));
        return new TaylorModel(wider);
    }

    private static Real hull(Real a, Real b) {
        return a.subtract(b).isZero() ? a : Real.of(Ball.hull(a.ball(), b.ball()));
    }

    /** How many leading coefficients are exactly zero. */
    int zeros() {
        return (int) terms.stream().takeWhile(Real::isZero).count();
    }

    boolean isZero() {
        return zeros() == length();
    }

    /** This times t to a power; a negative one must not be beyond {@link #zeros}. */
    TaylorModel timesPower(int power) {
        List<Real> moved = new ArrayList<>(Collections.nCopies(Math.max(power, 0), term(length())));
        moved.addAll(terms.subList(Math.max(-power, 0), length()));
        return new TaylorModel(moved);
    }
}
