package dev.mathconst.generator.synthesis.approximation;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.ComputationException;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.search.Interval;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.math.series.RealFunction;
import dev.mathconst.generator.synthesis.proof.Branches;
import dev.mathconst.generator.synthesis.proof.Continuity;
import dev.mathconst.generator.synthesis.proof.Singularity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's function on an interval, with values to a requested accuracy. It remembers those of the search. */
final class Curve {
    /** The accuracy at which the search starts. */
    static final int SEARCH_BITS = 256;

    /** Extra precision at which a value that still holds zero is taken as zero. */
    private static final int CANCELLATION_LIMIT = 4096;

    private static final int REMEMBERED = 1 << 14;

    private final RealFunction function;
    private final String role;
    private final Interval interval;
    private final @Nullable Interpolant interpolant;
    private @Nullable PieceSeries series;
    private final Map<Ball, Ball> known = new TreeMap<>(Ball::compareMidpoints);

    /** The extra precision that the last value took; its neighbours will need about as much. */
    private int extra = 32;

    /** {@code role} names the function in messages. */
    Curve(RealFunction function, String role, Interval interval) {
        this.function = function;
        this.role = role;
        this.interval = interval;

        // What has no formula can take milliseconds for each value.
        boolean slow = function.formula(SEARCH_BITS + extra).isEmpty();
        this.interpolant = slow ? new Interpolant(interval, x -> compute(x, SEARCH_BITS + Interpolant.GUARD)) : null;
    }

    Interval interval() {
        return interval;
    }

    RealFunction source() {
        return function;
    }

    String role() {
        return role;
    }

    /** Prepares for many values of this accuracy on a part of the interval. */
    void focusOn(Interval piece, int bits) {
        if (series == null || !series.piece().equals(piece) || bits > SEARCH_BITS) {
            series = PieceSeries.of(function, piece, bits).orElse(null);
        }
    }

    /**
     * The value with {@code bits} correct bits, or else a ball that holds zero. Where the function has none but has a
     * limit, that is taken.
     */
    Ball at(Ball x, int bits) {
        Ball value = known.get(x);
        if (value != null && (value.accurateBits() >= bits || value.containsZero())) {
            return value;
        }
        if (series != null) {
            value = series.at(x, bits).orElse(null);
        } else {
            value = interpolant == null || bits > SEARCH_BITS ? null : interpolant.at(x);
        }
        if (value == null || value.accurateBits() < bits) {
            value = exactlyAt(x, bits);
        }
        if (known.size() == REMEMBERED) {
            known.clear();
        }
        known.put(x, value);
        return value;
    }

    /** The midpoint of the value, and zero for one that cannot be told from it. */
    Ball pointAt(Ball x, int bits) {
        Ball value = at(x, bits);
        return value.containsZero() ? Ball.of(0, bits) : Points.cut(value, bits);
    }

    /** Whether the function has a value at x; a limit does not count. */
    boolean isDefinedAt(Ball x) {
        return Try.of(() -> compute(x, 8)).isPresent();
    }

    private Ball exactlyAt(Ball x, int bits) {
        try {
            return compute(x, bits);
        } catch (MathException | UndecidedException undefined) {
            try {
                return limit(x, bits, undefined);
            } catch (LimitException huge) {
                throw new LimitException(role + " has no value at x = " + name(x) + ", and beside it "
                                + huge.getMessage() + "; choose an interval that keeps away from that point")
                        .at(huge.place());
            }
        }
    }

    private Ball compute(Ball x, int bits) {
        for (int more = extra; ; more = 2 * more + 64) {
            Budget.check();
            boolean last = more >= CANCELLATION_LIMIT;
            int precision = (bits + more + 31) / 32 * 32;
            try {
                Ball value = function.at(Real.of(x.withPrecision(precision))).ball();
                long spare = value.accurateBits() - bits;
                if (spare >= 0 || (last && value.containsZero())) {
                    extra = value.isExact()
                            ? extra
                            : (int) Math.max(32, Math.min(more, more - Math.max(0, spare) + 48));
                    return value;
                }
                if (last) {
                    throw new MathException("its value loses more than " + CANCELLATION_LIMIT + " bits");
                }
            } catch (UndecidedException e) {
                if (last) {
                    throw e;
                }
            }
        }
    }

    /** The value that the function settles on beside x. */
    private Ball limit(Ball x, int bits, ComputationException undefined) {
        List<Ball> steps = Stream.of(-1, 1)
                .map(interval.step(bits + 64L)::multiply)
                .filter(step -> interval.holds(Points.sum(x, step)))
                .toList();
        if (steps.isEmpty() || !steps.stream().allMatch(step -> isDefinedAt(Points.sum(x, step)))) {
            throw new UndefinedException(role, x, undefined);
        }
        refuseBreak(x, 160, true);
        Optional<Ball> proven = Continuity.limit(
                        function, Real.of(x.toRational(), bits + 64), Points.sign(steps.get(0)))
                .map(Real::ball)
                .filter(limit -> limit.accurateBits() >= bits);
        if (proven.isPresent()) {
            return proven.get();
        }
        Ball near = compute(Points.sum(x, steps.get(0)), bits);
        Ball value = compute(Points.sum(x, steps.get(0).scaleByTwo(-bits - 64L)), bits);
        return Points.negligible(value, value.subtract(near), 4) ? Ball.of(0, bits) : value;
    }

    /** Refuses a pole, and if asked a jump, within {@code 2^-bits} widths of x. */
    void refuseBreak(Ball x, int bits, boolean jumps) {
        if (Continuity.holdsOn(function, interval.around(x, bits - 4))) {
            return;
        }
        Singularity kind = Singularity.near(x, interval.step(bits), function::at, interval);
        if (kind == Singularity.POLE || (jumps && kind == Singularity.JUMP)) {
            throw kind == Singularity.POLE ? pole(x) : jump(x);
        }
    }

    private MathException pole(Ball x) {
        return new MathException(role + " has a pole, or no limit, at x = " + name(x) + ", which lies in " + interval
                + "; choose an interval without that point");
    }

    MathException jump(Ball x) {
        return new MathException(
                role + " jumps at x = " + name(x) + ", which lies in " + interval + "; " + mendingJump());
    }

    private String mendingJump() {
        if (interpolant != null) {
            return "approximate each side by itself, without that point";
        }
        return Branches.hasConditions(function)
                ? "a condition makes break points only if pieces is not 1, and if it has a value at every point of the"
                        + " interval and changes at few of them"
                : "write it as a conditional, whose border becomes a break point unless pieces is 1";
    }

    /** A place that was found by search, for messages. */
    String name(Ball x) {
        return Points.negligible(x, interval.width(), 70) && !interval.from().equals(x) ? "0" : Points.show(x);
    }

    /** The function has no value at a point or beside it. */
    static final class UndefinedException extends MathException {
        private static final long serialVersionUID = 1;

        private final String reason;

        UndefinedException(String role, Ball x, ComputationException cause) {
            super(role + " is undefined at x = " + Points.show(x) + ": " + cause.getMessage());
            reason = cause.getMessage();
            at(cause.place());
        }

        String reason() {
            return reason;
        }
    }
}
