package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Budget;
import java.util.Optional;

/**
 * Finds how far from a seed a claim holds, by intervals of machine numbers that double while they pass and shrink when
 * they fail. Their ends are round numbers. One instance counts the work for a whole function.
 */
final class Walk {
    /** The most intervals on one side of a seed. */
    private static final int MOST_CELLS = 12_000;

    /** A walk crawls if this many intervals bring it hardly anywhere, or if as many as the next hold one number each. */
    private static final int LAP = 600;

    private static final int MOST_SINGLES = 24;

    /** The most intervals for a function. */
    private static final int MOST_WORK = 120_000;

    /** A usage that says that the claim is false, or nearly, but not that the border matters to the last bit. */
    static final double SOFT_LIMIT = 2;

    static final double FAILED = Double.POSITIVE_INFINITY;

    /** A test of an interval. It may note what it accepts, which then is part of the run. */
    interface Claim {
        /** At most 1 if the claim holds on all these arguments. */
        double usage(Enclosures cell);
    }

    private int work;
    private boolean crawled;

    boolean isExhausted() {
        return work > MOST_WORK;
    }

    /**
     * The run around the seed, within the limits, on which the claim holds. A sliver on which the walk only crawled is not
     * worth a method, and counts as none.
     */
    Optional<Arguments> around(long seed, Arguments limits, Claim claim, Claim probe) {
        if (!(usage(claim, limits.point(seed)) <= 1)) {
            return Optional.empty();
        }
        crawled = false;
        Arguments run = limits.between(reach(seed, limits, -1, claim, probe), reach(seed, limits, 1, claim, probe));
        return crawled && run.count() < limits.binade() / 4 ? Optional.empty() : Optional.of(run);
    }

    /** The same for a claim that notes nothing. */
    Optional<Arguments> around(long seed, Arguments limits, Claim claim) {
        return around(seed, limits, claim, claim);
    }

    private double usage(Claim claim, Arguments cell) {
        Budget.check();
        work++;
        return claim.usage(new Enclosures(cell.values()));
    }

    private long reach(long seed, Arguments limits, int direction, Claim claim, Claim probe) {
        long end = direction > 0 ? limits.last() : limits.first();
        long binade = limits.binade();
        long step = binade / 4;
        long done = seed;
        long mark = seed;
        int singles = 0;
        for (int cells = 1; done != end; cells++) {
            if (cells > MOST_CELLS
                    || isExhausted()
                    || singles > MOST_SINGLES
                    || (cells % LAP == 0 && Math.abs(done - mark) < binade / 256)) {
                crawled = true;
                break;
            }
            mark = cells % LAP == 0 ? done : mark;
            long stride = step - Math.floorMod(direction * done, step);
            long next = stride >= Math.abs(end - done) ? end : done + direction * stride;
            if (usage(claim, limits.between(done + direction, next)) <= 1) {
                singles = Math.abs(next - done) == 1 ? singles + 1 : 0;
                done = next;
                step = Math.min(2 * step, 512 * binade);
            } else if (next == done + direction
                    || (step <= Math.min(binade / 64, Math.abs(done - seed) / 16)
                            && isBorder(usage(probe, limits.point(next))))) {
                break;
            } else {
                step = Math.max(1, Long.highestOneBit(Math.abs(next - done) - 1) / 2);
            }
        }
        return done;
    }

    private static boolean isBorder(double usage) {
        return usage > 1 && usage <= 2 * SOFT_LIMIT;
    }
}
