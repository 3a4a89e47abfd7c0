package dev.mathconst.generator.math.filter;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The squared gain of taps. One Fourier transform for each derivative gives the Taylor series of the response about every
 * point of a grid. The position counts the grid's steps, and each series serves for half a step on either side.
 */
final class TapsGain implements PowerGain {
    /** With two points a tap, no tap's phase turns by more than this over 0.51 steps, measured from the middle tap. */
    private static final Rational TURN = Rational.of(81, 100);

    private final int precision;
    private final int steps;
    private final List<List<Ball>> real = new ArrayList<>();
    private final List<List<Ball>> imaginary = new ArrayList<>();

    /** The series stop once they give the response to within {@code tolerance}. */
    TapsGain(List<Double> taps, Magnitude tolerance) {
        int n = taps.size();
        steps = Integer.highestOneBit(2 * n - 1);
        Magnitude remainder = taps.stream()
                .map(tap -> Ball.ofDouble(tap, Long.SIZE).upperBound())
                .reduce(Magnitude.ZERO, Magnitude::add);
        precision = Long.SIZE
                + (int) Math.max(Long.SIZE / 2, remainder.max(tolerance).top() - tolerance.top());
        for (int point = 0; point <= steps; point++) {
            real.add(new ArrayList<>());
            imaginary.add(new ArrayList<>());
        }
        Fourier fourier = new Fourier(2 * steps, precision);
        Ball halfStep = Circular.pi(precision).divide(2L * steps);
        Ball[] weighted =
                taps.stream().map(tap -> Ball.ofDouble(tap, precision)).toArray(Ball[]::new);
        int power = 0;
        do {
            List<Fourier.Phasor> spectrum = fourier.ofReals(List.of(weighted));
            for (int point = 0; point <= steps; point++) {
                Fourier.Phasor term = spectrum.get(point).quarterTurns(power);
                real.get(point).add(term.re());
                imaginary.get(point).add(term.im());
            }
            power++;
            Ball factor = halfStep.divide(power);
            for (int k = 0; k < n; k++) {
                weighted[k] = weighted[k].multiply(factor).multiply(n - 1L - 2L * k);
            }
            remainder =
                    remainder.multiply(Ball.of(TURN, Long.SIZE).divide(power).upperBound());
        } while (remainder.compareTo(tolerance) > 0);
        for (int point = 0; point <= steps; point++) {
            real.get(point).set(0, real.get(point).get(0).widen(remainder));
            imaginary.get(point).set(0, imaginary.get(point).get(0).widen(remainder));
        }
    }

    @Override
    public Ball position(Real frequency) {
        return frequency.multiply(steps).withPrecision(precision).ball();
    }

    @Override
    public double frequency(Ball position) {
        return position.toDouble() / steps;
    }

    @Override
    public List<Ball> cuts(Ball from, Ball to) {
        return IntStream.range(0, steps)
                .mapToObj(point -> Ball.of(2L * point + 1, precision).scaleByTwo(-1))
                .filter(cut -> cut.compareMidpoints(from) > 0 && cut.compareMidpoints(to) < 0)
                .toList();
    }

    @Override
    public Quotient over(Ball center, Ball radius) {
        int point = center.roundMidpoint().intValueExact();
        CellSeries re = CellSeries.of(real.get(point), center.subtract(point), radius);
        CellSeries im = CellSeries.of(imaginary.get(point), center.subtract(point), radius);
        return new Quotient(re.multiply(re).add(im.multiply(im)), CellSeries.constant(Ball.of(1, precision)));
    }
}
