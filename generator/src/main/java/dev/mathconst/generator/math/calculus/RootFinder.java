package dev.mathconst.generator.math.calculus;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Magnitude;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.RealFunction;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a root between two points at which a function has opposite signs.
 *
 * <p>Secant steps, with bisection whenever they leave the bracket or stop shrinking (Dekker and Brent), run at doubling
 * precisions until a step is below the last place. The result is rigorous by the intermediate value theorem: the signs at
 * its ends are certain, and the function could be evaluated on the whole ball, which a pole or a step does not allow.
 */
public final class RootFinder {
    private static final int SCAN_STEPS = 32;
    private static final int FIRST_PRECISION = 256;
    private static final int SIMPLE_FRACTION_BITS = 32;
    private static final int LEAST_SLACK = 6;

    /** A value at an end that cannot be told from zero is given up on only when it is below 2 to this power. */
    private static final int SETTLED_EXPONENT = -1200;

    private record SignProbe(Ball x, Ball y) {}

    private final RealFunction f;
    private final Real from;
    private final Real to;
    private final int signBelow;
    private SignProbe low;
    private SignProbe high;
    private @Nullable Real exactRoot;

    private RootFinder(RealFunction f, Real from, Real atFrom, Real to, Real atTo) {
        this.f = f;
        this.from = from;
        this.to = to;
        this.low = new SignProbe(from.ball().lower(), atFrom.ball());
        this.high = new SignProbe(to.ball().upper(), atTo.ball());
        this.signBelow = low.y.signum();
    }

    /**
     * A root of f from a to b; the lowest, with a warning, if a scan shows several.
     *
     * @param takenAsZero whether the value at an end, which cannot be told from zero, is to count as zero
     */
    public static Real solve(
            RealFunction f, Real a, Real b, int precision, Consumer<String> warn, BiPredicate<Real, Real> takenAsZero) {
        if (a.compare(b) > 0) {
            return solve(f, b, a, precision, warn, takenAsZero);
        }
        Real atA = f.at(a);
        Real atB = f.at(b);
        if (atA.ball().containsZero() || atB.ball().containsZero()) {
            return solveWithEnd(f, a, b, precision, warn, takenAsZero);
        }
        if (atA.signum() == atB.signum()) {
            throw new MathException("solve: the function must change sign from a to b, but is " + atA + " at " + a
                    + " and " + atB + " at " + b);
        }
        RootFinder finder = new RootFinder(f, a, atA, b, atB);
        if (finder.scan(Math.min(precision, 2 * FIRST_PRECISION)) > 1) {
            warn.accept(several(a, b));
        }
        return finder.refine(precision);
    }

    /** A root of f from a up to b, where it has opposite signs and is known or expected to have no other. */
    public static Real onlyRoot(RealFunction f, Real a, Real b, int precision) {
        return new RootFinder(f, a, f.at(a), b, f.at(b)).refine(precision);
    }

    private static String several(Real a, Real b) {
        return "solve: the function has several roots from " + a + " to " + b
                + "; the lowest that was seen is taken, and a narrower interval picks another";
    }

    /** Where an end is a root, or may be one, it has no sign, so the inside is searched by itself. */
    private static Real solveWithEnd(
            RealFunction f, Real a, Real b, int precision, Consumer<String> warn, BiPredicate<Real, Real> takenAsZero) {
        Real atA = f.at(a);
        Real atB = f.at(b);
        for (Real y : List.of(atA, atB)) {
            if (y.ball().containsZero() && y.ball().radius().top() > SETTLED_EXPONENT) {
                throw new UndecidedException("solve: an end cannot be told from a root");
            }
        }
        boolean lowEnd = atA.ball().containsZero();
        Optional<Real> inner = a.compare(b) == 0 ? Optional.empty() : lowestInside(f, a, b, precision);
        Real root = lowEnd ? a : inner.orElse(b);
        if ((lowEnd || inner.isEmpty()) && !(lowEnd ? atA : atB).isZero()) {
            // An exact root is better than none, if the low end cannot be told from one.
            root = inner.or(() -> Optional.of(b).filter(end -> atB.isZero()))
                    .or(() -> Optional.of(lowEnd ? a : b).filter(end -> takenAsZero.test(end, lowEnd ? atA : atB)))
                    .orElseThrow(() -> new UndecidedException("solve: an end cannot be told from a root"));
        }
        if (inner.isPresent() || (lowEnd && atB.ball().containsZero() && a.compare(b) != 0)) {
            warn.accept(several(a, b));
        }
        return root;
    }

