package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Encloses a monotone function from its values at exact points, where any precision can be had. */
final class ExactEnds {
    private ExactEnds() {}

    /** Whether more bits make every one of these numbers more accurate. */
    static boolean areSharp(Real... values) {
        return Stream.of(values).allMatch(x -> x.exact() != null || x.ball().isExact());
    }

    /** An exact ball as a fraction, so that arithmetic keeps it exact; any other number as it is. */
    static Real asFraction(Real x) {
        Rational exact = x.exact();
        return exact == null ? x : Real.of(exact, x.precision());
    }

    /** The image of x. The function sees only exact arguments. */
    static Real image(Real x, UnaryOperator<Real> function) {
        return areSharp(x)
                ? function.apply(end(x, false))
                : hull(function.apply(end(x, false)), function.apply(end(x, true)));
    }

    /** The lower or upper end of x, as a fraction unless its exponent is huge. */
    static Real end(Real x, boolean upper) {
        return asFraction(
                areSharp(x) ? x : Real.of(upper ? x.ball().upper() : x.ball().lower()));
    }

    /** Refuses a ball that reaches below 0, since it is how far an argument lies within its domain. */
    static void requireWithin(Real margin, String function, String argument, String domain) {
        if (margin.ball().lower().isNegative()) {
            throw new UndecidedException(function + ": " + argument + " cannot be told from a value outside " + domain);
        }
    }

    static Real hull(Real a, Real b) {
        return Real.of(Ball.hull(a.ball(), b.ball()));
    }
}
