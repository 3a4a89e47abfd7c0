package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.calculus.RootFinder;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the zeros of an oscillating function one after another on the way to an end, where no formula places them. */
final class SignChanges {
    private static final int MOST_STEPS = 128;
    private static final int ROUGH_BITS = 192;

    private final RealFunction inReciprocal;
    private final List<Ball> zeros = new ArrayList<>();
    private Ball place;
    private Ball step;

    SignChanges(RealFunction f, Approach approach, int depth) {
        this.inReciprocal = RealFunction.sampled(s -> f.at(approach.at(s.reciprocal())));
        this.place = Ball.of(1, ROUGH_BITS).scaleByTwo(depth);
        this.step = place.scaleByTwo(-12);
    }

    /** The t of the zero of this number; empty if the function no longer changes sign. */
    Optional<Ball> cut(int number, int bits) {
        while (zeros.size() <= number) {
            if (!advance()) {
                return Optional.empty();
            }
        }
        // An error in a zero changes the integral up to it only by its square.
        int half = bits / 2 + 16;
        Ball around = zeros.get(number);
        Real low = Real.of(around.lower().withPrecision(half));
        Real high = Real.of(around.upper().withPrecision(half));
        return Try.of(() -> RootFinder.onlyRoot(inReciprocal, low, high, half)
                .ball()
                .withPrecision(bits)
                .reciprocal()
                .midpoint());
    }

    /** Steps, a little longer each time, from a quarter of the last gap on. */
    private boolean advance() {
        Ball start = place;
        Ball before = inReciprocal.at(Real.of(place)).ball();
        for (int k = 0; k < MOST_STEPS; k++) {
            Ball next = place.add(step).midpoint();
            Ball value = inReciprocal.at(Real.of(next)).ball();
            Ball bracket = Ball.hull(place, next);
            place = next;
            if (value.multiply(before).isNegative()) {
                zeros.add(bracket);
                step = place.subtract(start).divide(5).midpoint();
                return true;
            }
            before = value;
            step = step.multiply(9).scaleByTwo(-3).midpoint();
        }
        return false;
    }
}
