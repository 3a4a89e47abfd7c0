package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.ArrayList;
import java.util.List;

/** {@code sin(x)/x}, with its derivatives enclosed across 0. */
public final class Sinc {
    public static final Analytic SINC = new Analytic(
                    "sinc", x -> expand(x, 1).get(0), s -> s.substituteInto(expand(s.get(0), s.length())))
            .with(new Analytic.Bounded(bits -> Real.of(1, bits)));

    private Sinc() {}

    private static Series expand(Real x, int length) {
        Ball ball = x.ball();
        int precision = x.precision();
        if (x.isZero()) {
            return quotient(x, length + 1);
        }
        if (ball.lowerBound().toDouble() > length || (length == 1 && ball.accurateBits() > 32)) {
            return quotient(x, length);
        }
        if (x.piMultiple() != null && ball.midpointTop() > 0) {
            // The sine may be exactly zero here, and a proof of a relative error needs to see that.
            int bits = Sizes.allowing(precision, length * Sizes.LOG2_E * StrictMath.log(length));
            return TaylorRules.withPrecision(quotient(x.withPrecision(bits), length), precision);
        }
        // Near 0 each step of the division cancels, so it is done at the midpoint with more bits. The n-th derivative
        // is the mean of t^n cos(x t + n pi/2) over 0 < t < 1, hence at most 1/(n + 1), which bounds the change.
        boolean tiny = ball.midpointTop() < -precision;
        double loss = tiny ? 0 : length * (Sizes.LOG2_E * StrictMath.log(length) - Math.min(0, ball.midpointLog2()));
        Series center = tiny
                ? quotient(Real.of(0, precision), length + 1)
                : quotient(Real.of(ball.midpoint().withPrecision(Sizes.allowing(precision, loss))), length);
        List<Real> coefficients = new ArrayList<>();
        Magnitude reach = tiny ? ball.upperBound() : ball.radius();
        for (int k = 0; k < length; k++) {
            Ball coefficient = center.get(k).withPrecision(precision).ball();
            coefficients.add(Real.of(coefficient.widen(reach.divide(Magnitude.of(k + 2L, 0)))));
            reach = reach.divide(Magnitude.of(k + 1L, 0));
        }
        return Series.of(length, coefficients::get);
    }

    private static Series quotient(Real x, int length) {
        Series variable = Series.variable(x, length);
        return variable.sin().divide(variable);
    }
}
