package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/** Guesses which exact number a ball stands for. */
public final class SimpleNumbers {
    private SimpleNumbers() {}

    /** The fraction and then the fraction of pi that lie in the ball, if their terms have at most this many bits. */
    public static Stream<Real> in(Ball ball, int bits) {
        if (ball.containsZero()) {
            return Stream.of(Real.of(0, ball.precision()));
        }
        Real pi = Real.pi(ball.precision());
        return Stream.concat(
                fraction(ball, bits).map(q -> Real.of(q, ball.precision())).stream(),
                fraction(ball.divide(pi.ball()), bits).map(pi::multiply).stream());
    }

    /** The first convergent of the midpoint's continued fraction that lies in the ball, if its terms are short. */
    public static Optional<Rational> fraction(Ball ball, int bits) {
        if (Math.abs(ball.midpointTop()) > bits) {
            return Optional.empty();
        }
        return ball.toRational()
                .firstConvergent(
                        BigInteger.ONE.shiftLeft(bits),
                        c -> Ball.of(c, ball.precision()).overlaps(ball));
    }
}
