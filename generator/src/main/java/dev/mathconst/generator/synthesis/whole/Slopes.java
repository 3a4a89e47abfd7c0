package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.synthesis.primitive.Primitive;

/**
 * What a function makes of an error in its argument, by the mean value theorem. The bounds on the derivatives are written
 * so that they stay close on intervals of many binades.
 *
 * @param slope at least {@code |f'(u)|}
 * @param overSize at least {@code |u f'(u)|}
 * @param ofLog at least {@code |f'(u) / f(u)|}
 * @param condition at least {@code |u f'(u) / f(u)|}
 */
record Slopes(Wide slope, double overSize, double ofLog, double condition) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Covers the rounding in the formulas below. */
    private static final double SLACK = 1.0001;

    /** The error of {@code value}, the function's true values, if it is applied exactly to the computed argument. */
    static Deviation through(Unary f, Deviation argument, Reach value) {
        if (argument.isExact()) {
            return Deviation.none(value);
        }
        Reach u = argument.computed();
        if (!f.accepts(u)) {
            return Deviation.of(value, NONE, Wide.INFINITY);
        }
        Slopes slopes = of(f, u);
        // The logarithms of the true and the computed argument differ by no more than this.
        double logGap = argument.relative() < 1 ? argument.relative() / (1 - argument.relative()) : NONE;
        Wide absolute = slopes.slope
                .times(argument.absolute())
                .min(Wide.of(slopes.overSize).times(logGap));
        double gap = Math.min(
                Deviation.product(slopes.condition, logGap),
                argument.absolute().times(slopes.ofLog).toDouble(true));
        return Deviation.of(value, StrictMath.expm1(gap * SLACK), absolute.times(SLACK));
    }

    private static Slopes of(Unary f, Reach u) {
        Real exponent = f.exponent();
        if (exponent != null) {
            return new Slopes(f.isAbs() ? Wide.ONE : Wide.INFINITY, NONE, NONE, Math.abs(exponent.toDouble()));
        }
        Primitive primitive = f.primitive();
        if (primitive == null) {
            return bySlope(ofOpaque(f, u), NONE);
        }
        double low = u.low().toDouble(false);
        double high = u.high().toDouble(true);
        double least = u.sign() == 0 ? 0 : u.least().toDouble(false);
        double most = u.greatest().toDouble(true);
        double angle = f.isInHalfTurns() ? Math.PI : 1;
        double edge = 1 / ((1 - most) * (1 + most));
        return switch (primitive) {
            case EXP -> byLog(1, NONE);
            case EXP2 -> byLog(0.69315, NONE);
            case EXP10 -> byLog(2.3026, NONE);
            case EXPM1 -> bySlope(exp(high), 1 + Math.max(0, high));
            case LOG -> new Slopes(Wide.INFINITY, 1, NONE, NONE);
            case LOG2 -> new Slopes(Wide.INFINITY, 1.4427, NONE, NONE);
            case LOG10 -> new Slopes(Wide.INFINITY, 0.4343, NONE, NONE);
            case LOG1P -> new Slopes(Wide.of(1 / (1 + low)), low >= 0 ? 1 : NONE, NONE, 1 / (1 + Math.min(0, low)));
            case SIN, SIN_PI -> bySlope(Wide.of(angle), angle * most <= 1.57 ? 1 : NONE);
            case COS, COS_PI -> bySlope(u.greatest().times(angle).min(Wide.ONE).times(angle), NONE);
            case TAN, TAN_PI -> {
                Wide secant = Images.of(f, u)
                        .map(tan -> tan.square().high().plus(Wide.ONE))
                        .orElse(Wide.INFINITY);
                yield bySlope(secant.times(angle), angle * most <= 1.57 ? secant.toDouble(true) : NONE);
            }
            case ASIN -> bySlope(Wide.of(Math.sqrt(edge)), Math.sqrt(edge));
            case ACOS -> bySlope(Wide.of(Math.sqrt(edge)), NONE);
            case ATAN -> new Slopes(Wide.ONE, 1 / Math.max(2, least), NONE, 1);
            case SINH -> bySlope(exp(most), 1 + most);
            case COSH -> byLog(Math.max(Double.MIN_NORMAL, Math.min(1, most)), NONE);
            case TANH -> bySlope(exp(-2 * least).times(4).min(Wide.ONE), 1);
            case ASINH -> new Slopes(Wide.ONE, 1, NONE, 1);
            case ACOSH ->
                new Slopes(Wide.INFINITY, low > 100 ? 1.001 : low / Math.sqrt((low - 1) * (low + 1)), NONE, NONE);
            case ATANH -> bySlope(Wide.of(edge), edge);
            case ERF -> bySlope(exp(-least * least).times(1.1284), 1);
            // The next three rest on Abramowitz and Stegun 7.1.13, and the last two on erfc(y) <= exp(-y^2).
            case ERFC ->
                new Slopes(
                        exp(-least * least).times(1.1284),
                        NONE,
                        high <= 0 ? 1.1284 : high + Math.sqrt(high * high + 2),
                        NONE);
            case NORMAL_TAILS ->
                new Slopes(
                        exp(-least * least / 2).times(0.7979),
                        NONE,
                        high <= 0 ? 0.7979 : (high + Math.sqrt(high * high + 4)) / 2,
                        NONE);
            case ERFCX -> byLog(1.4143 - 2 * Math.min(0, low), low >= 0 ? 1 : NONE);
            case ERF_INV -> bySlope(Wide.of(0.8863 / (1 - most)), 1 / (1 - most));
            case ERFC_INV ->
                new Slopes(Wide.of(0.8863 / Math.min(low, 2 - high)), high <= 1 ? 0.8863 : NONE, NONE, NONE);
        };
    }

    private static Slopes bySlope(Wide slope, double condition) {
        return new Slopes(slope, NONE, NONE, condition);
    }

    private static Slopes byLog(double ofLog, double condition) {
        return new Slopes(Wide.INFINITY, NONE, ofLog, condition);
    }

    /** An upper bound, but for the last few bits. */
    private static Wide exp(double u) {
        if (u > 1e9) {
            return Wide.INFINITY;
        }
        double twos = Math.max(u, -1e9) / StrictMath.log(2);
        return Wide.powerOfTwo((long) Math.floor(twos)).times(StrictMath.pow(2, twos - Math.floor(twos)));
    }

    private static Wide ofOpaque(Unary f, Reach u) {
        return !u.greatest().isBelow(24)
                ? Wide.INFINITY
                : Try.onWideBalls(() -> f.analytic()
                                .series()
                                .apply(Series.variable(Real.of(Images.ball(u)), 2))
                                .get(1))
                        .map(slope -> Reach.of(slope.ball()).greatest())
                        .orElse(Wide.INFINITY);
    }
}
