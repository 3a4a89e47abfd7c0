package dev.mathconst.generator.math.number;

import java.math.BigInteger;
import java.util.Random;

/** Seeded balls and points in them, for the kernel's property tests. */
public final class RandomBalls {
    private final Random random;

    public RandomBalls(long seed) {
        random = new Random(seed);
    }

    public int precision() {
        return 8 + random.nextInt(random.nextInt(20) == 0 ? 3000 : 400);
    }

    /** An exact number below 2^top in size, often with long runs of equal bits. */
    public Ball point(int leastTop, int mostTop) {
        int length = 1 + random.nextInt(200);
        BigInteger mantissa = new BigInteger(length, random).setBit(length - 1);
        if (random.nextInt(4) == 0) {
            mantissa = BigInteger.ONE.shiftLeft(length).add(BigInteger.valueOf(random.nextInt(3) - 1L));
        }
        int top = leastTop + random.nextInt(mostTop - leastTop + 1);
        return Ball.of(
                random.nextBoolean() ? mantissa : mantissa.negate(),
                (long) top - mantissa.bitLength(),
                Magnitude.ZERO,
                256);
    }

    /** A ball at a random precision that holds the point: exact, narrow or wide, and seldom centred on it. */
    public Ball around(Ball point) {
        int kind = random.nextInt(3);
        if (kind == 0) {
            return point.withPrecision(precision());
        }
        long top = point.midpointTop() - (kind == 1 ? random.nextInt(300) : random.nextInt(16) - 2);
        Ball offset = Ball.of(random.nextInt(2001) - 1000L, 1024).scaleByTwo(top - 10);
        return point.add(offset).widen(offset.upperBound()).withPrecision(precision());
    }

    /** Whether the ball holds the fraction, judged in exact arithmetic. */
    public static boolean holds(Ball ball, Rational value) {
        return ball.toRational()
                        .subtract(value)
                        .abs()
                        .compareTo(Ball.of(ball.radius(), 64).toRational())
                <= 0;
    }
}
