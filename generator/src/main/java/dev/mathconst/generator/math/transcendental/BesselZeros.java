package dev.mathconst.generator.math.transcendental;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.elementary.Powers;
import dev.mathconst.generator.math.elementary.Trigonometry;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.special.Airy;
import dev.mathconst.generator.math.special.Bessel;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.Newton;
import dev.mathconst.generator.math.special.Sizes;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The zeros of Bessel's and Airy's functions. With {@code J = M sin(phase)} and {@code Y = -M cos(phase)} for an order
 * from 0, the phase rises from 0 with the slope {@code 2 / (pi x M^2)}, and is convex or concave (DLMF 10.18). Each zero
 * is where it reaches a known multiple of pi, so Newton's method proves the index along with the value.
 */
public final class BesselZeros {
    /** The least order. A zero of a negative order may lie where only the slow power series serves. */
    public static final int LEAST_ORDER = -2_000;

    /** An index has at most this many bits. */
    public static final int INDEX_BITS = 4_096;

    private final Real order;

    private BesselZeros(Real order) {
        this.order = order;
    }

    /** The positive zero of J or Y that has this index, from 1. It rises with the order, between jumps below 0. */
    public static Real of(Bessel kind, Real order, BigInteger index) {
        Real offset = Real.of(kind == Bessel.J ? Rational.ZERO : Rational.HALF, order.precision());
        // A negative order turns the phase by pi times its size (DLMF 10.4.7).
        Real skipped = Real.of(
                order.ball().lower().isNegative() ? offset.subtract(order).floor() : BigInteger.ZERO,
                order.precision());
        return ExactEnds.image(order, v -> {
            Real turns = Real.of(index, v.precision()).subtract(offset);
            return new BesselZeros(v.abs()).where(v.signum() < 0 ? turns.add(v).add(skipped) : turns);
        });
    }

    /** The zero of Ai or Bi that has this index, from 1, by DLMF 9.6.6 and 9.6.8. */
    public static Real of(Airy kind, BigInteger index, int precision) {
        int bits = precision + Sizes.GUARD;
        Real turns = Real.of(Rational.of(index).subtract(Rational.of(kind == Airy.AI ? 1 : 4, 6)), bits);
        Real zero = new BesselZeros(Real.of(Rational.of(1, 3), bits)).where(turns);
        return Powers.cbrt(zero.multiply(Rational.of(3, 2)).square()).negate().withPrecision(precision);
    }

    /** The x at which the phase is pi times an exact positive number. */
    private Real where(Real turns) {
        Real target = turns.multiply(Real.pi(turns.precision()));
        if (order.multiply(2).is(1)) {
            return target;
        }
        if (target.toDouble() < 1) {
            return belowTheOrder(target);
        }
        return Real.of(Newton.zero(
                x -> {
                    Newton.Tangent phase = phase(x);
                    return new Newton.Tangent(
                            phase.value()
                                    .subtract(target.withPrecision(x.precision() + Sizes.GUARD)
                                            .ball()),
                            phase.slope());
                },
                start(target),
                turns.precision()));
    }

    /** Where Debye's estimate of the phase reaches the target, by bisection. */
    private Ball start(Real target) {
        double goal = target.toDouble();
        if (goal > 1e20) {
            return target.ball();
        }
        double v = order.toDouble();
        double low = v;
        double high = 2 * v + goal;
        for (int k = 0; k < 60; k++) {
            double x = (low + high) / 2;
            if (Math.sqrt(x * x - v * v) - v * StrictMath.acos(v / x) + Math.PI / 4 < goal) {
                low = x;
            } else {
                high = x;
            }
        }
        return Ball.ofDouble(high, 64);
    }

