package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;

/** A closed interval whose ends may be irrational. */
record Interval(Real from, Real to) {
    Interval {
        if (from.compare(to) >= 0) {
            throw new MathException("the interval must rise, but runs from " + from + " to " + to);
        }
    }

    /** The cell that holds the interval, and beyond it no more than the uncertainty of its ends. */
    Cell cover() {
        Rational low = from.exact();
        Rational high = to.exact();
        return Cell.whole(
                low != null ? low : from.ball().lower().toRational(),
                high != null ? high : to.ball().upper().toRational());
    }

    /** Whether {@code x} is certainly inside. */
    boolean holds(Rational x) {
        return !offset(x, from).lower().isNegative() && !offset(x, to).upper().isPositive();
    }

    private static Ball offset(Rational x, Real end) {
        return Real.of(x, end.precision()).subtract(end).ball();
    }
}
