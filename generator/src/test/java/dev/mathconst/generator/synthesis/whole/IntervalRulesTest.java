package dev.mathconst.generator.synthesis.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.synthesis.primitive.Primitive;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The enclosures and slopes on which every bound rests, against ball arithmetic. */
class IntervalRulesTest {
    private static final int BITS = 256;

    private final Random random = new Random(7);

    private static Stream<Unary> functions() {
        return Stream.concat(
                Arrays.stream(Primitive.values()).map(Unary::of),
                Stream.of(
                                Analytic.SQRT,
                                Analytic.ABS,
                                Analytic.root(3),
                                Analytic.power(Real.of(Rational.of(-12, 5), BITS)))
                        .map(Unary::of));
    }

    private double anyNumber() {
        double size = switch (random.nextInt(5)) {
            case 0 -> Math.scalb(1 + random.nextDouble(), random.nextInt(200) - 150);
            case 1 -> 1 + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(40));
            case 2 -> random.nextDouble();
            default -> Math.scalb(1 + random.nextDouble(), random.nextInt(10) - 4);
        };
        return random.nextBoolean() ? size : -size;
    }

    private static Ball exactly(double value) {
        return Ball.ofDouble(value, BITS);
    }

    /** Whether the interval meets the ball, which is far narrower than its last digit. */
    private static boolean meets(Reach values, Ball value) {
        return values.low().compareTo(Wide.of(value.upper(), false)) <= 0
                && values.high().compareTo(Wide.of(value.lower(), true)) >= 0
                && (value.isZero() ? values.mayVanish() : values.gap().compareTo(Wide.of(value.abs(), true)) <= 0);
    }

    @Test
    void aBallJustInsideAPowerOfTwoIsRoundedOutward() {
        Reach values = Reach.of(Ball.of(-1, 80).widen(Magnitude.powerOfTwo(-995)));
        assertThat(values.low().toDouble()).isEqualTo(Math.nextDown(-1.0));
        assertThat(values.high().toDouble()).isEqualTo(Math.nextUp(-1.0));
    }

    @Test
    void arithmeticHoldsTheExactResults() {
        for (int k = 0; k < 3000; k++) {
            double[] a = {anyNumber(), anyNumber()};
            double[] b = {anyNumber(), anyNumber()};
            Reach left = Reach.of(Math.min(a[0], a[1]), Math.max(a[0], a[1]));
            Reach right = Reach.of(Math.min(b[0], b[1]), Math.max(b[0], b[1]));
            Ball p = exactly(a[0]);
            Ball q = exactly(b[0]);
            assertThat(meets(left.add(right), p.add(q))).isTrue();
            assertThat(meets(left.multiply(right), p.multiply(q))).isTrue();
            assertThat(meets(left.square(), p.square())).isTrue();
            assertThat(right.mayVanish() || meets(left.divide(right), p.divide(q)))
                    .isTrue();
        }
    }

    @Test
    void imagesHoldTheValuesAndSlopesHoldTheirChanges() {
        functions().forEach(f -> {
            int checked = 0;
            for (int k = 0; k < 2000 && checked < 40; k++) {
                double u = anyNumber();
                double other = random.nextBoolean()
                        ? anyNumber()
                        : u * (1 + Math.scalb(random.nextDouble(), -random.nextInt(12)));
                double inner = random.nextBoolean() ? u : u / 2 + other / 2;
                Reach arguments = Reach.of(Math.min(u, other), Math.max(u, other));
                Optional<Reach> image = Images.ofMachineNumbers(f, arguments);
                double error = Math.scalb(1.0, -8 - random.nextInt(40));
                Ball moved = exactly(inner).multiply(exactly(random.nextBoolean() ? 1 + error : 1 - error));
                Optional<Ball> value = Math.abs(inner) > 1e4
                        ? Optional.empty()
                        : f.at(Real.of(exactly(inner))).map(Real::ball);
                if (image.isEmpty() || value.isEmpty()) {
                    continue;
                }
                checked++;
                String place = f.name() + " at " + inner + " in " + u + ", " + other;
                assertWithMessage(place).that(meets(image.get(), value.get())).isTrue();
                Deviation bound = Slopes.through(f, Deviation.of(arguments, error, Wide.INFINITY), image.get());
                f.at(Real.of(moved))
                        .map(result ->
                                Reach.of(result.ball().subtract(value.get())).least())
                        .ifPresent(change -> {
                            assertWithMessage(place).that(change).isAtMost(bound.absolute());
                            assertWithMessage(place)
                                    .that(change.over(Reach.of(value.get()).greatest()))
                                    .isAtMost(bound.relative());
                        });
            }
            assertWithMessage(f.name()).that(checked).isEqualTo(40);
        });
    }
}
