package dev.mathconst.generator.synthesis.primitive;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The sine or cosine of {@code c*x}, from an eighth of a turn on. The product is never formed: x itself is reduced by the
 * period {@code pi/c}, so the error stays relative next to every zero.
 */
public final class ScaledWave {
    /** The period may be from this power of two to its reciprocal. */
    private static final int PERIOD_RANGE = 200;

    /** The bits of the period that the reduction uses, beyond those of the number of turns. */
    private static final int SPARE_BITS = 220;

    /** More than a quarter turn, by all that the remainder may err. */
    private static final double GREATEST_ANGLE = 1.571;

    private static final double GREATEST_ANGLE_ERROR = 0x1p-20;

    private final boolean cosine;

    /** The steps work on {@code x * 2^shift}, which is at least 1. The next three are in those units. */
    private final int shift;

    private final Ball period;
    private final double reach;

    /** No argument is nearer than this to a multiple of half the period, unless it is one. */
    private final double gap;

    private final boolean vanishes;

    private ScaledWave(Real ofX, int shift, boolean cosine, FloatType type) {
        Real scaled = ofX.multiply(Rational.ONE.scaleByTwo(shift));
        Rational exact = scaled.exact();
        this.cosine = cosine;
        this.shift = shift;
        this.period = scaled.ball();
        this.vanishes = exact != null;
        long known = Math.min(period.accurateBits(), HugePeriods.BITS) - SPARE_BITS + period.midpointTop();
        this.reach =
                Math.min(Math.min(Double.MAX_VALUE, Math.scalb(type.greatest(), shift)), Math.scalb(1.0, (int) known));
        this.gap = exact != null ? gapOfFraction(exact.scaleByTwo(-1), type) : gapOfConvergents(type);
    }

    /**
     * For a positive factor c; empty if that is extreme.
     *
     * @param far whether the greatest arguments are wanted, rather than the first turns
     */
    public static Optional<ScaledWave> of(Real factor, boolean cosine, FloatType type, boolean far) {
        Rational turns = factor.piMultiple();
        Rational exact = factor.exact();
        Real period = turns != null
                ? Real.of(turns.reciprocal(), HugePeriods.BITS)
                : Real.pi(HugePeriods.BITS).divide(exact == null ? factor : Real.of(exact, HugePeriods.BITS));
        long shift = 3 - period.ball().midpointTop();
        return Math.abs(shift) > PERIOD_RANGE
                ? Optional.empty()
                : Optional.of(new ScaledWave(period, (int) (far ? Math.min(0, shift) : shift), cosine, type))
                        .filter(wave -> wave.reach > 1 && wave.leastSize() > 0x1p-76);
    }

    /** An argument and a multiple of the fraction differ by a whole number over their common denominator. */
    private static double gapOfFraction(Rational quarter, FloatType type) {
        BigInteger below = quarter.denominator();
        int twos = below.getLowestSetBit();
        return 0.99 * Math.scalb(1 / below.shiftRight(twos).doubleValue(), -Math.max(twos, type.bits() - 1));
    }

    /** The numbers of a binade are multiples of its ulp, and the nearest is a convergent of ulp over half the period. */
    private double gapOfConvergents(FloatType type) {
        int digits = 2 * type.bits() + 60;
        BigInteger most = BigInteger.ONE.shiftLeft(type.bits());
        Ball inverse = period.reciprocal().scaleByTwo(1);
        double least = 1;
        for (int exponent = 0; exponent <= Math.getExponent(reach); exponent++) {
            BigInteger whole =
                    inverse.scaleByTwo(exponent + 1L - type.bits() + digits).floorOfMidpoint();
            Rational ulp =
                    Rational.of(whole.mod(BigInteger.ONE.shiftLeft(digits))).scaleByTwo(-digits);
            List<Rational> convergents = new ArrayList<>();
            Optional<Rational> unused = ulp.firstConvergent(most, found -> !convergents.add(found));
            Rational last = convergents.get(convergents.size() - 1);
            least = Math.min(
                    least,
                    ulp.subtract(last).abs().toDouble() * last.denominator().doubleValue());
        }
        // The ulp is off by less than two units, and a multiple of it by that many times more.
        return 0.49 * period.toDouble() * (least - Math.scalb(2.0, type.bits() - digits));
    }

    /** The least size of an argument. */
    public double from() {
        return Math.scalb(1.0, -shift);
    }

    /** The greatest size of an argument. */
    public double to() {
        return Math.scalb(reach, -shift);
    }

    /** At most the size of each value that is not zero, since {@code sin(t) >= 2t/pi}. */
    public double leastSize() {
        return 1.99 * gap / period.toDouble();
    }

    /** Whether an argument may be a zero. The result is then exactly zero. */
    public boolean mayVanish() {
        return vanishes;
    }

    /** The steps, in doubles. Their bound is infinite if there is none. */
    public Block block(Step x, Arithmetic arithmetic, double need) {
        Working argument = Working.of(shift == 0 ? x : x.multiply(x.constant(Math.scalb(1.0, shift))));
        double ofAngle = Math.min(GREATEST_ANGLE_ERROR, need / 4);
        boolean pair = ofAngle < 6 * arithmetic.unit();
        Application use = new Application(argument, new Need(-reach, reach, ofAngle, 0, pair), arithmetic);
        double tolerance = gap * ofAngle / 8;
        Reduction reduction = new HugePeriods(use, period, cosine, tolerance);
        Sheet sheet = new Sheet(arithmetic, reduction.remainders());
        sheet.exclude(patch -> patch.variable.greatest() < gap);
        TrackedPair rest = reduction.remainder(sheet, pair, tolerance, patch -> reduction.turns());
        Ball factor = Circular.pi(192).divide(period);
        TrackedPair product = pair
                ? rest.multiply(sheet.twoParts(factor))
                : rest.plain().multiply(sheet.rounded(factor)).asPair();
        double error = sheet.relativeError(product, arithmetic.least(), ofAngle, true);
        Working angle = sheet.number(product).named("angle");
        Need ofSine = new Need(-GREATEST_ANGLE, GREATEST_ANGLE, 0.7 * need, 0, 0.7 * need < 2.8 * arithmetic.unit());
        Block sine = Primitives.block(Primitive.SIN, angle, ofSine, arithmetic);
        if (!(error <= GREATEST_ANGLE_ERROR && sine.floor() < leastSize() / 2)) {
            return use.none();
        }
        Working value = reduction.alternated(sine.value());
        if (vanishes) {
            // At a zero, only the last limbs are left, which are far below the gap.
            Step zero = angle.high().apply(Operation.ABS).apply(Operation.LESS, x.constant(leastSize() / 2));
            value = arithmetic.select(zero, Working.of(x.constant(0)), value);
        }
        // Up to a quarter turn, the sine magnifies no relative error.
        String name = (cosine ? "cos" : "sin") + " after Payne and Hanek's reduction of x by "
                + Points.show(period.scaleByTwo(-shift), 6);
        return new Block(value, name, sine.relative(), 0, 0).worsened(1.001 * error);
    }
}