    /** Scans a grid that crowds towards both ends. Poles, steps and points outside the domain are passed over. */
    private static Optional<Real> lowestInside(RealFunction f, Real a, Real b, int precision) {
        TreeSet<Rational> shares = new TreeSet<>();
        for (int k = 1; k < SCAN_STEPS; k++) {
            Rational near = Rational.ONE.scaleByTwo(-4 - 2 * k);
            shares.addAll(List.of(Rational.of(k, SCAN_STEPS), near, Rational.ONE.subtract(near)));
        }
        Real last = a;
        int sign = 0;
        for (Rational share : shares) {
            Real x = a.add(b.subtract(a).multiply(share));
            Optional<Real> y = Try.of(() -> f.at(x));
            if (y.isPresent() && y.get().isZero()) {
                return Optional.of(x);
            }
            if (y.isPresent() && !y.get().ball().containsZero()) {
                if (y.get().signum() == -sign) {
                    try {
                        return Optional.of(solve(f, last, x, precision, several -> {}, (end, value) -> false));
                    } catch (MathException poleOrStep) {
                        // It is no root, and the scan goes on.
                    }
                }
                last = x;
                sign = y.get().signum();
            }
        }
        return Optional.empty();
    }

    /** Narrows the bracket to the first change of sign on a grid, and counts the changes. */
    private int scan(int precision) {
        Ball from = low.x.withPrecision(precision);
        Ball step = high.x.withPrecision(precision).subtract(from).divide(SCAN_STEPS);
        int changes = 0;
        int sign = signBelow;
        for (int k = 1; k < SCAN_STEPS && !step.containsZero(); k++) {
            SignProbe point = sample(from.add(step.multiply(k)).midpoint());
            narrow(point);
            if (!point.y.containsZero() && point.y.signum() != sign) {
                sign = -sign;
                changes++;
            }
        }
        return changes + (sign == signBelow ? 1 : 0);
    }

    private Real refine(int precision) {
        Magnitude scale = low.y.upperBound().max(high.y.upperBound());
        int doublings = Math.max(0, 31 - Integer.numberOfLeadingZeros(precision / FIRST_PRECISION));
        tryExact(Real.of(0, precision >> doublings));
        for (; exactRoot == null; doublings--) {
            int bits = precision >> doublings;
            Ball root = enclose(iterate(bits), bits);
            if (bits < 2 * FIRST_PRECISION) {
                SimpleNumbers.in(root, SIMPLE_FRACTION_BITS).forEach(this::tryExact);
            }
            if (exactRoot == null) {
                requireContinuous(root, scale);
                if (doublings == 0) {
                    return Real.of(root);
                }
            }
        }
        return exactRoot.withPrecision(precision);
    }

    private Ball iterate(int bits) {
        SignProbe older = again(low, bits);
        SignProbe newer = again(high, bits);
        long lastStep = Long.MAX_VALUE;
        long stepBefore = Long.MAX_VALUE;
        while (!newer.y.containsZero() && high.x.subtract(low.x).midpointTop() > newer.x.midpointTop() - bits + 4) {
            Budget.check();
            Ball slope = newer.y.subtract(older.y).midpoint();
            Ball next = slope.isZero()
                    ? low.x
                    : newer.x
                            .subtract(
                                    newer.y.multiply(newer.x.subtract(older.x)).divide(slope))
                            .midpoint();
            long step = next.subtract(newer.x).midpointTop();
            if (!slope.isZero()
                    && step < newer.x.midpointTop() - bits + 4
                    && lastStep < newer.x.midpointTop() - bits / 4) {
                return next;
            }
            if (!isInside(next) || step >= stepBefore) {
                next = middle(bits);
                // Towards an end at 0 the bracket never gets narrow beside its own size; it ends at the least exponent.
                if (next.isZero() && !isInside(next)) {
                    throw noRoot(next);
                }
                step = next.subtract(newer.x).midpointTop();
            }
            stepBefore = lastStep;
            lastStep = step;
            older = newer;
            try {
                newer = sample(next);
            } catch (UndecidedException onPoleOrStep) {
                return next;
            }
            narrow(newer);
        }
        return newer.x;
    }

