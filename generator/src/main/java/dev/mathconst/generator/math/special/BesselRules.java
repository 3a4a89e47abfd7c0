package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/** The derivatives of Bessel's functions in their argument: from Bessel's equation, or near 0 from the power series. */
public final class BesselRules {
    private BesselRules() {}

    public static Analytic of(String name, Bessel kind, Real order) {
        boolean entire = !kind.isSecondKind() && order.exactInteger() != null;
        UnaryOperator<Real> value = x -> {
            boolean finiteAtZero = !kind.isSecondKind() && order.ball().isPositive();
            if (!entire && x.signum() < (finiteAtZero ? 0 : 1)) {
                throw new DomainException(name, "x", x, finiteAtZero ? "x >= 0" : "x > 0");
            }
            return kind.at(order.withPrecision(x.precision()), x);
        };
        LinearEquation equation = equation(kind, order, value);
        Analytic rule = TaylorRules.of(name, value, (x, length) -> {
            if (!entire && x.ball().lower().isNegative()) {
                throw new UndecidedException(name + ": x cannot be told from a negative number");
            }
            double size = x.ball().upperBound().toDouble();
            if (!kind.isSecondKind() && size * size <= 4 * (Math.abs(order.toDouble()) + 1)) {
                return nearZero(kind, order.withPrecision(x.precision()), x, length);
            }
            if (x.ball().containsZero()) {
                throw new UndecidedException(name + ": x cannot be told from zero");
            }
            return equation.at(x, length);
        });
        if (!entire) {
            return rule.with(FormsAtZero.bessel(kind, order));
        }
        return kind == Bessel.J ? rule.with(new Analytic.Bounded(bits -> Real.of(1, bits))) : rule;
    }

    /** {@code x^2 y'' + x y' + (x^2 - v^2) y = 0}, with {@code -x^2} for I and K; the slope is from DLMF 10.6.2, 10.29.2. */
    private static LinearEquation equation(Bessel kind, Real order, UnaryOperator<Real> value) {
        Real zero = Real.of(0, order.precision());
        Real one = zero.add(1);
        // The neighbouring order is the one nearer to 0, so that it stays within the limit.
        int step = order.toDouble() > 0 ? -1 : 1;
        int sign = kind == Bessel.I ? 1 : kind == Bessel.K ? -1 : -step;
        return new LinearEquation(
                List.of(
                        List.of(order.square().negate(), zero, kind.isModified() ? one.negate() : one),
                        List.of(zero, one),
                        List.of(zero, zero, one)),
                x -> {
                    Real y = value.apply(x);
                    Real neighbour = kind.at(order.add(step).withPrecision(x.precision()), x);
                    return List.of(y, y.multiply(order).multiply(step).divide(x).add(neighbour.multiply(sign)));
                });
    }

    /**
     * {@code (x/2)^v F(v + 1, z) / Gamma(v + 1)}, with {@code z = +-x^2/4} and F as in {@link Bessel#confluentLimit}. The
     * derivative of {@code F(b, z)} is {@code F(b + 1, z) / b}, and the recurrence in b runs down without a division by z.
     */
    private static Series nearZero(Bessel kind, Real order, Real x, int length) {
        BigInteger whole = order.exactInteger();
        if (whole != null && whole.signum() < 0) {
            Series mirror = nearZero(kind, order.negate(), x, length);
            return kind == Bessel.J && whole.testBit(0) ? mirror.negate() : mirror;
        }
        Series half = Series.variable(x, length).multiply(Real.of(Rational.HALF, x.precision()));
        Series z = kind == Bessel.J ? half.square().negate() : half.square();
        Ball center = z.get(0).ball();
        Real b = order.add(1);
        Real scale = Gamma.gamma(b).reciprocal();
        Real[] sums = new Real[length + 1];
        for (int k = length; k >= 0; k--) {
            sums[k] = k >= length - 1
                    ? Real.of(Bessel.confluentLimit(b.add(k), center))
                    : sums[k + 1].add(sums[k + 2]
                            .multiply(Real.of(center))
                            .divide(b.add(k).multiply(b.add(k + 1L))));
        }
        for (int k = 0; k < length; k++) {
            sums[k] = x.isZero() ? scale : sums[k].multiply(scale);
            scale = scale.divide(b.add(k).multiply(k + 1L));
            scale = x.isZero() ? scale : Real.of(scale.ball());
        }
        Analytic power = Analytic.power(order);
        return z.substituteInto(Series.of(length, k -> sums[k]))
                .multiply(
                        length == 1
                                ? Series.constant(power.value().apply(half.get(0)), 1)
                                : power.series().apply(half));
    }
}
