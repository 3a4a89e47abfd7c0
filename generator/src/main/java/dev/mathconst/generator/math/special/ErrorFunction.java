package dev.mathconst.generator.math.special;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.CachedConstant;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * The error function and its complements, on balls of any width. Small arguments take a series of positive terms (DLMF
 * 7.6.2), and large ones the continued fraction of the exponential integral of order 1/2.
 */
public final class ErrorFunction {
    public static final Analytic ERF = Analytic.withDerivative("erf", ErrorFunction::erf, ErrorFunction::slope)
            .with(Analytic.MONOTONE, new Analytic.Saturating(bits -> Real.of(-1, bits), bits -> Real.of(1, bits)));
    public static final Analytic ERFC = Analytic.withDerivative("erfc", ErrorFunction::erfc, s -> slope(s).negate())
            .with(Analytic.MONOTONE, new Analytic.Saturating(bits -> Real.of(2, bits), bits -> Real.of(0, bits)));
    public static final Analytic ERFCX = new Analytic("erfcx", ErrorFunction::erfcx, ErrorFunction::erfcxSeries)
            .with(Analytic.MONOTONE, new Analytic.Saturating(null, bits -> Real.of(0, bits)));

    private static final CachedConstant ROOT_PI =
            new CachedConstant(bits -> Circular.pi(bits).sqrt());

    /** A ball with fewer accurate bits is enclosed from its ends, and a narrower one from its midpoint and slope. */
    private static final int NARROW_BITS = 32;

    private ErrorFunction() {}

    public static Ball rootPi(int precision) {
        return ROOT_PI.at(precision);
    }

    private static Series slope(Series s) {
        return s.square()
                .negate()
                .exp()
                .multiply(Real.of(rootPi(s.get(0).precision()).reciprocal().scaleByTwo(1)));
    }

    public static Real erf(Real x) {
        Ball ball = x.ball();
        // The slope is below 2 exp(-x^2).
        long fall = (long) Math.min(1e12, StrictMath.pow(ball.lowerBound().toDouble(), 2));
        return enclose(ball, false, ErrorFunction::erfAt, value -> Magnitude.powerOfTwo(1 - fall));
    }

    public static Real erfc(Real x) {
        Ball ball = forSquaring(x);
        return enclose(ball, true, ErrorFunction::erfcAt, value -> steepSlope(ball, value))
                .withPrecision(x.precision());
    }

    /** {@code exp(x^2) erfc(x)}. */
    public static Real erfcx(Real x) {
        if (x.ball().isPositive()) {
            // The logarithm's slope is below 1/x.
            Ball ball = x.ball();
            return enclose(
                    ball,
                    false,
                    ErrorFunction::erfcxAt,
                    value -> value.scaleByTwo(1).divide(ball.lowerBound()));
        }
        Ball ball = forSquaring(x);
        return enclose(ball, true, ErrorFunction::erfcxAt, value -> steepSlope(ball, value))
                .withPrecision(x.precision());
    }

    private static Ball forSquaring(Real x) {
        return x.withPrecision(x.precision() + 2 * Sizes.integerBits(x, 32)).ball();
    }

    /** The slopes of the logarithms of erfc and erfcx are below 2|x| + 2; the rest allows for the value's change. */
    private static Magnitude steepSlope(Ball x, Magnitude value) {
        return value.multiply(x.upperBound().add(Magnitude.ONE)).scaleByTwo(2);
    }

    /** A monotone function of a ball, from its values at points and a bound on its slope, given its size. */
    private static Real enclose(Ball x, boolean steep, UnaryOperator<Ball> atPoint, UnaryOperator<Magnitude> slope) {
        if (x.isExact()) {
            return Real.of(atPoint.apply(x));
        }
        if (x.accurateBits() < NARROW_BITS + (steep ? 2 * Math.max(0, x.midpointTop()) : 0)) {
            return Real.of(Exponential.overEnds(x, atPoint));
        }
        Ball value = atPoint.apply(x.midpoint());
        return Real.of(value.widen(slope.apply(value.upperBound()).multiply(x.radius())));
    }

    private static boolean isLarge(Ball x) {
        return 2 * x.midpointLog2() > Sizes.LOG2_E * StrictMath.log(x.precision() / 3.0);
    }

    private static Ball erfAt(Ball x) {
        if (isLarge(x)) {
            return erfcAt(x.abs()).negate().add(1).multiply(x.signum());
        }
        Ball fine = x.withPrecision(x.precision() + Sizes.GUARD);
        return series(fine).multiply(Exponential.exp(fine.square().negate())).withPrecision(x.precision());
    }

