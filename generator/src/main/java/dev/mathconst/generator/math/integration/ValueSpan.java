package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Extents;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries the two ends of a span of values through a formula, by the arithmetic of {@link Extents}. */
record ValueSpan(Interval variable, int bits) implements Formula.Algebra<Interval> {
    /** The values of a formula on a stretch; empty if it may be unbounded or undefined there. */
    static Optional<Ball> range(Formula formula, Subrange stretch, int bits) {
        Interval variable = Extents.of(
                stretch.from().ball().withPrecision(bits), stretch.to().ball().withPrecision(bits));
        return Try.onWideBalls(() -> ball(formula.evaluate(new ValueSpan(variable, bits))));
    }

    private static Ball ball(Interval values) {
        return Ball.hull(values.from(), values.to());
    }

    @Override
    public Interval constant(Real value) {
        return Extents.of(value.withPrecision(bits).ball());
    }

    @Override
    public Interval add(Interval a, Interval b) {
        return Extents.add(a, b);
    }

    @Override
    public Interval subtract(Interval a, Interval b) {
        return Extents.of(a.from().subtract(b.to()), a.to().subtract(b.from()));
    }

    /** Only one object is one function: two functions may have the same ends, and a product that is no square. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public Interval multiply(Interval a, Interval b) {
        return a == b ? apply(Analytic.power(Real.of(2, bits)), a) : Extents.multiply(a, b);
    }

    @Override
    public Interval divide(Interval a, Interval b) {
        return Extents.divide(a, b);
    }

    @Override
    public Interval extreme(Interval a, Interval b, int direction) {
        BinaryOperator<Ball> pick = direction > 0 ? Points::max : Points::min;
        return new Interval(pick.apply(a.from(), b.from()), pick.apply(a.to(), b.to()));
    }

    @Override
    public Interval apply(Analytic function, Interval x) {
        Stream<Ball> arguments = function.trait(Analytic.Monotone.class).isEmpty()
                ? Stream.of(ball(x))
                : Extents.sign(x) == 0 ? Stream.of(x.from(), Ball.of(0, bits), x.to()) : Stream.of(x.from(), x.to());
        return Extents.of(arguments
                .map(at -> function.value().apply(Real.of(at)).ball().withPrecision(bits))
                .toArray(Ball[]::new));
    }

    @Override
    public Interval select(Interval test, IntFunction<Interval> branchForSign) {
        return Extents.of(IntStream.rangeClosed(test.from().signum(), test.to().signum())
                .mapToObj(branchForSign)
                .flatMap(branch -> Stream.of(branch.from(), branch.to()))
                .toArray(Ball[]::new));
    }

    @Override
    public int signum(Interval test) {
        return ball(test).signum();
    }
}
