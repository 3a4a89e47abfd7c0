package dev.mathconst.generator.math.elementary;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.DomainException;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** The real trigonometric functions and their inverses, exact at the fractions of pi where Niven's theorem allows. */
public final class Trigonometry {
    private static final Rational QUARTER = Rational.of(1, 4);
    private static final Rational SIXTH = Rational.of(1, 6);

    private Trigonometry() {}

    public static Real sin(Real x) {
        Rational turns = x.piMultiple();
        return turns != null ? sinPi(turns, x.precision()) : ofAngle(x, Circular::sin);
    }

    public static Real cos(Real x) {
        Rational turns = x.piMultiple();
        return turns != null ? sinPi(turns.add(Rational.HALF), x.precision()) : ofAngle(x, Circular::cos);
    }

    /** A large exact angle is read with as many more bits as its reduction will cancel. */
    private static Real ofAngle(Real x, UnaryOperator<Ball> function) {
        long top = x.ball().midpointTop();
        if (top < 16 || top > Circular.ARGUMENT_BITS) {
            return Real.of(function.apply(x.ball()));
        }
        Ball angle = x.withPrecision(x.precision() + (int) top).ball();
        if (angle.radius().top() <= 1) {
            Ball turn = Circular.pi(angle.precision() + 8).scaleByTwo(1);
            angle = angle.subtract(turn.multiply(Ball.of(angle.divide(turn).roundMidpoint(), turn.precision())));
        }
        return Real.of(function.apply(angle.withPrecision(x.precision())));
    }

    /** sin(pi q), reduced exactly to the first octant, so that symmetric angles give identical balls. */
    private static Real sinPi(Rational q, int precision) {
        BigInteger halfTurns = q.floor();
        Rational rest = q.subtract(Rational.of(halfTurns));
        if (rest.compareTo(Rational.HALF) > 0) {
            rest = Rational.ONE.subtract(rest);
        }
        Real size;
        if (rest.signum() == 0 || rest.equals(Rational.HALF)) {
            size = Real.of(rest.signum(), precision);
        } else if (rest.equals(SIXTH)) {
            size = Real.of(Rational.HALF, precision);
        } else if (rest.compareTo(QUARTER) <= 0) {
            size = Real.of(Circular.sin(Real.pi(precision).multiply(rest).ball()));
        } else {
            size = Real.of(Circular.cos(
                    Real.pi(precision).multiply(Rational.HALF.subtract(rest)).ball()));
        }
        return halfTurns.testBit(0) ? size.negate() : size;
    }

    public static Real tan(Real x) {
        return isOddQuarter(x) ? sin(x.multiply(2)) : sin(x).divide(nonzero("tan", x, cos(x), "pi/2 + k*pi"));
    }

    public static Real cot(Real x) {
        return isOddQuarter(x) ? tan(x) : cos(x).divide(nonzero("cot", x, sin(x), "k*pi"));
    }

    public static Real sec(Real x) {
        return nonzero("sec", x, cos(x), "pi/2 + k*pi").reciprocal();
    }

    public static Real csc(Real x) {
        return nonzero("csc", x, sin(x), "k*pi").reciprocal();
    }

    private static boolean isOddQuarter(Real x) {
        Rational turns = x.piMultiple();
        return turns != null && turns.denominator().equals(BigInteger.valueOf(4));
    }

    private static Real nonzero(String function, Real x, Real divisor, String poles) {
        if (divisor.isZero()) {
            throw new DomainException(function, "x", x, "x != " + poles + ", where it has poles");
        }
        return divisor;
    }

    public static Real atan(Real x) {
        return x.abs().is(1) ? Real.pi(x.precision()).divide(4L * x.signum()) : Real.of(Circular.atan(x.ball()));
    }

    public static Real asin(Real x) {
        requireUnit("asin", x);
        if (x.abs().multiply(2).is(1)) {
            return Real.pi(x.precision()).divide(6L * x.signum());
        }
        return monotone(x, t -> atan2(t, otherLeg(t)));
    }

    public static Real acos(Real x) {
        requireUnit("acos", x);
        if (x.abs().multiply(2).is(1)) {
            return Real.pi(x.precision()).divide(2).subtract(asin(x));
        }
        return monotone(x, t -> atan2(otherLeg(t), t));
    }

    /** Applies a monotone formula; to the two ends of a wide ball, since a formula that repeats x would inflate it. */
    static Real monotone(Real x, UnaryOperator<Real> formula) {
        Ball ball = x.ball();
        return ball.accurateBits() < 40 && ball.radius().top() > -40
                ? Real.of(Exponential.overEnds(
                        ball, end -> formula.apply(Real.of(end)).ball()))
                : formula.apply(x);
    }

    private static void requireUnit(String function, Real x) {
        Ball excess = x.abs().subtract(1).ball();
        if (excess.isPositive()) {
            throw Powers.notReal(function, x, "-1 <= x <= 1");
        }
        if (excess.upper().isPositive()) {
            throw new UndecidedException(function + ": x cannot be told from a value outside -1 <= x <= 1");
        }
    }

    private static Real otherLeg(Real x) {
        return Powers.sqrtOfNonNegative(x.negate().add(1).multiply(x.add(1)));
    }

    /** The angle of the point (x, y), in (-pi, pi]; 0 at the origin. */
    public static Real atan2(Real y, Real x) {
        Real pi = Real.pi(Math.max(x.precision(), y.precision()));
        if (y.isZero()) {
            return x.signum() < 0 ? pi : y;
        }
        if (x.ball().containsZero()) {
            return pi.divide(2L * y.signum()).subtract(atan(x.divide(y)));
        }
        Real angle = atan(y.divide(x));
        return x.signum() > 0 ? angle : angle.add(pi.multiply(y.signum()));
    }
}