    /** A small phase goes as {@code pi (x/2)^(2v) / (gamma(v) gamma(v + 1))}; its logarithm is approached from the left. */
    private Real belowTheOrder(Real target) {
        Function<Ball, Newton.Tangent> logarithm = x -> {
            Newton.Tangent phase = phase(x);
            return new Newton.Tangent(
                    Exponential.log(phase.value()
                            .divide(target.withPrecision(x.precision() + Sizes.GUARD)
                                    .ball())),
                    phase.slope().divide(phase.value()));
        };
        Real v = order.withPrecision(64);
        Real level = Logarithms.log(target.withPrecision(64).multiply(v).divide(Real.pi(64)));
        Ball start = Logarithms.exp(level.divide(2).add(Gamma.logGamma(v)).divide(v))
                .ball()
                .scaleByTwo(1)
                .midpoint();
        while (!logarithm.apply(start).value().isNegative()) {
            Budget.check();
            start = start.scaleByTwo(-1);
        }
        return Real.of(Newton.zero(logarithm, start, target.precision()));
    }

    /**
     * Up to the order, the phase is below a right angle. Beyond, it is within a right angle of Debye's estimate (Horsley,
     * "Bessel phase functions: calculation and application").
     */
    private Newton.Tangent phase(Ball x) {
        int bits = x.precision() + Sizes.GUARD;
        Complex hankel = hankel(Real.of(x.withPrecision(bits)));
        Real point = Real.of(x.withPrecision(bits + Sizes.integerBits(Real.of(x), Circular.ARGUMENT_BITS)));
        Real excess = point.square().subtract(order.square());
        Real estimate = Real.of(0, bits);
        if (excess.ball().isPositive()) {
            Real root = Powers.sqrt(excess);
            estimate = root.subtract(Trigonometry.atan2(root, order).multiply(order))
                    .add(Real.pi(bits).divide(4));
        }
        Real slope = hankel.norm()
                .multiply(point)
                .multiply(Real.pi(bits))
                .reciprocal()
                .multiply(2);
        return new Newton.Tangent(Phase.near(estimate, hankel.timesI()).ball(), slope.ball());
    }

    /** {@code J + Y i}. Between a large order and its square the series cancel heavily, and the recurrence is quicker. */
    private Complex hankel(Real x) {
        Real v = order.withPrecision(x.precision());
        double size = order.toDouble();
        boolean climbs = size > 100 && x.toDouble() > size + 2 && x.toDouble() < size * size / 100;
        return new Complex(
                climbs ? climb(Bessel.J, v, x) : Bessel.J.at(v, x), climbs ? climb(Bessel.Y, v, x) : Bessel.Y.at(v, x));
    }

    /**
     * Runs the recurrence in the order (DLMF 10.6.1) upwards, in fixed point. An error made on the way grows by at most
     * {@code pi x M^2 / 2}, which is below {@code x / sqrt(x^2 - v^2)} (Watson, 13.74), and so below x.
     */
    private static Real climb(Bessel kind, Real v, Real x) {
        int steps = v.floor().intValue();
        int point = x.precision() + 96;
        Real base = v.withPrecision(point).subtract(steps);
        Real argument = x.withPrecision(point);
        Ball[] given = {
            kind.at(base, argument).ball(),
            kind.at(base.add(1), argument).ball(),
            base.multiply(2).divide(argument).ball(),
            argument.reciprocal().multiply(2).ball()
        };
        BigInteger[] fixed =
                Stream.of(given).map(b -> b.scaleByTwo(point).floorOfMidpoint()).toArray(BigInteger[]::new);
        Magnitude unit = Stream.of(given).map(Ball::radius).reduce(Magnitude.powerOfTwo(-point), Magnitude::add);
        BigInteger before = fixed[0];
        BigInteger current = fixed[1];
        BigInteger factor = fixed[2];
        for (int k = 1; k < steps; k++) {
            Budget.check();
            factor = factor.add(fixed[3]);
            BigInteger next = current.multiply(factor).shiftRight(point).subtract(before);
            before = current;
            current = next;
        }
        // The values stay below 1, and the k-th factor is off by at most k + 1 units.
        Magnitude error = unit.multiply(Magnitude.of((steps + 2L) * (steps + 2L), 0))
                .multiply(x.ball().upperBound());
        return Real.of(Ball.of(current, -point, error, x.precision()));
    }
}
