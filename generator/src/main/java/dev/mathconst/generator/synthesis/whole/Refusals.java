package dev.mathconst.generator.synthesis.whole;

import java.util.List;
import java.util.Optional;

/** Says why a run of arguments has no method, and what to change. */
final class Refusals {
    private Refusals() {}

    /** {@code crowded} is whether the search ran out of regions or of work, rather than of methods. */
    static UnmetDemandException of(Commission commission, Arguments gap, boolean crowded) {
        Tolerance tolerance = commission.tolerance();
        String type = tolerance.type().keyword();
        String start = "max_error = " + tolerance + " cannot be proven for " + gap
                + (commission.symmetry() == Symmetry.NONE ? "" : " in size") + ": ";
        String narrow = "narrow the domain with from and to";
        Enclosures seed = new Enclosures(gap.point(gap.middle()).values());
        List<Shape> shapes = Rewriting.at(seed.x().low(), commission.root(), commission.pool(), tolerance.typical());
        Optional<Reach> value =
                shapes.stream().flatMap(shape -> seed.of(shape.term()).stream()).findFirst();
        double unit = Math.scalb(1.0, -tolerance.type().bits());
        if (tolerance.isAbsolute()
                && value.filter(size -> size.greatest().exceeds(tolerance.aim().amount() / unit / 2))
                        .isPresent()) {
            return new UnmetDemandException(
                    "max_error",
                    start + "the function is so large there that " + type + "s lie further apart than that; " + narrow
                            + ", or give a relative error");
        }
        if (!tolerance.isAbsolute()
                && value.filter(size ->
                                !size.greatest().exceeds(2 * tolerance.type().leastNormal()))
                        .isPresent()
                && tolerance.allowedRelative(Tolerance.Ending.ROUNDING_AND_SCALING, true) <= 0) {
            return new UnmetDemandException(
                    "max_error",
                    start + "subnormal results are rounded twice; raise max_error above 0.75ulp, or " + narrow);
        }
        List<Term> parts = commission.root().parts();
        if (crowded
                && parts.stream()
                        .anyMatch(part -> part.kind == Term.Kind.CHOICE
                                || (part.isOpaque() && part.function().isStepwise()))) {
            return new UnmetDemandException(
                    "function", start + "the function has too many steps or branches; " + narrow);
        }
        Optional<Term> opaque = parts.stream().filter(Term::isOpaque).findFirst();
        if (opaque.isPresent()) {
            return new UnmetDemandException(
                    "function",
                    start + opaque.get().function().name()
                            + " has no known reduction there, and polynomials reach neither infinity nor a singular point"
                            + " at 0; " + narrow);
        }
        String absolute = tolerance.isAbsolute()
                ? ", or raise max_error"
                : ", or give max_error as a number with error = \"absolute\"";
        if (parts.stream()
                .anyMatch(part -> part.kind == Term.Kind.CALL && part.function().isPeriodic())) {
            return new UnmetDemandException(
                    "max_error",
                    start + "the function oscillates, and rounding moves its zeros, its poles or its phase too far; "
                            + narrow + absolute);
        }
        return new UnmetDemandException(
                "max_error",
                start
                        + "the formula cancels or magnifies its rounding errors there, and no rewriting or polynomial was found; write it another way, "
                        + narrow + absolute);
    }
}
