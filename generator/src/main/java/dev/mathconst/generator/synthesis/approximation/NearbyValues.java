package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.linear.PolynomialArithmetic;
import dev.mathconst.generator.math.linear.Ring;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves a cluster of points from one short Taylor series, with Lagrange's remainder. A peak that is followed to many
 * digits asks for such a cluster, and the series of a special function costs little more than one value.
 */
final class NearbyValues {
    private static final int TERMS = 12;
    private static final int REMAINDER_BITS = 128;

    private final RealFunction function;
    private final Interval interval;
    private Ball center;
    private int precision;

    /** Null until a second point comes near the center; empty if there is no series there. */
    private @Nullable List<Ball> terms;

    NearbyValues(RealFunction function, Interval interval) {
        this.function = function;
        this.interval = interval;
        this.center = interval.from();
    }

    /** An enclosure of the value, unless x is the first of its cluster or the function has no series there. */
    Optional<Ball> at(Ball x, int bits) {
        Ball reach = interval.step(bits / (TERMS - 2));
        Ball offset = Points.difference(x, center);
        if (bits != precision || !Points.less(Points.size(offset), reach)) {
            center = x;
            precision = bits;
            terms = null;
            return Optional.empty();
        }
        if (terms == null) {
            terms = Try.of(() -> expand(reach)).orElse(List.of());
        }
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of(PolynomialArithmetic.at(Ring.balls(bits), terms, offset.withPrecision(bits)));
    }

    private List<Ball> expand(Ball reach) {
        List<Ball> series = new ArrayList<>(series(center.withPrecision(precision)));
        series.set(
                TERMS - 1,
                series(center.withPrecision(REMAINDER_BITS).widen(reach.upperBound()))
                        .get(TERMS - 1));
        return series;
    }

    private List<Ball> series(Ball x) {
        Formula formula =
                function.formula(x.precision()).orElseThrow(() -> new UndecidedException(function.obstacle()));
        return formula.expand(Real.of(x), TERMS).coefficients().stream()
                .map(Real::ball)
                .toList();
    }
}
