package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A function on a cell: a polynomial in t, and a bound on what it leaves out for t from -1 to 1. Nothing is left out at
 * t = 0, and the bound shrinks with the cell.
 */
record CellSeries(List<Ball> terms, Magnitude tail) {
    private static final int MOST_TERMS = 9;

    /** The polynomial, lowest power first, at {@code center + radius t}. */
    static CellSeries of(List<Ball> polynomial, Ball center, Ball radius) {
        List<Ball> shifted = PolynomialArithmetic.shifted(Ring.balls(center.precision()), polynomial, center);
        List<Ball> terms = new ArrayList<>();
        Magnitude tail = Magnitude.ZERO;
        Ball power = Ball.of(1, center.precision());
        for (int k = 0; k < shifted.size(); k++) {
            Ball term = shifted.get(k).multiply(power);
            if (k < MOST_TERMS) {
                terms.add(term);
            } else {
                tail = tail.add(term.upperBound());
            }
            power = power.multiply(radius);
        }
        return new CellSeries(terms, tail);
    }

    static CellSeries constant(Ball value) {
        return new CellSeries(List.of(value), Magnitude.ZERO);
    }

    Ball atCenter() {
        return terms.get(0);
    }

    /** How far the function can be from its value at the centre. */
    Magnitude variation() {
        return terms.stream().skip(1).map(Ball::upperBound).reduce(tail, Magnitude::add);
    }

    CellSeries add(CellSeries other) {
        return new CellSeries(
                PolynomialArithmetic.add(Ring.balls(atCenter().precision()), terms, other.terms), tail.add(other.tail));
    }

    CellSeries multiply(CellSeries other) {
        Ball[] product = new Ball[Math.min(MOST_TERMS, terms.size() + other.terms.size() - 1)];
        Arrays.fill(product, Ball.of(0, atCenter().precision()));
        Magnitude dropped = tail.multiply(other.size()).add(other.tail.multiply(size()));
        for (int j = 0; j < terms.size(); j++) {
            for (int k = 0; k < other.terms.size(); k++) {
                if (j + k < product.length) {
                    product[j + k] = product[j + k].add(terms.get(j).multiply(other.terms.get(k)));
                } else {
                    dropped = dropped.add(terms.get(j)
                            .upperBound()
                            .multiply(other.terms.get(k).upperBound()));
                }
            }
        }
        return new CellSeries(List.of(product), dropped);
    }

    private Magnitude size() {
        return atCenter().upperBound().add(variation());
    }
}
