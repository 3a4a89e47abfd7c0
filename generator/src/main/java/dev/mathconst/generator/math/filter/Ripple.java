package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import java.util.Comparator;

/**
 * A signed error at a place in a band.
 *
 * @param position from 0 at the band's lower end to 1 at its upper
 */
record Ripple(int band, Ball position, int sign, Ball size) {
    static final Comparator<Ripple> BY_FREQUENCY =
            Comparator.comparingInt(Ripple::band).thenComparing(Ripple::position, Ball::compareMidpoints);
    static final Comparator<Ripple> BY_SIZE = Comparator.comparing(Ripple::size, Ball::compareMidpoints);
}