    private static Ball erfcAt(Ball x) {
        if (x.isZero() || x.isNegative()) {
            return erfAt(x).negate().add(1);
        }
        if (isLarge(x)) {
            Ball fine = x.withPrecision(x.precision() + 2 * Sizes.GUARD);
            return erfcxAt(x).multiply(Exponential.exp(fine.square().negate())).withPrecision(x.precision());
        }
        Ball fine = beforeCancelling(x);
        return series(fine)
                .multiply(Exponential.exp(fine.square().negate()))
                .negate()
                .add(1)
                .withPrecision(x.precision());
    }

    private static Ball erfcxAt(Ball x) {
        if (!isLarge(x)) {
            Ball fine = beforeCancelling(x);
            return Exponential.exp(fine.square()).subtract(series(fine)).withPrecision(x.precision());
        }
        Ball fine = x.withPrecision(x.precision() + 2 * Sizes.GUARD);
        if (x.isNegative()) {
            return Exponential.exp(fine.square())
                    .scaleByTwo(1)
                    .subtract(erfcxAt(x.negate()))
                    .withPrecision(x.precision());
        }
        return ExponentialIntegral.scaled(Ball.of(1, 2).scaleByTwo(-1), fine.square(), x.precision() + 8)
                .multiply(x)
                .divide(rootPi(fine.precision()))
                .withPrecision(x.precision());
    }

    private static Ball beforeCancelling(Ball x) {
        return x.withPrecision(
                Sizes.allowing(x.precision(), Sizes.LOG2_E * x.square().toDouble()));
    }

    /**
     * {@code exp(x^2) erf(x)}, from the sum of {@code z^k / (1 3 ... (2k+1))} at {@code z = 2 x^2}, by rectangular splitting
     * in fixed point. It stops at a term below the last place, once each term is under half the one before.
     */
    private static Ball series(Ball x) {
        int point = x.precision() + Sizes.GUARD;
        Ball z = x.withPrecision(point).square().scaleByTwo(1);
        Magnitude size = z.upperBound();
        int terms = 0;
        for (Magnitude term = Magnitude.ONE, peak = term;
                !Sizes.isNegligible(term, peak, point) || terms < size.toDouble();
                peak = peak.max(term)) {
            terms++;
            term = term.multiply(size).divide(Magnitude.of(2L * terms + 1, 0));
        }
        int width = (int) Math.ceil(Math.sqrt(terms));
        BigInteger[] powers = new BigInteger[width + 1];
        powers[0] = BigInteger.ONE.shiftLeft(point);
        powers[1] =
                z.midpointTop() < -point ? BigInteger.ZERO : z.scaleByTwo(point).floorOfMidpoint();
        for (int k = 2; k <= width; k++) {
            Budget.check();
            powers[k] = powers[k - 1].multiply(powers[1]).shiftRight(point);
        }
        BigInteger sum = BigInteger.ZERO;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum.divide(BigInteger.valueOf(2L * k + 3)).add(powers[k % width]);
            if (k % width == 0 && k > 0) {
                Budget.check();
                sum = sum.multiply(powers[width]).shiftRight(point);
            }
        }
        // Nothing cancels, and the sum is at least 1. Relative to it, each step loses under 2 width + 2 units, the tail
        // is
        // under 8, and the slope in z is at most 1.
        Magnitude error = Magnitude.of(4L * (width + 1) * (terms + 4), -point)
                .add(z.radius().scaleByTwo(1));
        return Ball.of(sum, -point, Magnitude.ZERO, x.precision())
                .multiply(Ball.of(1, 2).widen(error))
                .multiply(x.scaleByTwo(1))
                .divide(rootPi(x.precision()));
    }

    /** Every derivative of erfcx is monotone, so its values at the ends of a ball enclose it. */
    private static Series erfcxSeries(Series s) {
        Ball x = s.get(0).ball();
        Ball[] low = erfcxCoefficients(x.lower(), s.length());
        Ball[] high = x.isExact() ? low : erfcxCoefficients(x.upper(), s.length());
        return s.substituteInto(Series.of(s.length(), k -> Real.of(x.isExact() ? low[k] : Ball.hull(low[k], high[k]))));
    }

    /** From {@code y' = 2xy - 2/sqrt(pi)}, which cancels up to {@code 2 x^2 + 2} of each coefficient. */
    private static Ball[] erfcxCoefficients(Ball x, int length) {
        int bits = Sizes.allowing(x.precision(), length * (2.0 * Math.max(0, x.midpointTop()) + 2));
        Ball[] coefficients = new Ball[length];
        Ball before = rootPi(bits).reciprocal().negate();
        Ball current = erfcxAt(x.withPrecision(bits));
        for (int k = 0; k < length; k++) {
            Budget.check();
            coefficients[k] = current.withPrecision(x.precision());
            Ball next = current.multiply(x).add(before).scaleByTwo(1).divide(k + 1L);
            before = current;
            current = next;
        }
        return coefficients;
    }
}
