package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.special.Sizes;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tail of a sharply peaked {@link Law} over its kernel, in a time that does not grow with the parameters. The density
 * at {@code r (1 + h)} over that at r is a function g with Pearson's equation {@code (1 + h)(1 + bend h) g' = (slope +
 * curve h) g}, where bend is from 0 to 1. Its Taylor series is integrated out to where g is negligible.
 */
record PearsonTail(Ball slope, Ball curve, Ball bend) {
    /**
     * The tail must lie away from the mode. Null if g does not fall off well within its radius of convergence.
     *
     * @param equation the equation, to a number of bits
     */
    static @Nullable Ball integral(Tail tail, IntFunction<PearsonTail> equation, int bits) {
        PearsonTail rough = equation.apply(64);
        // The kernel falls at least as exp(-|slope h| - 0.4 |curve| h^2), which is to reach 2^-bits.
        Ball depth = Ball.of(3L * bits / 4 + 8, 64);
        Ball steepness = rough.slope.add(1).abs();
        Ball spread = steepness
                .square()
                .add(rough.curve.abs().multiply(depth).multiply(8).divide(5));
        Ball rate = steepness.add(spread.abs().upper().sqrt());
        if (rate.toDouble() < 16 * depth.toDouble()) {
            return null;
        }
        Ball reach = Ball.of(depth.scaleByTwo(1).divide(rate).upperBound(), 64).multiply(tail.side());
        return equation.apply(3 * bits).integrate(reach.withPrecision(3 * bits), bits);
    }

    /**
     * It stops at two negligible terms, once each later one is under half the larger of the two before it. Beyond the
     * reach, the kernel lies under its tangent exponential.
     */
    private Ball integrate(Ball h, int bits) {
        Ball linear = slope.multiply(h);
        Ball linearStep = bend.add(1).multiply(h);
        Ball quadratic = curve.multiply(h.square());
        Ball quadraticStep = bend.multiply(h.square());
        Magnitude fading = linear.upperBound().add(quadratic.upperBound());
        Ball before = Ball.of(0, h.precision());
        Ball term = Ball.of(1, h.precision());
        Ball integral = before;
        Ball end = before;
        for (int k = 0; ; k++) {
            Budget.check();
            Magnitude size = term.upperBound().max(before.upperBound());
            // The two steps add under 0.27 to the ratio, for |h| up to 1/8.
            if (k > 5 * fading.toDouble() && Sizes.isNegligible(size, Magnitude.ONE, bits + 8)) {
                Magnitude rest = size.scaleByTwo(2);
                Ball rate = slope.add(curve.multiply(h))
                        .divide(bend.multiply(h).add(1))
                        .add(1);
                if (!rate.multiply(h).isNegative()) {
                    throw new UndecidedException("the tail of a distribution could not be enclosed");
                }
                Ball beyond = end.widen(rest).multiply(h.add(1)).divide(rate);
                return integral.widen(rest)
                        .multiply(h.abs())
                        .widen(beyond.upperBound())
                        .withPrecision(bits);
            }
            end = end.add(term);
            integral = integral.add(term.divide(k + 1L));
            Ball next = term.multiply(linear.subtract(linearStep.multiply(k)))
                    .add(before.multiply(quadratic.subtract(quadraticStep.multiply(k - 1L))))
                    .divide(k + 1L);
            before = term;
            term = next;
        }
    }
}
