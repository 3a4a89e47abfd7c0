package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;

/** The squared gain of stable sections. In {@code x = sin(w/2)^2}, each side of each section is a quadratic. */
final class SectionsGain implements PowerGain {
    private final int precision;
    private final List<List<Ball>> above = new ArrayList<>();
    private final List<List<Ball>> below = new ArrayList<>();

    /** The sections come one after the other. */
    SectionsGain(List<Double> coefficients, int precision) {
        this.precision = precision;
        for (int k = 0; k < coefficients.size(); k += FilterDesign.DENOMINATOR_START) {
            Ball first = Ball.ofDouble(coefficients.get(k), precision);
            Ball middle = Ball.ofDouble(coefficients.get(k + 1), precision);
            Ball last = Ball.ofDouble(coefficients.get(k + 2), precision);
            Ball ends = first.multiply(last).multiply(16);
            List<Ball> square = List.of(
                    first.add(middle).add(last).square(),
                    first.add(last).multiply(middle).multiply(-4).subtract(ends),
                    ends);
            (k % FilterDesign.SECTION_LENGTH == 0 ? above : below).add(square);
        }
    }

    @Override
    public Ball position(Real frequency) {
        return Trigonometry.sin(Real.pi(precision).multiply(frequency).divide(2))
                .square()
                .ball()
                .withPrecision(precision);
    }

    @Override
    public double frequency(Ball position) {
        return 2 * StrictMath.asin(Math.sqrt(Math.max(0, Math.min(1, position.toDouble())))) / Math.PI;
    }

    @Override
    public List<Ball> cuts(Ball from, Ball to) {
        return List.of();
    }

    @Override
    public Quotient over(Ball center, Ball radius) {
        return new Quotient(product(above, center, radius), product(below, center, radius));
    }

    private static CellSeries product(List<List<Ball>> quadratics, Ball center, Ball radius) {
        return quadratics.stream()
                .map(quadratic -> CellSeries.of(quadratic, center, radius))
                .reduce(CellSeries::multiply)
                .orElseThrow();
    }
}
