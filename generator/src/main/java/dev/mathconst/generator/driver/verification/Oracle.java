package dev.mathconst.generator.driver.verification;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the error of a value from the true function, in ball arithmetic. One instance serves one thread. */
public final class Oracle {
    private static final int FIRST_PRECISION = 128;
    private static final int LAST_PRECISION = 4096;

    /** Bits of the true value beyond those of the type. */
    private static final int SPARE_BITS = 40;

    private final FloatType type;
    private final boolean relative;
    private final RealFunction function;
    private final @Nullable RealFunction weight;

    public Oracle(Claim claim) {
        Supplier<RealFunction> weighting = claim.weight();
        Accuracy accuracy = claim.accuracy();
        this.type = claim.type();
        this.relative = accuracy != null && accuracy.kind() == Accuracy.Kind.RELATIVE;
        this.function = claim.function().get();
        this.weight = weighting == null ? null : weighting.get();
    }

    /**
     * The truth at one point.
     *
     * @param factor turns a difference from the value into the kind of error that the claim states
     * @param ulp the base-2 logarithm of the value's ulp
     */
    public record Truth(Ball value, Ball factor, long ulp) {
        /** The error of an approximate value, with its sign. */
        public Ball error(Ball approximate) {
            return approximate.subtract(value).multiply(factor);
        }

        /** At most the errors of the value that code returned for {@code x}. */
        Worst judge(double x, double computed) {
            if (!Double.isFinite(computed)) {
                return new Worst(Double.POSITIVE_INFINITY, x, Double.POSITIVE_INFINITY, x);
            }
            Ball result = Ball.ofDouble(computed, value.precision());
            return new Worst(
                    least(error(result)), x, least(result.subtract(value).scaleByTwo(-ulp)), x);
        }

        /** The same where an infinity stands for every number beyond the type's greatest. */
        Worst judgeWithOverflow(double x, double computed, FloatType type) {
            if (!Double.isInfinite(computed)) {
                return judge(x, computed);
            }
            Ball limit = Ball.of(computed < 0 ? -1 : 1, value.precision()).scaleByTwo(type.maxExponent() + 1);
            Ball gap = computed < 0 ? value.subtract(limit) : limit.subtract(value);
            return gap.isPositive()
                    ? new Worst(least(error(limit)), x, least(gap.scaleByTwo(-ulp)), x)
                    : new Worst(0, x, 0, x);
        }

        private static double least(Ball error) {
            return error.containsZero() ? 0 : error.abs().lower().toDouble();
        }
    }

    RealFunction function() {
        return function;
    }

    @Nullable
    RealFunction weight() {
        return weight;
    }

    boolean isRelative() {
        return relative;
    }

    /** The truth at {@code x}; empty where the function or the weight has no value. */
    public Optional<Truth> at(double x) {
        return at(x, FIRST_PRECISION);
    }

    /** The same, and empty too where the argument or the value is too large for a ball. */
    public Optional<Truth> atAnySize(double x) {
        try {
            return Double.isFinite(x) ? at(x) : Optional.empty();
        } catch (LimitException e) {
            return Optional.empty();
        }
    }

    /** The same, at this precision in bits or more. */
    public Optional<Truth> at(double x, int leastPrecision) {
        for (int precision = leastPrecision; ; precision *= 2) {
            Real point = Real.of(Ball.ofDouble(x, precision));
            try {
                Ball value = function.at(point).ball();
                long wanted = Math.max(value.midpointTop(), type.minExponent()) - type.bits() - SPARE_BITS;
                if (value.radius().top() <= wanted || precision >= LAST_PRECISION) {
                    return Optional.of(truth(point, value));
                }
            } catch (MathException undefined) {
                return Optional.empty();
            } catch (UndecidedException e) {
                if (precision >= LAST_PRECISION) {
                    return Optional.empty();
                }
            }
        }
    }

    private Truth truth(Real point, Ball value) {
        Ball one = Ball.of(1, point.precision());
        Ball size = value.abs().upper();
        // The upper end decides the binade, so that a value which may be a power of two is never judged too harshly.
        long binade = size.midpointTop() - 1;
        Ball factor = one;
        if (weight != null) {
            Ball limit = one.scaleByTwo(-type.minExponent());
            factor = weight.at(point).ball();
            factor = factor.abs().compareMidpoints(limit) > 0 ? limit : factor;
        } else if (relative) {
            factor = binade < type.minExponent() || value.containsZero()
                    ? one.scaleByTwo(-type.minExponent())
                    : value.reciprocal();
        }
        return new Truth(value, factor, type.ulpExponent(binade));
    }
}
