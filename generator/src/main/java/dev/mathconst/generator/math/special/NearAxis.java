package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Complex values just off the real axis, of a function that is real on it. A sum that is cut off leaves the same error in
 * both parts, which would drown the tiny one. Here each part keeps its own digits.
 */
public final class NearAxis {
    private NearAxis() {}

    /** Whether a distance from an axis is so small that only its first powers show at this precision. */
    static boolean isTiny(Real distance, int precision) {
        return distance.ball().upperBound().top() < -precision;
    }

    /**
     * Four terms of Taylor's series around the real part, with Cauchy's bound on the rest, if the imaginary part is tiny.
     * Otherwise, or next to a singular point, {@code general} at z.
     *
     * @param general the function on any box; it must throw if the box meets a cut or a pole
     */
    public static Complex at(Complex z, Analytic real, UnaryOperator<Complex> general) {
        return expand(z, real, general).orElseGet(() -> general.apply(z));
    }

    /** The series alone; {@code onBox} only bounds the function around the real part. */
    static Optional<Complex> expand(Complex z, Analytic real, UnaryOperator<Complex> onBox) {
        Real y = z.im();
        if (y.isZero() || !isTiny(y, z.precision())) {
            return Optional.empty();
        }
        Magnitude height = y.ball().upperBound();
        Magnitude disc = Magnitude.powerOfTwo(height.top() / 4);
        return Try.of(() -> {
            Series series = real.series().apply(Series.variable(z.re(), 4));
            Magnitude ratio = height.divide(disc);
            Magnitude square = ratio.multiply(ratio);
            Magnitude rest = Sizes.bound(onBox.apply(Sizes.widen(Complex.of(z.re()), disc)))
                    .multiply(square.multiply(square))
                    .scaleByTwo(1);
            Real step = Real.of(y.ball().square());
            Ball re = series.get(0).subtract(series.get(2).multiply(step)).ball();
            Ball im = series.get(1)
                    .subtract(series.get(3).multiply(step))
                    .multiply(y)
                    .ball();
            return new Complex(Real.of(re.widen(rest)), Real.of(im.widen(rest.multiply(ratio))));
        });
    }

    /** The value at z from that at a point close by, and the mean of the derivative on the way. */
    static Complex moved(Complex z, Complex from, Complex value, UnaryOperator<Complex> derivative) {
        Complex way = new Complex(
                Real.of(Ball.hull(from.re().ball(), z.re().ball())),
                Real.of(Ball.hull(from.im().ball(), z.im().ball())));
        return value.add(z.subtract(from).multiply(derivative.apply(way)));
    }
}
