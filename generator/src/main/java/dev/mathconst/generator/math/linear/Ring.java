package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;

/** The sums and products of one kind of number, so that an algorithm is written once for all kinds. */
public interface Ring<T> {
    /** Enclosures. */
    static Ring<Ball> balls(int precision) {
        return new BallRing(precision);
    }

    T of(long value);

    /** Whether the number is known to be exactly zero. */
    boolean isZero(T a);

    T add(T a, T b);

    T subtract(T a, T b);

    T multiply(T a, T b);
}
