package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.FloatType;
import java.util.HashMap;
import java.util.Map;

/** Makes the steps of polynomials. It leaves out absent terms and products with 1, and reuses the variable's powers. */
final class TermBuilder {
    /** The constant zero, which also stands for no term. */
    final Step zero;

    private final Step piece;
    private final boolean fused;
    private final Map<Integer, Step> powers = new HashMap<>();
    private Step variable;
    private boolean substituted;

    /** {@code piece} is the index by which constants that differ from piece to piece are loaded. */
    TermBuilder(Step variable, Step piece, boolean fused) {
        this.variable = variable;
        this.piece = piece;
        this.fused = fused;
        this.zero = variable.constant(0);
    }

    FloatType type() {
        return zero.type().format();
    }

    boolean fused() {
        return fused;
    }

    void substitute(Step value) {
        variable = value;
        substituted = true;
    }

    /** Whether the variable is still the argument itself. */
    boolean isUnshifted() {
        return !substituted;
    }

    /** The variable to a positive power. */
    Step power(int exponent) {
        Step power = exponent == 1 ? variable : powers.get(exponent);
        if (power == null) {
            int half = Integer.highestOneBit(exponent - 1);
            power = power(half).multiply(power(exponent - half)).named(variable.name() + exponent);
            powers.put(exponent, power);
        }
        return power;
    }

    /** A constant, given its value in each piece. */
    Step constant(double... values) {
        return column(fused ? "FUSED_CONSTANTS" : "CONSTANTS", zero, piece, values);
    }

    /** A load of the type of {@code like}, or a constant if all the values are the same. */
    static Step column(String table, Step like, Step index, double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return index.load(table, like.type(), Coefficients.boxed(values));
            }
        }
        return like.constant(values[0] + 0.0);
    }

    Step addPresent(Step a, Step b) {
        return a.is(0) ? b : b.is(0) ? a : a.add(b);
    }

    Step multiply(Step a, Step b) {
        return a.is(1) ? b : a.is(-1) ? b.apply(Operation.NEGATE) : a.multiply(b);
    }

    /** {@code a * b + c}, fused if the program is. */
    Step multiplyAdd(Step a, Step b, Step c) {
        if (a.is(1) || a.is(-1)) {
            return a.is(1) ? b.add(c) : c.subtract(b);
        }
        return fused ? a.apply(Operation.FMA, b, c) : a.multiply(b).add(c);
    }

    Step multiplyAddPresent(Step a, Step b, Step c) {
        return a.is(0) ? c : c.is(0) ? multiply(a, b) : multiplyAdd(a, b, c);
    }

    /** What rounding took from {@code product}, of {@code a} and the variable; zero if a is a power of two. */
    Step productError(Step a, Step product) {
        boolean exact = !a.values().isEmpty();
        for (Number value : a.values()) {
            exact &= Math.abs(value.doubleValue()) == Math.scalb(1.0, Math.getExponent(value.doubleValue()));
        }
        return exact ? zero : product.apply(fused ? Operation.FUSED_TWO_PRODUCT : Operation.TWO_PRODUCT);
    }
}
