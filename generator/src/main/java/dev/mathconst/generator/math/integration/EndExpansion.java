package dev.mathconst.generator.math.integration;

import dev.mathconst.generator.math.asymptotics.EndGerm;
import dev.mathconst.generator.math.asymptotics.GermArithmetic;
import dev.mathconst.generator.math.asymptotics.Monomial;
import dev.mathconst.generator.math.asymptotics.MonomialSum;
import dev.mathconst.generator.math.asymptotics.Neighborhood;
import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.number.Try;
import dev.mathconst.generator.math.number.UndecidedException;
import dev.mathconst.generator.math.series.Formula;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Encloses the last part of an integral, up to a singular point or to infinity, by expanding the integrand there. */
final class EndExpansion {
    /** The orders at which a first bound is sought; the second is for formulas that cancel. */
    private static final int[] LOW_ORDERS = {8, 24};

    private static final int DEEPEST = 4096;

    /** So far beyond the first bound, an expansion shows what it can do. */
    private static final int FAR = 200;

    /** A function as large as this, {@code 1/(t L)}, has no integral. */
    private static final Monomial DIVERGENT = Monomial.of(-1, -1);

    /** A divergence that rests on a coefficient taken as zero is believed only at this precision. */
    private static final int CONVINCING_BITS = 1200;

    /**
     * The integral from this depth to the end.
     *
     * @param assumed whether a coefficient that cannot be told from zero was taken as zero
     */
    record Remainder(int depth, int order, Real value, boolean assumed) {
        Ball ball() {
            return value.ball();
        }
    }

    private final Formula formula;
    private final Approach approach;
    private final int goal;
    private final int precision;
    private @Nullable Integer settledDepth;

    EndExpansion(Formula formula, Approach approach, int goal, int precision) {
        this.formula = formula;
        this.approach = approach;
        this.goal = goal;
        this.precision = precision;
    }

    Approach approach() {
        return approach;
    }

    /** The first depth that was tried at which the integrand had an expansion, even one without an integral. */
    @Nullable
    Integer settledDepth() {
        return settledDepth;
    }

    /** The shallowest enclosure that can be found from this depth on. */
    Optional<Remainder> first(int depth) {
        for (int order : LOW_ORDERS) {
            boolean promising = false;
            for (int extra = 0; extra <= DEEPEST; extra += 1 + extra / 3) {
                Optional<Remainder> found = enclose(depth + extra, order);
                // Beside a far larger coefficient, a true uncertainty can pass for noise. More depth then removes it.
                if (found.isPresent() && !(found.get().assumed && isProvenFarOut(depth, order))) {
                    return found;
                }
                if (!promising && settledDepth != null && depth + extra > settledDepth + 16) {
                    // A branch such as that of min(1, 1e100/x^2) has a bound long before it is decided.
                    promising = isProvenFarOut(depth, order);
                    if (!promising) {
                        break;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isProvenFarOut(int depth, int order) {
        return enclose(depth + DEEPEST / 2, order).filter(far -> !far.assumed).isPresent();
    }

    /**
     * The remainder to the full precision, if the expansion gains digits with its order. It goes deep enough that each
     * order gains many bits, which balances the cost of the expansion against that of the octaves before it.
     *
     * @param oscillates whether the octaves hold ever more periods, so that depth cannot make up for order
     */
    Optional<Remainder> accurate(Remainder first, boolean oscillates) {
        if (isAccurate(first)) {
            return Optional.of(first);
        }
        if (enclose(first.depth + FAR, first.order)
                .filter(far -> far.ball().accurateBits() > FAR / 2)
                .isEmpty()) {
            return Optional.empty();
        }
        int gain = (int) (0.6 * StrictMath.sqrt(goal));
        Remainder best = first;
        for (int depth = first.depth + gain / 2;
                best.ball().accurateBits() < Math.min(goal, 7 * gain)
                        && depth < first.depth + (oscillates ? 2 * gain : FAR);
                depth += 2 + (depth - first.depth) / 8) {
            best = enclose(depth, first.order).orElse(best);
        }
        int order = goal / gain + first.order;
        for (int depth = best.depth; !isAccurate(best) && depth < first.depth + DEEPEST; ) {
            Optional<Remainder> found = enclose(depth, order);
            long bits = found.map(deeper -> deeper.ball().accurateBits()).orElse(0L);
            if (oscillates && bits < 3L * goal / 4) {
                return Optional.empty();
            }
            if (found.isPresent() && best.order == order && bits <= best.ball().accurateBits() + 8) {
                break; // What remains is rounding, which only a higher precision mends.
            }
            best = found.orElse(best);
            depth += (int) Math.min(depth, 2 + 2 * Math.max(0, goal - bits) / order + (found.isEmpty() ? depth : 0));
        }
        return Optional.of(best);
    }

    private boolean isAccurate(Remainder remainder) {
        return remainder.ball().accurateBits() >= goal;
    }

    /** About how many octaves it takes for a mere bound to become negligible. */
    long octavesToVanish(Remainder first) {
        Optional<Remainder> far = enclose(first.depth + FAR, first.order);
        Optional<Remainder> further = enclose(first.depth + FAR + 16, first.order);
        if (far.isEmpty() || further.isEmpty()) {
            return Long.MAX_VALUE;
        }
        long before = far.get().ball().radius().top();
        long fall = before - further.get().ball().radius().top();
        return before < -(1L << 40) ? 0 : fall <= 0 ? Long.MAX_VALUE : 16L * goal / fall;
    }

    /**
     * The integral from this depth to the end, if it has an enclosure.
     *
     * @throws MathException if it diverges
     */
    Optional<Remainder> enclose(int depth, int order) {
        Neighborhood near = new Neighborhood(Approach.reach(depth, precision), order);
        GermArithmetic germs = new GermArithmetic(near);
        Optional<EndGerm> integrand;
        try {
            integrand = Try.of(() -> approach.expand(formula, germs, precision).multiply(approach.slope()));
        } catch (LimitException tooDeep) {
            return Optional.empty();
        }
        if (integrand.isEmpty()) {
            return Optional.empty();
        }
        EndGerm germ = integrand.get().exponent().isZero()
                ? EndGerm.of(germs.settledAbove(integrand.get().factor(), DIVERGENT))
                : integrand.get();
        if (germs.outgrows(germ, DIVERGENT)) {
            MathException divergence = approach.divergence();
            throw germs.assumedZero() && precision < CONVINCING_BITS
                    ? new UndecidedException(divergence.getMessage())
                    : divergence;
        }
        Optional<MonomialSum> sum = Try.of(() -> germs.flatten(germ, Rational.ZERO));
        if (sum.isPresent() && settledDepth == null) {
            settledDepth = depth;
        }
        return sum.flatMap(terms -> Try.of(() -> near.integral(terms)))
                .map(value -> new Remainder(depth, order, value, germs.assumedZero()));
    }
}
