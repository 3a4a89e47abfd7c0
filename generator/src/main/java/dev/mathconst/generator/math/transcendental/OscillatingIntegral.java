package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.ComplexFunctions;
import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.FormsAtZero;
import dev.mathconst.generator.math.special.SeriesConstants;
import dev.mathconst.generator.math.special.Sinc;
import dev.mathconst.generator.math.special.Sizes;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The sine, cosine and Fresnel integrals. A small phase takes the power series (DLMF 6.6, 7.6), with as many more bits as
 * it will cancel, and a large one integration by parts.
 */
public enum OscillatingIntegral {
    SINE,
    COSINE,
    FRESNEL_SINE,
    FRESNEL_COSINE;

    public Analytic analytic(String name) {
        Analytic function = Analytic.withDerivative(name, x -> at(name, x), this::integrand);
        return this == COSINE
                ? function.with(FormsAtZero.CI)
                : function.with(new Analytic.Bounded(bits -> Real.of(isFresnel() ? 1 : 2, bits)));
    }

    private Series integrand(Series s) {
        if (!isFresnel()) {
            return this == SINE ? Sinc.SINC.series().apply(s) : s.cos().divide(s);
        }
        Series phase = s.square().multiply(Real.pi(s.get(0).precision()).divide(2));
        return this == FRESNEL_SINE ? phase.sin() : phase.cos();
    }

    private boolean isFresnel() {
        return this == FRESNEL_SINE || this == FRESNEL_COSINE;
    }

    /** A ball is enclosed from its midpoint and a bound on the integrand, since the series would inflate its radius. */
    private Real at(String name, Real x) {
        if (this == COSINE && x.signum() <= 0) {
            throw new DomainException(name, "x", x, "x > 0");
        }
        if (ExactEnds.areSharp(x) || x.piMultiple() != null) {
            return atPoint(ExactEnds.asFraction(x));
        }
        Ball ball = x.ball();
        Magnitude slope = Magnitude.ONE;
        if (this == COSINE || (this == SINE && ball.lowerBound().toDouble() > 1)) {
            slope = slope.divide(ball.lowerBound());
        } else if (this == FRESNEL_SINE && ball.upperBound().toDouble() < 0.5) {
            slope = ball.upperBound().multiply(ball.upperBound()).scaleByTwo(1);
        }
        Real centre = atPoint(ExactEnds.asFraction(Real.of(ball.midpoint())));
        return Real.of(centre.ball().widen(slope.multiply(ball.radius())));
    }

    private Real atPoint(Real x) {
        if (x.signum() <= 0) {
            return x.isZero() ? x : atPoint(x.negate()).negate();
        }
        int bits = x.precision() + Sizes.GUARD;
        double size = phase(x).toDouble();
        Real value = size > 0.7 * bits + 16
                ? byParts(x.withPrecision(bits))
                : bySeries(x.withPrecision(Sizes.allowing(x.precision(), Sizes.LOG2_E * size)));
        return value.withPrecision(x.precision());
    }

    private Real phase(Real x) {
        return isFresnel() ? x.square().multiply(Real.pi(x.precision())).divide(2) : x;
    }

    private Real bySeries(Real x) {
        Real z = phase(x);
        Real step = z.square().divide(-4);
        return switch (this) {
            case SINE -> sum(step, 2, 6, 6).multiply(x);
            case COSINE ->
                sum(step, 4, 8, 8, 6)
                        .multiply(step)
                        .add(Logarithms.log(x))
                        .add(Real.of(SeriesConstants.euler(x.precision())));
            case FRESNEL_SINE -> sum(step, 3, 6, 7).multiply(x).multiply(z).divide(3);
            case FRESNEL_COSINE -> sum(step, 1, 2, 5).multiply(x);
        };
    }

    /** A series with one upper parameter and three lower ones, in quarters; a third that is left out is the factorial's. */
    private static Real sum(Real z, int upper, int... lower) {
        IntFunction<Real> quarters = n -> Real.of(Rational.of(n, 4), z.precision());
        List<Real> below = IntStream.range(0, 3)
                .mapToObj(k -> quarters.apply(k < lower.length ? lower[k] : 4))
                .toList();
        return Real.of(new RatioSeries(List.of(quarters.apply(upper)), below).sum(z, z.precision()));
    }

    private Real byParts(Real x) {
        Real pi = Real.pi(x.precision());
        // The integral of t^-s exp(i t) from z on is i exp(i z) z^-s times the amplitude; s is 1/2 for Fresnel's.
        Real z = phase(x);
        Complex rest = ComplexFunctions.polar((isFresnel() ? x.multiply(pi) : x).reciprocal(), z)
                .multiply(amplitude(z.ball(), isFresnel() ? 1 : 2))
                .timesI();
        Real half = Real.of(Rational.HALF, x.precision());
        return switch (this) {
            case SINE -> pi.divide(2).subtract(rest.im());
            case COSINE -> rest.re().negate();
            case FRESNEL_SINE -> half.subtract(rest.im());
            case FRESNEL_COSINE -> half.subtract(rest.re());
        };
    }

    /**
     * The sum of {@code (s)_k (-i/z)^k}, for s = halves/2. What is left is at most twice the next term; it stops when that
     * is negligible beside the second term, or no longer falls.
     */
    private static Complex amplitude(Ball z, int halves) {
        int bits = z.precision();
        Ball[] parts = {Ball.of(0, bits), Ball.of(0, bits)};
        Ball term = Ball.of(1, bits);
        Magnitude second = z.reciprocal().lowerBound();
        for (int k = 0; k < z.toDouble() && !Sizes.isNegligible(term.upperBound(), second, bits); k++) {
            Budget.check();
            parts[k % 2] = parts[k % 2].add(k % 4 == 0 || k % 4 == 3 ? term : term.negate());
            term = term.multiply(2L * k + halves).divide(z).scaleByTwo(-1);
        }
        return Sizes.widen(
                new Complex(Real.of(parts[0]), Real.of(parts[1])),
                term.upperBound().scaleByTwo(1));
    }
}
