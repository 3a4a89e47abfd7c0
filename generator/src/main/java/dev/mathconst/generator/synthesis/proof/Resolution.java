package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import java.util.Optional;

/**
 * How hard an error is to resolve, judged from a few points. It steers the work only; no bound rests on it.
 *
 * @param bits how many leading bits the approximant and the function share
 * @param precision a working precision that leaves digits of the error
 * @param floor zero, unless the error could not be told from zero: then a bound this small is good enough
 */
record Resolution(int bits, int precision, Magnitude floor) {
    private static final int LEAST_PRECISION = 128;
    private static final int MOST_PRECISION = 1024;
    private static final int ERROR_BITS = 32;
    private static final int FLOOR_BITS = 128;

    static Resolution of(Target target, Approximant approximant) {
        Cell whole = target.cover();
        Magnitude size = Magnitude.ZERO;
        for (int precision = LEAST_PRECISION; precision <= MOST_PRECISION; precision *= 2) {
            Magnitude gap = Magnitude.ZERO;
            Magnitude noise = Magnitude.ZERO;
            for (double share : new double[] {0.1370359991, 0.5772156649, 0.9159655942}) {
                Ball x = Ball.of(whole.at(share), whole.precision(precision)).midpoint();
                Optional<Ball> value =
                        Try.of(() -> target.function().at(Real.of(x)).ball());
                Optional<Ball> error =
                        value.flatMap(f -> Try.of(() -> approximant.at(x).subtract(f)));
                if (error.isPresent()) {
                    size = size.max(value.orElseThrow().lowerBound());
                    gap = gap.max(error.get().lowerBound());
                    noise = noise.max(error.get().radius());
                }
            }
            if (!gap.isZero() && gap.top() - noise.top() >= ERROR_BITS) {
                return new Resolution(
                        (int) Math.max(0, Math.min(precision, size.top() - gap.top())), precision, Magnitude.ZERO);
            }
        }
        Magnitude unit = target.measure().isRelative() || size.isZero() ? Magnitude.ONE : size;
        return new Resolution(FLOOR_BITS, 2 * FLOOR_BITS, unit.scaleByTwo(-FLOOR_BITS));
    }

    /** Whether the approximant may be the function itself. */
    boolean mayBeExact() {
        return !floor.isZero();
    }
}
