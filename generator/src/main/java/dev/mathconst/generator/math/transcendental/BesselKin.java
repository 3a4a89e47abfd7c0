package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.integer.Sequences;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.Airy;
import dev.mathconst.generator.math.special.Bessel;
import dev.mathconst.generator.math.special.BesselRules;
import dev.mathconst.generator.math.special.ErrorFunction;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.TaylorRules;
import java.util.function.UnaryOperator;

/** The spherical Bessel functions, and the derivatives of Airy's functions. */
public final class BesselKin {
    private BesselKin() {}

    /** {@code sqrt(pi / (2x))} times the function of order {@code n + 1/2}; but for K, continued to negative x. */
    public static Analytic spherical(String name, Bessel kind, int n, int precision) {
        Real order = Real.of(Rational.of(2L * n + 1, 2), precision);
        Analytic cylindrical = BesselRules.of(name, kind, order);
        Analytic entire = new ConfluentLimit(order.add(1)).analytic(name);
        UnaryOperator<Series> series = s -> {
            Real x = s.get(0);
            double size = x.ball().upperBound().toDouble();
            if (!kind.isSecondKind() && size * size <= 4 * (n + 1.5)) {
                // x^n / (2n + 1)!! times 0F1, which has derivatives at 0.
                Series z = s.square().multiply(Real.of(Rational.of(kind == Bessel.J ? -1 : 1, 4), precision));
                return Derivatives.power(s, Real.of(n, precision))
                        .multiply(entire.series().apply(z))
                        .multiply(overDoubleFactorial(n, x.precision()));
            }
            int sign = x.signum();
            if (sign == 0 || (sign < 0 && kind == Bessel.K)) {
                throw new DomainException(name, "x", x, kind == Bessel.K ? "x > 0" : "x != 0");
            }
            Series positive = sign < 0 ? s.negate() : s;
            Series value = cylindrical
                    .series()
                    .apply(positive)
                    .divide(positive.sqrt())
                    .multiply(Powers.sqrt(Real.pi(x.precision()).divide(2)));
            return sign < 0 && (n % 2 == 1) != (kind == Bessel.Y) ? value.negate() : value;
        };
        return new Analytic(name, x -> series.apply(Series.variable(x, 1)).get(0), series);
    }

    /** {@code 1 / (2n + 1)!!}; for a large n, as {@code sqrt(pi) / (2^(n+1) gamma(n + 3/2))}. */
    private static Real overDoubleFactorial(int n, int precision) {
        if (n < 1000) {
            return Real.of(Sequences.doubleFactorial(2L * n + 1), precision).reciprocal();
        }
        return Real.of(ErrorFunction.rootPi(precision).scaleByTwo(-1L - n))
                .divide(Gamma.gamma(Real.of(Rational.of(2L * n + 3, 2), precision)));
    }

    public static Analytic derivative(String name, Airy kind) {
        UnaryOperator<Series> function = kind.rule().series();
        return TaylorRules.of(
                name,
                kind::derivative,
                (x, length) -> Derivatives.derivative(function.apply(Series.variable(x, length + 1))));
    }
}
