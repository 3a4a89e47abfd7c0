package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.elementary.Logarithms;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Series;
import dev.mathconst.generator.math.special.GammaRules;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A series over a stretch, written as {@code exp(exponent) * factor}. Dividing by the plain series of a steep function
 * such as {@code cosh(x)} inflates the radii as if a pole were near; dividing by this form does not. It is computed only if
 * it is asked for.
 */
final class SteepSeries {
    /** Forms are computed by recursion, so a long sum has none. */
    private static final int DEEPEST = 32;

    /** Below this power, the plain series does well enough. */
    private static final int STEEP_POWER = 3;

    private record Factors(Series exponent, Series factor) {}

    private final Supplier<Factors> recipe;
    private final int depth;
    private @Nullable Factors form;

    private SteepSeries(int depth, Supplier<Factors> recipe) {
        this.depth = depth;
        this.recipe = recipe;
    }

    /** A series that has no steep part. */
    static SteepSeries plain(Series series) {
        return new SteepSeries(0, () -> new Factors(constant(0, series), series));
    }

    private static Series constant(long value, Series like) {
        return Series.constant(Real.of(value, like.get(0).precision()), like.length());
    }

    boolean isSteep() {
        return depth > 0 && depth <= DEEPEST;
    }

    private Factors form() {
        if (form == null) {
            form = recipe.get();
        }
        return form;
    }

    /** A function of this, whose plain series is {@code argument}; the plain {@code result} if that is not steep. */
    SteepSeries apply(Analytic f, Series argument, Series result) {
        Ball range = argument.get(0).ball();
        Series one = constant(1, argument);
        if (f.equals(Analytic.EXP) || f.equals(Analytic.EXP2) || f.equals(Analytic.EXP10)) {
            return new SteepSeries(
                    1,
                    () -> new Factors(argument.multiply(Logarithms.log(f.value().apply(one.get(0)))), one));
        }
        if (f.equals(Analytic.EXPM1) && range.isPositive()) {
            return new SteepSeries(
                    1,
                    () -> new Factors(argument, one.subtract(argument.negate().exp())));
        }
        if ((f.equals(Analytic.SINH) || f.equals(Analytic.COSH)) && !range.containsZero()) {
            return new SteepSeries(1, () -> {
                Series size = range.isNegative() ? argument.negate() : argument;
                Series small = size.add(size).negate().exp();
                Series twice = f.equals(Analytic.COSH)
                        ? one.add(small)
                        : range.isNegative() ? small.subtract(one) : one.subtract(small);
                return new Factors(size, twice.multiply(one.get(0).divide(2)));
            });
        }
        if (f.equals(GammaRules.GAMMA) && range.isPositive()) {
            return new SteepSeries(
                    1, () -> new Factors(GammaRules.LOG_GAMMA.series().apply(argument), one));
        }
        return power(f, argument).orElseGet(() -> plain(result));
    }

    /** The form of a power or root of this, if that is steep. */
    Optional<SteepSeries> power(Analytic f, Series argument) {
        Real degree = f.trait(Analytic.Homogeneous.class)
                .map(trait -> trait.exponent().apply(argument.get(0).precision()))
                .orElse(null);
        if (degree != null && isSteep()) {
            return Optional.of(new SteepSeries(
                    depth + 1,
                    () -> new Factors(
                            form().exponent.multiply(degree), f.series().apply(form().factor))));
        }
        if (degree == null
                || Math.abs(degree.toDouble()) < STEEP_POWER
                || argument.get(0).ball().containsZero()) {
            return Optional.empty();
        }
        return Optional.of(new SteepSeries(1, () -> {
            Real sign = Real.of(argument.get(0).signum(), degree.precision());
            return new Factors(
                    Analytic.LOG.series().apply(argument.multiply(sign)).multiply(degree),
                    Series.constant(f.value().apply(sign), argument.length()));
        }));
    }

    /** The product, given its plain series. */
    SteepSeries multiply(SteepSeries other, Series result) {
        return combine(other, result, (a, b) -> new Factors(a.exponent.add(b.exponent), a.factor.multiply(b.factor)));
    }

    /** The sum with a lesser one, each times a sign, given its plain series. */
    SteepSeries addLesser(int sign, SteepSeries other, int otherSign, Series result) {
        return !isSteep()
                ? plain(result)
                : combine(other, result, (a, b) -> {
                    Series lesser = b.exponent.subtract(a.exponent).exp().multiply(b.factor);
                    Series sum = sign == otherSign ? a.factor.add(lesser) : a.factor.subtract(lesser);
                    return new Factors(a.exponent, sign < 0 ? sum.negate() : sum);
                });
    }

    private SteepSeries combine(SteepSeries other, Series result, BinaryOperator<Factors> operation) {
        int deeper = Math.max(depth, other.depth);
        return deeper == 0 || deeper >= DEEPEST
                ? plain(result)
                : new SteepSeries(deeper + 1, () -> operation.apply(form(), other.form()));
    }

    /** The plain series of the reciprocal. */
    Series reciprocal() {
        return form().exponent.negate().exp().multiply(form().factor.reciprocal());
    }

    /** The plain series of the logarithm. */
    Series log() {
        return form().exponent.add(Analytic.LOG.series().apply(form().factor));
    }

    /** The plain series. */
    Series series() {
        return form().exponent.exp().multiply(form().factor);
    }
}
