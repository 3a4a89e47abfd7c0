package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.special.Carlson;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** The complete elliptic integrals K and E as functions of the parameter m, which is the square of the modulus. */
public final class CompleteElliptic {
    private CompleteElliptic() {}

    /** K, by the arithmetic-geometric mean. */
    public static Analytic first(int precision) {
        return analytic("ellipk", 1, precision, m -> {
                    if (m.compare(1) >= 0) {
                        throw new DomainException("ellipk", "m", m, "m < 1");
                    }
                    return ExactEnds.image(m, end -> ofComplement(end.negate().add(1)));
                })
                .with(Analytic.MONOTONE);
    }

    /** K of {@code 1 - p}, for a positive p. */
    private static Real ofComplement(Real p) {
        return Real.pi(p.precision())
                .divide(Powers.agm(Real.of(1, p.precision()), Powers.sqrt(p)).multiply(2));
    }

    /** E, as Carlson's {@code 2 RG(0, 1 - m, 1)}. */
    public static Analytic second(int precision) {
        IntFunction<Real> unit = bits -> Real.of(1, bits);
        return analytic("ellipe", -1, precision, m -> {
                    if (m.subtract(1).ball().isPositive()) {
                        throw new DomainException("ellipe", "m", m, "m <= 1");
                    }
                    ExactEnds.requireWithin(ExactEnds.end(m, true).negate().add(1), "ellipe", "m", "m <= 1");
                    return ExactEnds.image(m, end -> {
                        Real one = Real.of(1, m.precision());
                        return end.is(1)
                                ? one
                                : Carlson.rg(Real.of(0, m.precision()), one.subtract(end), one)
                                        .multiply(2);
                    });
                })
                .with(new Analytic.Monotone(null, new Analytic.End(unit, unit)));
    }

    /** The derivatives are those of {@code pi/2 2F1(sign/2, 1/2; 1; m)} (DLMF 19.5.1, 19.5.2). */
    private static Analytic analytic(String name, int sign, int precision, UnaryOperator<Real> value) {
        Real half = Real.of(Rational.HALF, precision);
        Analytic gauss = new Gauss(half.multiply(sign), half, half.multiply(2)).analytic(name);
        return new Analytic(name, value, s -> {
            Real constant = value.apply(s.get(0));
            return gauss.series()
                    .apply(s)
                    .multiply(Real.pi(s.get(0).precision()).divide(2))
                    .withConstant(constant);
        });
    }
}
