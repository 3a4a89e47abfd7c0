package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.ErrorFunction;

/** The error function of an imaginary argument, and Dawson's integral, as Kummer's functions (DLMF 7.11.4). */
public final class ImaginaryError {
    public static final Analytic ERFI = Analytic.withDerivative(
                    "erfi",
                    x -> ExactEnds.image(x, ImaginaryError::erfi),
                    s -> s.square().exp().multiply(scale(s.get(0).precision())))
            .with(Analytic.MONOTONE);

    public static final Analytic DAWSON = new Analytic(
                    "dawson",
                    x -> x.multiply(
                            kummer("dawson", 2, x).value().apply(x.square().negate())),
                    s -> s.multiply(kummer("dawson", 2, s.get(0))
                            .series()
                            .apply(s.square().negate())))
            .with(new Analytic.Bounded(bits -> Real.of(Rational.of(11, 20), bits)));

    private ImaginaryError() {}

    private static Real erfi(Real x) {
        return kummer("erfi", 1, x).value().apply(x.square()).multiply(x).multiply(scale(x.precision()));
    }

    /** 1F1(halves/2; 3/2). */
    private static Analytic kummer(String name, int halves, Real like) {
        Real half = Real.of(Rational.HALF, like.precision());
        return new Kummer(half.multiply(halves), half.multiply(3)).analytic(name);
    }

    private static Real scale(int precision) {
        return Real.of(ErrorFunction.rootPi(precision).reciprocal().scaleByTwo(1));
    }
}