    /** An end of the bracket at a new precision. A given end keeps its value: the function may stop there. */
    private SignProbe again(SignProbe end, int bits) {
        Ball x = end.x.withPrecision(bits).midpoint();
        return isBetweenEnds(Real.of(x)) ? sample(x) : new SignProbe(x, end.y);
    }

    private boolean isBetweenEnds(Real x) {
        return x.subtract(from).ball().isPositive() && to.subtract(x).ball().isPositive();
    }

    /** Halves the bracket; by exponent where its ends are of very different size. */
    private Ball middle(int bits) {
        Ball near = low.x.isNegative() ? high.x : low.x;
        Ball far = low.x.isNegative() ? low.x : high.x;
        long gap = near.isZero() ? 8 + 2 * Math.abs(far.midpointTop()) : far.midpointTop() - near.midpointTop();
        boolean oneSign = !(low.x.isNegative() && high.x.isPositive());
        Ball middle = oneSign && gap > 4
                ? far.scaleByTwo(-gap / 2)
                : low.x.withPrecision(bits).add(high.x).scaleByTwo(-1);
        return middle.withPrecision(bits).midpoint();
    }

    /**
     * Steps outward from an estimate until the signs on both sides are certain, and then back by halves, so that a root
     * loses no more bits than its function has lost.
     */
    private Ball enclose(Ball estimate, int bits) {
        long tooFew = LEAST_SLACK - 1;
        long enough = LEAST_SLACK;
        while (!estimate.isZero() && enough < 2L * bits && !brackets(estimate, enough - bits)) {
            tooFew = enough;
            enough *= 2;
        }
        while (enough - tooFew > 1) {
            long slack = (tooFew + enough) / 2;
            if (brackets(estimate, slack - bits)) {
                enough = slack;
            } else {
                tooFew = slack;
            }
        }
        return Ball.hull(low.x.withPrecision(bits), high.x.withPrecision(bits));
    }

    /** Narrows the bracket by the points at a relative distance of 2^exponent, and says whether it now lies within them. */
    private boolean brackets(Ball estimate, long exponent) {
        Ball offset = estimate.abs().scaleByTwo(exponent);
        Ball below = estimate.subtract(offset).midpoint();
        Ball above = estimate.add(offset).midpoint();
        for (Ball x : List.of(below, above)) {
            if (isInside(x)) {
                narrow(sample(x));
            }
        }
        return low.x.compareMidpoints(below) >= 0 && high.x.compareMidpoints(above) <= 0;
    }

    private void requireContinuous(Ball root, Magnitude scale) {
        try {
            if (!f.at(Real.of(root)).ball().containsZero()) {
                throw new UndecidedException("solve: the function is not zero where it changes sign");
            }
        } catch (UndecidedException e) {
            if (root.accurateBits() > 64
                    && low.y.lowerBound().max(high.y.lowerBound()).top() > scale.top() - 32) {
                throw noRoot(root);
            }
            throw e;
        }
    }

    private static MathException noRoot(Ball place) {
        return new MathException(
                "solve: the function changes sign at " + place + " by a pole or a step, not by a root");
    }

    private void tryExact(Real x) {
        if (isBetweenEnds(x)
                && !x.ball().subtract(low.x).isNegative()
                && !x.ball().subtract(high.x).isPositive()) {
            Real y = at(x);
            if (y.isZero()) {
                exactRoot = x;
            } else if (x.isZero()) {
                narrow(new SignProbe(x.ball(), y.ball()));
            }
        }
    }

    private boolean isInside(Ball x) {
        return low.x.compareMidpoints(x) < 0 && x.compareMidpoints(high.x) < 0;
    }

    private void narrow(SignProbe point) {
        if (isInside(point.x) && !point.y.containsZero()) {
            if (point.y.signum() == signBelow) {
                low = point;
            } else {
                high = point;
            }
        }
    }

    private SignProbe sample(Ball x) {
        return new SignProbe(x, at(Real.of(x)).ball());
    }

    private Real at(Real x) {
        return Sampling.at("solve", f, x);
    }
}
