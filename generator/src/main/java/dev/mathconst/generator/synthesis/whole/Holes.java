package dev.mathconst.generator.synthesis.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Holds runs to the formula as it was written, since a simplified one may have a value where that has none. */
final class Holes {
    /** Beyond this size a formula is costly to evaluate, and has no kink that a user wrote. */
    private static final double REACH = 0x1p64;

    private Holes() {}

    /**
     * The runs, with NaN at each end that is a jump without a value.
     *
     * @throws UnmetDemandException if a run has a result for a sample inside it that has none
     */
    static List<Served> opened(List<Served> runs, Commission commission) {
        List<Served> all = new ArrayList<>();
        for (Served served : runs) {
            Arguments run = served.run();
            long first = run.first();
            long last = run.last();
            for (long place : served.isUndefined() || first == last ? List.<Long>of() : run.samples(1)) {
                if (Math.abs(run.at(place)) > REACH
                        || Math.abs(run.at(place)) < 1 / REACH
                        || !commission.specials().isHole(run.at(place))) {
                    continue;
                }
                if (place != run.first() && place != run.last()) {
                    throw new UnmetDemandException(
                            "function",
                            "the formula has no value at " + run.point(place)
                                    + ", and the stretch without one could not be told from the rest; write it as a conditional, or narrow the domain with from and to");
                }
                all.add(commission.servedAt(run.point(place)));
                first += place == run.first() ? 1 : 0;
                last -= place == run.last() ? 1 : 0;
            }
            if (first <= last) {
                all.add(new Served(run.between(first, last), served.source(), served.errors(), served.settled()));
            }
        }
        all.sort(Comparator.comparingLong(part -> part.run().first()));
        return all;
    }
}
