package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values from one exact number to another. Unlike a ball it keeps its sign when one end is far larger than the other,
 * as those of {@code cosh(x)} are on a long interval.
 */
record ValueSpan(Ball low, Ball high) {
    /** The least span that holds all the balls. */
    static ValueSpan over(List<Ball> balls) {
        return new ValueSpan(
                balls.stream().map(Ball::lower).min(Ball::compareMidpoints).orElseThrow(),
                balls.stream().map(Ball::upper).max(Ball::compareMidpoints).orElseThrow());
    }

    /** The values of a formula on a stretch; empty if it may be unbounded or undefined there. */
    static Optional<Ball> range(Formula formula, Subrange stretch, int bits) {
        ValueSpan variable = over(List.of(
                stretch.from().ball().withPrecision(bits), stretch.to().ball().withPrecision(bits)));
        try {
            return Try.of(
                    () -> formula.evaluate(new EndArithmetic(variable, bits)).ball());
        } catch (LimitException overestimate) {
            return Optional.empty();
        }
    }

    private Ball ball() {
        return Ball.hull(low, high);
    }

    private boolean holdsZero() {
        return !low.isPositive() && !high.isNegative();
    }

    private ValueSpan corners(ValueSpan other, BinaryOperator<Ball> operation) {
        return over(List.of(
                operation.apply(low, other.low),
                operation.apply(low, other.high),
                operation.apply(high, other.low),
                operation.apply(high, other.high)));
    }

    private record EndArithmetic(ValueSpan variable, int bits) implements Formula.Algebra<ValueSpan> {
        @Override
        public ValueSpan constant(Real value) {
            return over(List.of(value.withPrecision(bits).ball()));
        }

        @Override
        public ValueSpan add(ValueSpan a, ValueSpan b) {
            return over(List.of(a.low.add(b.low), a.high.add(b.high)));
        }

        @Override
        public ValueSpan subtract(ValueSpan a, ValueSpan b) {
            return over(List.of(a.low.subtract(b.high), a.high.subtract(b.low)));
        }

        @Override
        public ValueSpan multiply(ValueSpan a, ValueSpan b) {
            return a.equals(b) ? apply(Analytic.power(Real.of(2, bits)), a) : a.corners(b, Ball::multiply);
        }

        @Override
        public ValueSpan divide(ValueSpan a, ValueSpan b) {
            if (b.holdsZero()) {
                throw new UndecidedException("a divisor may be zero");
            }
            return a.corners(b, Ball::divide);
        }

        @Override
        public ValueSpan extreme(ValueSpan a, ValueSpan b, int direction) {
            return new ValueSpan(
                    a.low.compareMidpoints(b.low) * direction > 0 ? a.low : b.low,
                    a.high.compareMidpoints(b.high) * direction > 0 ? a.high : b.high);
        }

        @Override
        public ValueSpan apply(Analytic function, ValueSpan x) {
            Stream<Ball> arguments = function.trait(Analytic.Monotone.class).isEmpty()
                    ? Stream.of(x.ball())
                    : x.holdsZero() ? Stream.of(x.low, Ball.of(0, bits), x.high) : Stream.of(x.low, x.high);
            return over(arguments
                    .map(at -> function.value().apply(Real.of(at)).ball().withPrecision(bits))
                    .toList());
        }

        @Override
        public ValueSpan select(ValueSpan test, IntFunction<ValueSpan> branchForSign) {
            return over(IntStream.rangeClosed(test.low.signum(), test.high.signum())
                    .mapToObj(branchForSign)
                    .flatMap(branch -> Stream.of(branch.low, branch.high))
                    .toList());
        }

        @Override
        public int signum(ValueSpan test) {
            return test.ball().signum();
        }
    }
}
