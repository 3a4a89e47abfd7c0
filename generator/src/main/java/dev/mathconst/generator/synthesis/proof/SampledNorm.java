package dev.mathconst.generator.synthesis.proof;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import java.util.List;
import java.util.Optional;

/**
 * The greatest error among samples: at least 16 for each coefficient, refined at every peak, with a margin of 0.8%. It
 * is no proof, since a spike between two samples goes unseen.
 */
final class SampledNorm {
    private static final Magnitude MARGIN = Magnitude.of(129, -7);
    private static final int BISECTIONS = 140;

    private final Target target;
    private final Approximant approximant;
    private final Samples samples;
    private final int precision;

    private SampledNorm(Target target, Approximant approximant, int precision) {
        this.target = target;
        this.approximant = approximant;
        this.samples = target.samples();
        this.precision = precision;
    }

    static Maximum of(Target target, Approximant approximant, Resolution effort) {
        SampledNorm norm = new SampledNorm(target, approximant, effort.precision());
        int count = Math.max(Samples.LEAST_COUNT, Integer.highestOneBit(32 * (approximant.size() + 1) - 1));
        if (target.measure().isRelative()) {
            norm.requireSharedZeros(norm.samples.grid(count));
        }
        Maximum seen = norm.samples.highest(norm::error, count, effort.floor(), norm::requireBounded);
        return new Maximum(seen.value().multiply(MARGIN), seen.place());
    }

    private void requireBounded(Ball x) {
        if (samples.grows(t -> target.error(approximant, t), x)) {
            throw target.unbounded("x = " + x);
        }
    }

    private Magnitude error(Ball x) {
        Samples.Taken sample = samples.at(x, precision);
        Optional<Ball> error = Try.of(
                () -> target.error(approximant, sample.x(), sample.value()).ball());
        if (error.isPresent()
                && (error.get().accurateBits() > 12 || !target.measure().isRelative())) {
            return error.get().upperBound();
        }
        Samples.Taken near = samples.at(samples.beside(x), 4 * precision);
        return Try.of(() -> target.error(approximant, near.x(), near.value()))
                .orElseThrow(() -> target.unbounded("x = " + sample.x().ball()))
                .ball()
                .upperBound();
    }

    /** A zero of the approximant that misses the function's by a hair leaves no trace in the samples. */
    private void requireSharedZeros(List<Ball> grid) {
        for (int k = 0; k < grid.size(); k++) {
            Ball x = grid.get(k);
            if (value(x, precision).isZero() && !isSharedZero(x.toRational())) {
                throw target.unbounded("x = " + x);
            }
            if (k > 0
                    && value(x, precision)
                            .multiply(value(grid.get(k - 1), precision))
                            .isNegative()) {
                Cell crossing = crossing(new Interval(grid.get(k - 1), x));
                if (!isSharedZero(crossing.simplest()) && target.grows(t -> target.error(approximant, t), crossing)) {
                    throw target.unbounded(crossing.place());
                }
            }
        }
    }

    private Ball value(Ball x, int bits) {
        return samples.at(x, bits).value().ball();
    }

    private boolean isSharedZero(Rational x) {
        Real point = Real.of(x, 4 * precision);
        return approximant.at(point.ball()).containsZero()
                && Try.of(() -> target.function().at(point).ball().containsZero())
                        .orElse(true);
    }

    /** Where the function changes sign; it is slow, so a shared zero is first looked for at the simplest fraction. */
    private Cell crossing(Interval start) {
        Interval part = start;
        boolean rising = value(part.from(), precision).isNegative();
        for (int step = 0; step < BISECTIONS && !isSharedZero(Cell.of(part).simplest()); step++) {
            Ball middle = Points.middle(part.from(), part.to());
            part = value(middle, 2 * precision).isNegative() == rising
                    ? new Interval(middle, part.to())
                    : new Interval(part.from(), middle);
        }
        return Cell.of(part);
    }
}
