package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Looks at a function on the way to a point where it could not be enclosed. What it finds is evidence, not proof. */
final class Singularity {
    private static final int PRECISION = 768;

    /** The three samples on each side lie this many bits nearer each time. */
    private static final int STEP_BITS = 40;

    private Singularity() {}

    /**
     * Whether the function seems to grow without limit towards {@code point}: its size rises, in steps that do not die
     * away, as even those of a logarithm do not.
     */
    static boolean grows(UnaryOperator<Real> function, Rational point, Interval interval) {
        Rational width = interval.cover().width();
        Rational scale = point.signum() != 0 && point.abs().compareTo(width) < 0 ? point.abs() : width;
        return grows(function, point, scale, interval) || grows(function, point, scale.negate(), interval);
    }

    private static boolean grows(UnaryOperator<Real> function, Rational point, Rational scale, Interval interval) {
        Ball[] sizes = new Ball[3];
        for (int k = 0; k < sizes.length; k++) {
            Rational x = point.add(scale.scaleByTwo(-STEP_BITS * (k + 1)));
            Optional<Real> value =
                    interval.holds(x) ? Try.of(() -> function.apply(Real.of(x, PRECISION))) : Optional.empty();
            if (value.isEmpty()) {
                return false;
            }
            sizes[k] = value.get().ball().abs();
        }
        Ball first = sizes[1].subtract(sizes[0]);
        Ball second = sizes[2].subtract(sizes[1]);
        return first.isPositive() && second.scaleByTwo(2).subtract(first).isPositive();
    }
}
