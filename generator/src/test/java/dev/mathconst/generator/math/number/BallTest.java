package dev.mathconst.generator.math.number;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class BallTest {
    private final RandomBalls balls = new RandomBalls(1);

    @Test
    void arithmeticEnclosesTheExactResult() {
        for (int round = 0; round < 4000; round++) {
            int span = round % 2 == 0 ? 2 : 600;
            Ball p = balls.point(-span, span);
            Ball q = balls.point(-span, span);
            Rational x = p.toRational();
            Rational y = q.toRational();
            Ball a = balls.around(p);
            Ball b = balls.around(q);
            assertHolds("point", a, x);
            assertHolds("add", a.add(b), x.add(y));
            assertHolds("subtract", a.subtract(b), x.subtract(y));
            assertHolds("multiply", a.multiply(b), x.multiply(y));
            assertHolds("square", a.square(), x.multiply(x));
            assertHolds("pow", a.pow(5), x.pow(5));
            assertHolds("abs", a.abs(), x.abs());
            assertHolds("hull", Ball.hull(a, b), x);
            assertHolds("hull", Ball.hull(a, b), y);
            if (!b.containsZero()) {
                assertHolds("divide", a.divide(b), x.divide(y));
            }
        }
    }

    @Test
    void endsAndBoundsAreOnTheRightSide() {
        for (int round = 0; round < 4000; round++) {
            Ball point = balls.point(-300, 300);
            Rational x = point.toRational();
            Ball ball = balls.around(point);
            assertThat(ball.lower().toRational()).isAtMost(x);
            assertThat(ball.upper().toRational()).isAtLeast(x);
            assertThat(Ball.of(ball.lowerBound(), 64).toRational()).isAtMost(x.abs());
            assertThat(Ball.of(ball.upperBound(), 64).toRational()).isAtLeast(x.abs());
            assertThat(ball.containsZero()).isEqualTo(RandomBalls.holds(ball, Rational.ZERO));
        }
    }

    @Test
    void rootsEncloseTheNumberWhosePowerWasTaken() {
        for (int round = 0; round < 2000; round++) {
            int n = 2 + round % 5;
            Ball root = balls.point(-100, 100).abs();
            Ball power = balls.around(root.withPrecision(2000).pow(n));
            if (power.isPositive()) {
                assertHolds("root " + n, power.root(n), root.toRational());
            }
        }
    }

    @Test
    void aDivisorThatHoldsZeroIsUndecided() {
        Ball one = Ball.of(1, 64);
        assertThrows(UndecidedException.class, () -> one.divide(one.widen(Magnitude.ONE)));
    }

    @Test
    void termsOfVeryDifferentSizeAddWithoutBeingWrittenOut() {
        Ball sum = Ball.of(1, 64).add(Ball.of(1, 64).scaleByTwo(-1L << 45));
        assertThat(sum.isExact()).isFalse();
        assertThat(sum.lower().toDouble()).isEqualTo(1.0);
    }

    private static void assertHolds(String operation, Ball ball, Rational value) {
        assertWithMessage("%s: %s +/- %s", operation, ball, ball.radius())
                .that(RandomBalls.holds(ball, value))
                .isTrue();
    }
}
