package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The values of a function on Chebyshev grids over an interval, each computed once. */
final class Samples {
    /** The grid of the domain check, and the least for a norm. */
    static final int LEAST_COUNT = 256;

    static final int LEAST_PRECISION = 128;

    /** A peak is found when its neighbours are within 0.2% of it. */
    private static final Magnitude FLAT = Magnitude.of(513, -9);

    private static final int ROUNDS = 64;

    /** A peak that gains this much in the second half of the rounds has no top. */
    private static final Magnitude GROWTH = Magnitude.of(9, -3);

    /** A value, and where it was taken: just beside the point asked for, if that is a singular one. */
    record Taken(Real x, Real value) {}

    private final RealFunction function;
    private final Interval interval;
    private final Cell whole;
    private final Map<Integer, Map<Rational, Taken>> known = new HashMap<>();

    Samples(RealFunction function, Interval interval) {
        this.function = function;
        this.interval = interval;
        Cell cover = interval.cover();
        // Irrational ends are approached from inside.
        Rational step = cover.width().scaleByTwo(-100);
        this.whole = Cell.whole(
                interval.holds(cover.low()) ? cover.low() : cover.low().add(step),
                interval.holds(cover.high()) ? cover.high() : cover.high().subtract(step));
    }

    /** {@code count + 1} points, ends included. For powers of two, each grid holds the smaller ones. */
    List<Rational> grid(int count) {
        return IntStream.rangeClosed(0, count)
                .mapToObj(k -> whole.at((1 + StrictMath.sin(Math.PI * ((double) k / count - 0.5))) / 2))
                .toList();
    }

    /** Looks for a pole or an undefined part. */
    void checkDomain() {
        Function<Rational, Magnitude> size =
                x -> at(x, LEAST_PRECISION).value.ball().lowerBound();
        highest(size, LEAST_COUNT, Magnitude.ZERO, place -> Domain.pole(place, ""));
    }

    Taken at(Rational x, int precision) {
        return known.computeIfAbsent(precision, bits -> new HashMap<>())
                .computeIfAbsent(x, point -> take(point, whole.precision(precision)));
    }

    private Taken take(Rational x, int precision) {
        Budget.check();
        Optional<Taken> direct = Try.of(() -> sample(x, precision));
        if (direct.isPresent()) {
            return direct.get();
        }
        Taken near;
        try {
            near = sample(beside(x), 4 * precision);
        } catch (MathException | UndecidedException e) {
            throw Domain.undefined(Ball.of(x, 64), e);
        }
        if (Singularity.grows(function::at, x, interval)) {
            throw Domain.pole("x = " + Ball.of(x, 64), "");
        }
        return near;
    }

    /** A point of the interval very near to {@code x}. */
    Rational beside(Rational x) {
        Rational step = whole.width().scaleByTwo(-80);
        return x.compareTo(whole.at(0.5)) <= 0 ? x.add(step) : x.subtract(step);
    }

    private Taken sample(Rational x, int precision) {
        Real point = Real.of(x, precision);
        return new Taken(point, function.at(point));
    }

    /** The greatest value of {@code size} on a grid, after each peak above {@code floor} has been climbed. */
    Maximum highest(
            Function<Rational, Magnitude> size, int count, Magnitude floor, Function<String, MathException> unbounded) {
        List<Rational> grid = grid(count);
        List<Magnitude> values = grid.stream().map(size).toList();
        Magnitude top = Collections.max(values);
        Maximum highest = new Maximum(top, grid.get(values.indexOf(top)));
        for (int k = 0; k <= count; k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(count, k + 1);
            Magnitude value = values.get(k);
            if (value.compareTo(floor.max(values.get(before)).max(values.get(after))) >= 0 && !value.isZero()) {
                Maximum peak = climb(size, grid.get(before), grid.get(k), grid.get(after), unbounded);
                highest = peak.value().compareTo(highest.value()) > 0 ? peak : highest;
            }
        }
        return highest;
    }

    /** Halves the bracket around a peak until the peak is flat. */
    private static Maximum climb(
            Function<Rational, Magnitude> size,
            Rational before,
            Rational peak,
            Rational after,
            Function<String, MathException> unbounded) {
        Map<Rational, Magnitude> seen = new HashMap<>();
        Function<Rational, Magnitude> height = x -> seen.computeIfAbsent(x, size);
        List<Rational> bracket = List.of(before, peak, after);
        Magnitude halfway = Magnitude.ZERO;
        for (int round = 0; round < ROUNDS; round++) {
            Magnitude top = height.apply(bracket.get(1));
            if (bracket.stream().allMatch(x -> height.apply(x).multiply(FLAT).compareTo(top) >= 0)) {
                return new Maximum(top, bracket.get(1));
            }
            halfway = round == ROUNDS / 2 ? top : halfway;
            Rational left = bracket.get(0).add(bracket.get(1)).scaleByTwo(-1);
            Rational right = bracket.get(1).add(bracket.get(2)).scaleByTwo(-1);
            if (height.apply(left).compareTo(top.max(height.apply(right))) > 0) {
                bracket = List.of(bracket.get(0), left, bracket.get(1));
            } else if (height.apply(right).compareTo(top) > 0) {
                bracket = List.of(bracket.get(1), right, bracket.get(2));
            } else {
                bracket = List.of(left, bracket.get(1), right);
            }
        }
        Magnitude top = height.apply(bracket.get(1));
        if (top.compareTo(halfway.multiply(GROWTH)) > 0) {
            throw unbounded.apply(Cell.whole(bracket.get(0), bracket.get(2)).place());
        }
        return new Maximum(top, bracket.get(1));
    }
}
