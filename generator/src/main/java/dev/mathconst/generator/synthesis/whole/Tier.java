package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.synthesis.primitive.Arithmetic;
import dev.mathconst.generator.synthesis.program.MachineType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of arithmetic for a region. The cheaper ones are tried first.
 *
 * @param pairs whether a number may be carried in two parts
 * @param primitives the relative error that a primitive is expected to reach
 */
record Tier(MachineType type, Exponent exponent, boolean pairs, double primitives) {
    /** What is done about very large and very small numbers. */
    enum Exponent {
        /** There are none. */
        PLAIN,
        /** Their exponents are kept apart, and the result does not overflow. */
        APART,
        /** Likewise, but the result overflows at some arguments and not at others. */
        OVERFLOWING
    }

    /** The usual tiers. */
    static List<Tier> usual(Tolerance tolerance) {
        double error = tolerance.typical() / 8;
        List<Tier> tiers = new ArrayList<>();
        if (tolerance.allowsFloats()) {
            tiers.add(new Tier(MachineType.FLOAT, Exponent.PLAIN, true, error));
            tiers.add(new Tier(MachineType.FLOAT, Exponent.APART, true, error));
        }
        for (Exponent exponent : Exponent.values()) {
            tiers.add(new Tier(MachineType.DOUBLE, exponent, tolerance.type() == FloatType.DOUBLE, error));
        }
        return tiers;
    }

    /** The tiers for a formula that magnifies the errors of its parts a thousandfold. */
    static List<Tier> fine(Tolerance tolerance) {
        return Stream.of(Exponent.values())
                .map(exponent ->
                        new Tier(MachineType.DOUBLE, exponent, true, Math.max(0x1p-67, tolerance.typical() * 0x1p-16)))
                .toList();
    }

    Arithmetic arithmetic(boolean fused) {
        return new Arithmetic(type, fused);
    }

    boolean scales() {
        return exponent != Exponent.PLAIN;
    }

    /** Whether one number of this arithmetic holds the term without error, barring underflow. */
    boolean holds(Term term) {
        if (term.isConstant()) {
            Rational exact = term.constant().exact();
            double nearest = exact == null ? Double.NaN : type.format().round(exact);
            return Double.isFinite(nearest) && Rational.ofDouble(nearest).equals(exact);
        }
        return term.digits <= type.format().bits();
    }
}
