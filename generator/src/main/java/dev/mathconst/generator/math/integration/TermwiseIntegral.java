package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.Series;
import java.util.Optional;

/**
 * Integrates the Taylor series at the middle of a stretch term by term, with Lagrange's remainder. It evaluates each
 * function once where a quadrature rule does so at every node, which pays for a special function over half a period.
 */
final class TermwiseIntegral {
    private TermwiseIntegral() {}

    /** The integral, if the series gives about this many bits of it. */
    static Optional<Ball> enclose(Formula formula, Subrange stretch, int bits) {
        int length = bits / 4 + 24;
        if (!(Smoothing.examine(formula, stretch, length + 1, stretch.roughBits())
                instanceof Smoothing.Smooth smooth)) {
            return Optional.empty();
        }
        // The middle is exact, since a function's own series may magnify a radius.
        Real middle = stretch.at(0.5);
        Ball low = stretch.from().subtract(middle).ball();
        Ball high = stretch.to().subtract(middle).ball();
        Magnitude error = Ball.of(low.upperBound().max(high.upperBound()), 64)
                .pow(length)
                .multiply(smooth.wide().get(length).ball())
                .upperBound();
        if (error.compareTo(smooth.middle().get(0).ball().upperBound().scaleByTwo(-bits)) > 0) {
            return Optional.empty();
        }
        return Try.of(() -> smooth.formula().expand(middle, length))
                .map(series -> primitive(series, high)
                        .subtract(primitive(series, low))
                        .widen(error.multiply(stretch.width().ball().upperBound())))
                .filter(integral -> integral.accurateBits() >= bits - 8);
    }

    private static Ball primitive(Series series, Ball offset) {
        Ball sum = Ball.of(0, offset.precision());
        for (int k = series.length() - 1; k >= 0; k--) {
            sum = sum.add(series.get(k).ball().divide(k + 1L)).multiply(offset);
        }
        return sum;
    }
}
