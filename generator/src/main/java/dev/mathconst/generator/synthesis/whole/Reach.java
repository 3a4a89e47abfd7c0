package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;

/**
 * The values that something takes: an interval, with what is known of a gap around zero. The sine of a machine number is
 * anywhere from -1 to 1, but never very small.
 *
 * @param gap at most the size of each value that is not zero
 * @param mayVanish whether a value may be zero
 */
record Reach(Wide low, Wide high, Wide gap, boolean mayVanish) {
    static final Reach ZERO = of(Wide.ZERO);
    static final Reach ONE = of(Wide.ONE);

    static Reach of(Wide low, Wide high) {
        boolean signed = low.signum() * high.signum() > 0;
        Wide gap = signed ? low.abs().min(high.abs()) : low.isZero() && high.isZero() ? Wide.INFINITY : Wide.ZERO;
        return new Reach(low, high, gap, !signed);
    }

    static Reach of(Wide point) {
        return of(point, point);
    }

    static Reach of(double low, double high) {
        return of(Wide.of(low), Wide.of(high));
    }

    static Reach of(Ball ball) {
        return of(Wide.of(ball, false), Wide.of(ball, true));
    }

    /** The same, with more knowledge of its smallest values. */
    Reach with(Wide otherGap, boolean otherMayVanish) {
        return new Reach(low, high, gap.max(otherGap), mayVanish && otherMayVanish);
    }

    Wide least() {
        return mayVanish ? Wide.ZERO : gap;
    }

    Wide greatest() {
        return low.abs().max(high.abs());
    }

    /** 1 or -1 if all values have that sign, and else 0. */
    int sign() {
        return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
    }

    boolean isZero() {
        return low.isZero() && high.isZero();
    }

    boolean isPoint() {
        return low.equals(high);
    }

    /** Whether the values share about this many leading bits. */
    boolean isNarrow(int bits) {
        return isPoint() || high.plus(low.negate()).over(least()) < Math.scalb(1.0, -bits);
    }

    boolean holds(Reach other) {
        return low.compareTo(other.low) <= 0
                && high.compareTo(other.high) >= 0
                && gap.compareTo(other.gap) <= 0
                && (mayVanish || !other.mayVanish);
    }

    Reach hull(Reach other) {
        return new Reach(low.min(other.low), high.max(other.high), gap.min(other.gap), mayVanish || other.mayVanish);
    }

    /** What two enclosures of the same values have in common. */
    Reach meet(Reach other) {
        return of(low.max(other.low), high.min(other.high)).with(gap.max(other.gap), mayVanish && other.mayVanish);
    }

    Reach negate() {
        return new Reach(high.negate(), low.negate(), gap, mayVanish);
    }

    Reach abs() {
        return new Reach(least(), greatest(), gap, mayVanish);
    }

    Reach add(Reach other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return of(low.add(other.low, false), high.add(other.high, true));
    }

    Reach multiply(Reach other) {
        if (high.signum() <= 0 && low.signum() < 0) {
            return negate().multiply(other).negate();
        }
        Wide least = (other.low.signum() < 0 ? high : low).multiply(other.low, false);
        Wide most = (other.high.signum() < 0 ? low : high).multiply(other.high, true);
        if (low.signum() < 0) {
            least = least.min(low.multiply(other.high, false));
            most = most.max(low.multiply(other.low, true));
        }
        return of(least, most).with(gap.multiply(other.gap, false), mayVanish || other.mayVanish);
    }

    Reach square() {
        return abs().multiply(abs());
    }

    /** By values that cannot vanish. */
    Reach divide(Reach other) {
        Wide smallest = gap.divide(other.greatest(), false);
        if (other.sign() == 0) {
            Wide most = greatest().divide(other.gap, true);
            return of(most.negate(), most).with(smallest, mayVanish);
        }
        if (other.sign() < 0) {
            return divide(other.negate()).negate();
        }
        return of(
                        low.divide(low.signum() < 0 ? other.low : other.high, false),
                        high.divide(high.signum() < 0 ? other.high : other.low, true))
                .with(smallest, mayVanish);
    }

    /** With every value moved by up to this part of itself. */
    Reach widened(double relative) {
        return relative == 0 ? this : multiply(ONE.add(of(-relative, relative)));
    }

    /** With every value moved by up to this much. */
    Reach widened(Wide absolute) {
        return add(of(absolute.negate(), absolute));
    }
}
