package dev.mathconst.generator.language.evaluation;

import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Decimals;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Rounds an enclosure once to each requested form. A form is decided when both ends of the ball round alike. */
final class Rounder {
    /** At the cap, a ball counts as a tie only if it has this many bits beyond those of the form. */
    private static final int TIE_BITS = 1000;

    private final Request request;
    private final Request.@Nullable Encoder encoder;
    private final boolean atCap;
    private final Notes notes;

    Rounder(Request request, boolean atCap, Notes notes) {
        this.request = request;
        this.encoder = request.encoder();
        this.atCap = atCap;
        this.notes = notes;
    }

    Rounded round(Value value) {
        if (value instanceof Table given) {
            Table table = encoder == null ? given : encoder.prepare(given);
            return new Rounded.Listing(table.items().stream().map(this::round).toList(), table.role());
        }
        Complex number = value.complex();
        return value instanceof Value.ComplexValue
                ? new Rounded.Pair(round(number.re()), round(number.im()))
                : round(number.re());
    }

    private Rounded.Scalar round(Real value) {
        Budget.check();
        Rational exact = value.exact();
        if (exact != null) {
            return round(exact);
        }
        Ball ball = value.ball();
        if (encoder != null && !(ball.containsZero() && encoder.hasSignedZero())) {
            return coded(ball.containsZero() ? 0 : ball.signum(), code(ball, encoder));
        }
        boolean nearInteger = request.integers() && ball.mayBeInteger();
        if (ball.containsZero() || nearInteger) {
            Rational snapped = atCap ? Snapping.snap(value, notes).exact() : null;
            if (snapped == null) {
                throw new UndecidedException(
                        nearInteger
                                ? "the value cannot be told from an integer"
                                : "no digit of the value could be found");
            }
            return round(snapped);
        }
        double nearest = wants(Precision.DOUBLE) || wants(Precision.LOW) ? binary(ball, FloatType.DOUBLE) : Double.NaN;
        boolean hasLow = wants(Precision.LOW) && Double.isFinite(nearest);
        return new Rounded.Scalar(
                ball.signum(),
                null,
                nearest,
                wants(Precision.FLOAT) ? (float) binary(ball, FloatType.FLOAT) : Float.NaN,
                hasLow
                        ? binary(ball.subtract(Ball.ofDouble(nearest, ball.precision())), FloatType.DOUBLE) + 0.0
                        : Double.NaN,
                wants(Precision.BIG) ? decimal(ball) : null);
    }

    private Rounded.Scalar round(Rational exact) {
        if (encoder != null) {
            return coded(exact.signum(), encoder.code(exact));
        }
        double nearest = exact.toDouble();
        boolean hasLow = wants(Precision.LOW) && Double.isFinite(nearest);
        return new Rounded.Scalar(
                exact.signum(),
                exact,
                wants(Precision.DOUBLE) || wants(Precision.LOW) ? nearest : Double.NaN,
                wants(Precision.FLOAT) ? (float) FloatType.FLOAT.round(exact) : Float.NaN,
                hasLow ? exact.subtract(Rational.ofDouble(nearest)).toDouble() + 0.0 : Double.NaN,
                wants(Precision.BIG) ? Decimals.round(exact, request.digits()) : null);
    }

    private static Rounded.Scalar coded(int signum, BigInteger code) {
        return new Rounded.Scalar(signum, Rational.of(code), Double.NaN, Float.NaN, Double.NaN, null);
    }

    private BigInteger code(Ball ball, Request.Encoder grid) {
        BigInteger low = grid.code(ball.lower());
        BigInteger high = grid.code(ball.upper());
        if (!low.equals(high)) {
            takeAsTie(ball, low.bitLength(), grid.name());
        }
        return low.testBit(0) ? high : low;
    }

    private boolean wants(Precision precision) {
        return request.precisions().contains(precision);
    }

    private double binary(Ball ball, FloatType type) {
        double low = type.round(ball.lower().mantissa(), ball.lower().exponent());
        double high = type.round(ball.upper().mantissa(), ball.upper().exponent());
        if (low == high) {
            return low;
        }
        takeAsTie(ball, type.bits(), type.keyword());
        long pattern = type == FloatType.FLOAT ? Float.floatToRawIntBits((float) low) : Double.doubleToRawLongBits(low);
        return (pattern & 1) == 0 ? low : high;
    }

    private BigDecimal decimal(Ball ball) {
        if (ball.accurateBits() < 8) {
            throw new UndecidedException("no digit of the value could be found");
        }
        Decimals.Ends ends = Decimals.round(ball, request.digits());
        if (ends.agree()) {
            return ends.low();
        }
        takeAsTie(ball, Integers.bitsForDigits(request.digits()), request.digits() + " digits");
        return ends.low().add(ends.high()).multiply(new BigDecimal("0.5"), Decimals.nearest(request.digits()));
    }

    private void takeAsTie(Ball ball, int bits, String form) {
        if (!atCap || ball.accurateBits() < bits + TIE_BITS) {
            throw new UndecidedException("the rounding to " + form + " could not be decided");
        }
        Snapping.note(notes, "a tie in the rounding to " + form);
    }
}
