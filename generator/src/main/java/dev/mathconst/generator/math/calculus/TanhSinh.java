package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Circular;
import dev.mathconst.generator.math.number.Exponential;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Double-exponential quadrature (Takahasi and Mori, 1974). The step is halved until two sums agree to the precision.
 * Their difference and the outermost terms make the radius, which is an estimate: a narrow spike can go unseen.
 */
public final class TanhSinh {
    /** The first step is 2^-FIRST_LEVEL. */
    private static final int FIRST_LEVEL = 2;

    private static final int GUARD = 16;

    /** Towards infinity, terms that look negligible are trusted only beyond 2 to this power. */
    private static final int FAR = 16;

    /** A node's distance from its end, or its size, may reach 2 to this many times the precision. */
    private static final int REACH = 128;

    private final Function<Real, Real> f;
    private final @Nullable Real from;
    private final @Nullable Real to;
    private final int precision;
    private final Ball halfPi;
    private Magnitude mass = Magnitude.ZERO;
    private Magnitude tails = Magnitude.ZERO;
    private Ball sum;

    private TanhSinh(Function<Real, Real> f, @Nullable Real from, @Nullable Real to, int precision) {
        this.f = f;
        this.from = from;
        this.to = to;
        this.precision = precision;
        this.halfPi = Circular.pi(precision + 32).scaleByTwo(-1);
        this.sum = Ball.of(0, precision);
    }

    /** The sums did not settle, although the function had a value at each node. */
    public static final class UnsettledException extends MathException {
        private static final long serialVersionUID = 1;

        private final boolean atEnd;

        private UnsettledException(String message, boolean atEnd) {
            super(message);
            this.atEnd = atEnd;
        }

        /** Whether the terms towards an end did not become negligible. */
        public boolean isAtEnd() {
            return atEnd;
        }
    }

    /** The integral of f; a null {@code from} is minus infinity, and a null {@code to} infinity. */
    public static Ball integrate(RealFunction f, @Nullable Real from, @Nullable Real to, int precision) {
        return integrate(x -> Sampling.at("integrate", f, x), from, to, precision, "integrate");
    }

    public static Ball integrate(
            Function<Real, Real> f, @Nullable Real from, @Nullable Real to, int precision, String caller) {
        return new TanhSinh(f, from, to, precision).run(caller);
    }

    private Ball run(String caller) {
        add(term(Ball.of(1, precision + 32)));
        int left = reach(-1, caller);
        int right = reach(1, caller);
        Ball estimate = sum.scaleByTwo(-FIRST_LEVEL);
        int lastLevel = 36 - Integer.numberOfLeadingZeros(precision);
        for (int level = FIRST_LEVEL + 1; level <= lastLevel; level++) {
            int finer = level - FIRST_LEVEL;
            Ball stride = growth(2, level);
            Ball growth = growth(1 - ((long) left << finer), level);
            for (long k = 0; k < (long) (left + right) << (finer - 1); k++) {
                add(term(growth));
                growth = growth.multiply(stride);
            }
            Ball previous = estimate;
            estimate = sum.scaleByTwo(-level);
            Magnitude change = estimate.midpoint().subtract(previous.midpoint()).upperBound();
            Magnitude noise = mass.scaleByTwo(GUARD - precision - level)
                    .add(estimate.radius().scaleByTwo(2))
                    .add(tails);
            if (finer > 2 && change.compareTo(noise) <= 0) {
                return estimate.widen(change.add(tails).scaleByTwo(1));
            }
        }
        throw new UnsettledException(
                caller
                        + ": the quadrature does not converge; split the interval at any kink, peak or singularity inside it",
                false);
    }

