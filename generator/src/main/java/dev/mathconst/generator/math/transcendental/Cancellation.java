package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Sizes;
import java.util.function.IntFunction;

/** Repeats a computation whose cancellation is not known beforehand, with as many more bits as it lost. */
final class Cancellation {
    /** The most digits that may cancel. */
    private static final int LOSS_DIGITS = 50_000;

    private Cancellation() {}

    /**
     * The first attempt that is accurate to the precision.
     *
     * @param allowance the lost bits after which a value that may be zero is left to the caller; 0 for a single try
     * @param attempt the value at a working precision
     */
    static Real overcome(int precision, double allowance, IntFunction<Real> attempt) {
        for (int bits = precision + Sizes.GUARD; ; ) {
            Real value = attempt.apply(bits);
            Ball ball = value.ball();
            boolean underflow = Sizes.isNegligible(ball.radius(), Magnitude.ZERO, 0);
            if (allowance == 0
                    || underflow
                    || ball.accurateBits() >= precision
                    || (ball.containsZero() && bits - precision > allowance)) {
                return value.withPrecision(precision);
            }
            int most = precision + Integers.bitsForDigits(LOSS_DIGITS);
            if (bits == most) {
                throw new LimitException("more than " + Limits.grouped(LOSS_DIGITS)
                        + " digits of a series would cancel, which is the limit");
            }
            bits = (int)
                    Math.min(most, bits + (ball.containsZero() ? bits : precision - ball.accurateBits() + Sizes.GUARD));
        }
    }
}
