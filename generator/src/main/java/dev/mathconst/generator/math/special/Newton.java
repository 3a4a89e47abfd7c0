package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.UndecidedException;
import java.util.function.Function;

/**
 * The zero of an increasing function that is convex or concave, so that Newton's method converges from anywhere. The
 * precision doubles as it goes, and a change of sign proves the result.
 */
public final class Newton {
    private static final int LEAST_BITS = 128;
    private static final int STEP_LIMIT = 200;

    /** A function's value and slope at a point, at the precision of that point. */
    public record Tangent(Ball value, Ball slope) {}

    private Newton() {}

    public static Ball zero(Function<Ball, Tangent> function, Ball start, int precision) {
        int bits = precision + Sizes.GUARD;
        Ball x = approach(function, start, bits);
        Tangent tangent = function.apply(x);
        Ball reach = Ball.of(
                tangent.value
                        .divide(tangent.slope)
                        .upperBound()
                        .scaleByTwo(2)
                        .add(x.upperBound().scaleByTwo(4L - bits)),
                bits);
        Ball low = x.subtract(reach).midpoint();
        Ball high = x.add(reach).midpoint();
        if (!function.apply(low).value.isNegative()
                || !function.apply(high).value.isPositive()) {
            throw undecided();
        }
        return Ball.hull(low, high).withPrecision(precision);
    }

    /** It stops at a step so small that the next would not show, or where the value is lost in its own radius. */
    private static Ball approach(Function<Ball, Tangent> function, Ball start, int bits) {
        Ball x = (bits > LEAST_BITS ? approach(function, start, bits / 2 + 24) : start)
                .withPrecision(bits)
                .midpoint();
        for (int k = 0; k < STEP_LIMIT; k++) {
            Budget.check();
            Tangent tangent = function.apply(x);
            if (tangent.value.containsZero()) {
                return x;
            }
            Ball step = tangent.value.midpoint().divide(tangent.slope.midpoint());
            x = x.subtract(step).withPrecision(bits).midpoint();
            if (step.midpointTop() < x.midpointTop() - bits / 2 - 8) {
                return x;
            }
        }
        throw undecided();
    }

    private static UndecidedException undecided() {
        return new UndecidedException("the value of an inverse function could not be enclosed");
    }
}
