package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One band of a specification. Its ends are fractions of the Nyquist frequency, and the desired gain runs straight from
 * {@code start} to {@code end}.
 */
public record Band(Real low, Real high, Real start, Real end, Real weight) {
    Real slope() {
        return end.subtract(start).divide(high.subtract(low));
    }

    /** The bands at their midpoints, or with each inexact number moved by a different multiple of its radius. */
    static List<Band> sharpen(List<Band> bands, boolean moved, int bits) {
        List<Band> sharp = new ArrayList<>();
        for (Band band : bands) {
            List<Real> numbers = new ArrayList<>();
            for (Real x : List.of(band.low, band.high, band.start, band.end, band.weight)) {
                Real exact = x.withPrecision(bits);
                Ball ball = exact.ball();
                // The multiple depends on the number alone, so that equal numbers stay equal.
                int multiple = moved ? 1 + Math.floorMod(ball.mantissa().hashCode(), 13) : 0;
                numbers.add(
                        exact.exact() != null
                                ? exact
                                : Real.of(ball.midpoint()
                                        .add(Ball.of(ball.radius(), bits).multiply(multiple))
                                        .midpoint()));
            }
            sharp.add(new Band(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3), numbers.get(4)));
        }
        return sharp;
    }

    /**
     * The constant c for which the desired gain has {@code D(f) + sign D(1 - f) = c}, if there is one and the bands and
     * weights are their own mirror image about half the Nyquist frequency.
     */
    static Optional<Real> mirrorSum(List<Band> bands, int sign) {
        Real sum = bands.get(0).start.add(bands.get(bands.size() - 1).end.multiply(sign));
        for (int k = 0; k < bands.size(); k++) {
            Band band = bands.get(k);
            Band image = bands.get(bands.size() - 1 - k);
            if (!band.low.add(image.high).is(1)
                    || !band.weight.subtract(image.weight).isZero()
                    || !band.start.add(image.end.multiply(sign)).subtract(sum).isZero()) {
                return Optional.empty();
            }
        }
        return Optional.of(sum);
    }

    /** Of bands that are their own mirror image, the lower half at twice its frequencies. */
    static List<Band> stretchLowerHalf(List<Band> bands) {
        List<Band> half = new ArrayList<>();
        for (int k = 0; 2 * k < bands.size(); k++) {
            Band band = bands.get(k);
            boolean middle = 2 * k + 1 == bands.size();
            half.add(new Band(
                    band.low.multiply(2),
                    middle ? band.high.add(band.low) : band.high.multiply(2),
                    band.start,
                    middle ? band.start.add(band.end).divide(2) : band.end,
                    band.weight));
        }
        return half;
    }
}