    /** Adds the first level's terms on one side until they no longer matter, and returns how many there were. */
    private int reach(int side, String caller) {
        Real end = side < 0 ? from : to;
        Magnitude last = mass;
        for (int k = 1; ; k++) {
            Ball growth = growth((long) side * k, FIRST_LEVEL);
            double bits =
                    Math.abs(exponent(growth).toDouble()) * (from != null && to != null ? 2 : 1) / StrictMath.log(2);
            if (bits > (double) precision * (end == null || end.isZero() ? REACH : REACH / 8)) {
                throw new UnsettledException(
                        caller + ": the integral diverges, or converges too slowly, towards "
                                + (end == null ? side < 0 ? "-inf" : "inf" : end),
                        true);
            }
            Ball term;
            try {
                term = term(growth);
            } catch (UndecidedException e) {
                if (end == null || bits < precision / 4.0) {
                    throw e;
                }
                // The end is known only as a ball, and this node lies in it. The terms before it bound what is missed.
                tails = tails.add(last.scaleByTwo(4));
                return k - 1;
            }
            add(term);
            boolean small =
                    term.lowerBound().max(last.scaleByTwo(-precision / 2)).top()
                            <= Math.max(mass.top() - precision, Magnitude.ZERO.top());
            last = term.lowerBound();
            if (small && bits > (end == null ? FAR : precision)) {
                tails = tails.add(term.upperBound());
                return k;
            }
        }
    }

    private void add(Ball term) {
        Budget.check();
        sum = sum.add(term);
        mass = mass.add(term.lowerBound());
    }

    /** e^t for {@code t = steps * 2^-level}. */
    private Ball growth(long steps, int level) {
        return Exponential.exp(Ball.of(steps, precision + 32).scaleByTwo(-level));
    }

    /** pi/2 sinh t, from e^t. */
    private Ball exponent(Ball growth) {
        return growth.subtract(growth.reciprocal()).multiply(halfPi).scaleByTwo(-1);
    }

    /** The function at the node for t, times the node's derivative. */
    private Ball term(Ball growth) {
        Ball u = exponent(growth).midpoint();
        Ball slope = growth.add(growth.reciprocal()).multiply(halfPi).scaleByTwo(-1);
        if (from != null && to != null) {
            Ball shrunk = Exponential.exp(u.abs().scaleByTwo(1).negate());
            Ball distance = to.subtract(from)
                    .withPrecision(precision + 32)
                    .ball()
                    .multiply(shrunk)
                    .divide(shrunk.add(1));
            Ball value = u.isNegative() ? near(from, distance) : near(to, distance.negate());
            return value.multiply(distance)
                    .multiply(slope)
                    .divide(shrunk.add(1))
                    .scaleByTwo(1);
        }
        Ball power = Exponential.exp(from == null && to != null ? u.negate() : u);
        if (from != null) {
            return near(from, power).multiply(power).multiply(slope);
        }
        if (to != null) {
            return near(to, power.negate()).multiply(power).multiply(slope);
        }
        Ball x = power.subtract(power.reciprocal()).scaleByTwo(-1);
        return near(Real.of(0, precision), x).multiply(power.subtract(x)).multiply(slope);
    }

    /** The function at {@code end + offset}, with the bits that it takes to tell that point from the end. */
    private Ball near(Real end, Ball offset) {
        long lost = end.isZero() ? 0 : Math.max(0, end.ball().midpointTop() - offset.midpointTop());
        int bits = precision + (int) ((lost + 127) / 128 * 128);
        Real x = end.withPrecision(bits)
                .add(Real.of(offset.withPrecision(precision).midpoint()));
        Ball value = f.apply(x).ball();
        // Near an end, a formula such as (1 - cos(x))/x^2 cancels; more bits at that node alone mend it.
        for (int more = 2; more <= 8 && value.accurateBits() < precision / 2 && matters(value, offset); more *= 2) {
            value = f.apply(x.withPrecision(more * bits)).ball();
        }
        return value.withPrecision(precision);
    }

    private boolean matters(Ball value, Ball offset) {
        return value.radius().multiply(offset.upperBound()).top() > mass.top() - precision;
    }
}
