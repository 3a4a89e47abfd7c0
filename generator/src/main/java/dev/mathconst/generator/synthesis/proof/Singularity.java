package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** What a function does near a point, judged from three samples on each side. That is evidence, not proof. */
public enum Singularity {
    NONE,
    /** The two sides stay apart. */
    JUMP,
    /** On one side the function moves in steps that do not die away, as even those of a logarithm do not. */
    POLE;

    /** Each sample lies this many bits nearer than the last. */
    private static final int STEP_BITS = 28;

    private static final int SAMPLE_BITS = 192;
    private static final int MOST_PRECISION = 4096;

    /** Looks at the place that lies within {@code reach} of x; that is 2^-100 widths of the interval or less. */
    public static Singularity near(Ball x, Ball reach, UnaryOperator<Real> function, Interval interval) {
        List<List<Ball>> sides = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            List<Ball> points = new ArrayList<>();
            for (int k = 3; k >= 1; k--) {
                points.add(Points.sum(x, reach.scaleByTwo((long) k * STEP_BITS).multiply(side)));
            }
            List<Ball> values = points.stream()
                    .flatMap(point -> value(function, interval.clamp(point)).stream())
                    .toList();
            if (values.size() == points.size()) {
                if (interval.holds(points.get(0))
                        && persists(
                                values.get(1).subtract(values.get(0)),
                                values.get(2).subtract(values.get(1)),
                                0.25)) {
                    return POLE;
                }
                sides.add(values);
            }
        }
        IntFunction<Ball> gap = k -> sides.get(1).get(k).subtract(sides.get(0).get(k));
        return sides.size() == 2 && persists(gap.apply(1), gap.apply(2), 0.95) ? JUMP : NONE;
    }

    private static boolean persists(Ball earlier, Ball later, double share) {
        return later.lowerBound()
                        .compareTo(earlier.multiply(Ball.ofDouble(share, 64)).upperBound())
                > 0;
    }

    private static Optional<Ball> value(UnaryOperator<Real> function, Ball x) {
        for (int precision = SAMPLE_BITS + 64; ; precision *= 4) {
            Real point = Real.of(x.toRational(), precision);
            Optional<Ball> value = Try.of(() -> function.apply(point).ball());
            if (precision >= MOST_PRECISION
                    || value.filter(y -> y.accurateBits() >= SAMPLE_BITS).isPresent()) {
                return value;
            }
        }
    }
}
