package dev.mathconst.generator.synthesis.whole;

import java.util.List;
import java.util.Optional;

/** Shows that a function keeps to the range that was given for it, so that holding results to that range costs no accuracy. */
final class RangeCheck {
    /** Enclosures are rounded outward, so they may pass a bound that the function only approaches by this part of it. */
    private static final double OUTWARD = 0x1p-50;

    private RangeCheck() {}

    /**
     * False if intervals could not show it, though no value outside was found.
     *
     * @throws UnmetDemandException if some value lies outside
     */
    static boolean proves(Commission commission, List<Served> runs) {
        Bounds range = commission.range();
        if (range.equals(Bounds.ALL)) {
            return true;
        }
        Reach allowed = Reach.of(range.low(), range.high()).widened(OUTWARD);
        boolean proven = true;
        for (Served served : runs) {
            Arguments run = served.run();
            if (served.source() instanceof Served.Fixed fixed) {
                require(commission, fixed.value(), run.from());
            } else if (served.source() instanceof Served.Computed computed) {
                Shape shape = computed.plan().shape;
                Walk.Claim inside = cell -> cell.of(shape.term())
                                .filter(value -> allowed.holds(value))
                                .isPresent()
                        ? 0
                        : Walk.FAILED;
                for (Arguments side : run.without(run.point(0))) {
                    Optional<Arguments> shown = new Walk().around(side.middle(), side, inside);
                    for (Arguments rest : shown.map(side::without).orElse(List.of(side))) {
                        rest.samples(8)
                                .forEach(place -> require(
                                        commission, commission.specials().at(rest.at(place)), rest.at(place)));
                        proven = false;
                    }
                }
            }
        }
        return proven;
    }

    private static void require(Commission commission, double value, double x) {
        if (!Double.isNaN(value) && !commission.range().holds(value)) {
            throw new UnmetDemandException(
                    "range",
                    "the function leaves the range: at " + (commission.symmetry() == Symmetry.NONE ? "x" : "|x|")
                            + " = " + Arguments.show(x) + " its value is " + Arguments.show(value)
                            + "; widen the range, or clamp the formula with min and max");
        }
    }
}
