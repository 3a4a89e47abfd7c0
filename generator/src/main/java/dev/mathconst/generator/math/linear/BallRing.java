package dev.mathconst.generator.math.linear;

import dev.mathconst.generator.math.number.Ball;

/** The arithmetic of {@link Ball}. */
record BallRing(int precision) implements Ring<Ball> {
    @Override
    public Ball of(long value) {
        return Ball.of(value, precision);
    }

    @Override
    public boolean isZero(Ball a) {
        return a.isZero();
    }

    @Override
    public Ball add(Ball a, Ball b) {
        return a.add(b);
    }

    @Override
    public Ball subtract(Ball a, Ball b) {
        return a.subtract(b);
    }

    @Override
    public Ball multiply(Ball a, Ball b) {
        return a.multiply(b);
    }
}
