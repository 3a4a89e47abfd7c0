package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Climb;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The values of a function on Chebyshev grids over an interval, each computed once. */
final class Samples {
    /** The grid of the domain check, and the least for a norm. */
    static final int LEAST_COUNT = 256;

    static final int LEAST_PRECISION = 128;

    /** A peak is found when its neighbours are level with it to this many bits. */
    private static final int FLAT_BITS = 10;

    /** A value, and where it was taken: just beside the point asked for, if that is a singular one. */
    record Taken(Real x, Real value) {}

    private final RealFunction function;
    private final Interval interval;
    private final Map<Integer, Map<Ball, Taken>> known = new HashMap<>();

    Samples(RealFunction function, Interval interval) {
        this.function = function;
        this.interval = interval;
    }

    List<Ball> grid(int gaps) {
        return interval.grid(gaps);
    }

    /** Looks for a pole or an undefined part. */
    void checkDomain() {
        Function<Ball, Magnitude> size =
                x -> at(x, LEAST_PRECISION).value.ball().lowerBound();
        highest(size, LEAST_COUNT, Magnitude.ZERO, this::refusePole);
    }

    private void refusePole(Ball x) {
        if (grows(function::at, x)) {
            throw Domain.pole("x = " + x, "");
        }
    }

    /** Whether a quantity seems to grow without limit towards the place where a climb has not settled. */
    boolean grows(UnaryOperator<Real> quantity, Ball x) {
        return Singularity.near(x, interval.step(116), quantity, interval) == Singularity.POLE;
    }

    Taken at(Ball x, int precision) {
        int shared = (int) Math.max(0, x.midpointTop() - interval.width().midpointTop());
        return known.computeIfAbsent(precision, bits -> new TreeMap<>(Ball::compareMidpoints))
                .computeIfAbsent(x, point -> take(point, precision + shared / 32 * 32));
    }

    private Taken take(Ball x, int precision) {
        Budget.check();
        Optional<Taken> direct = Try.of(() -> sample(x, precision));
        if (direct.isPresent()) {
            return direct.get();
        }
        Taken near;
        try {
            near = sample(beside(x), 4 * precision);
        } catch (MathException | UndecidedException e) {
            throw Domain.undefined(x, e);
        }
        refusePole(x);
        return near;
    }

    /** A point of the interval very near to {@code x}. */
    Ball beside(Ball x) {
        return Points.sum(x, interval.step(80).multiply(Points.less(interval.middle(), x) ? -1 : 1));
    }

    private Taken sample(Ball x, int precision) {
        Real point = Real.of(x.toRational(), precision);
        return new Taken(point, function.at(point));
    }

    /** The greatest value of {@code size} on a grid, after each peak above {@code floor} has been climbed. */
    Maximum highest(Function<Ball, Magnitude> size, int count, Magnitude floor, Consumer<Ball> unsettled) {
        UnaryOperator<Ball> height = x -> Ball.of(size.apply(x), 64);
        List<Climb.Spot> spots = grid(count).stream()
                .map(x -> new Climb.Spot(x, height.apply(x)))
                .toList();
        Climb.Spot highest = Collections.max(spots, Comparator.comparing(Climb.Spot::height, Ball::compareMidpoints));
        for (int k = 0; k <= count; k++) {
            if (Climb.isTop(spots, k)
                    && Points.less(Ball.of(floor, 64), spots.get(k).height())) {
                Climb.Top top = Climb.from(height, spots, k, FLAT_BITS);
                if (!top.settled()) {
                    unsettled.accept(top.x());
                }
                highest = Points.less(highest.height(), top.height()) ? new Climb.Spot(top.x(), top.height()) : highest;
            }
        }
        return new Maximum(highest.height().upperBound(), highest.x().toRational());
    }
}
