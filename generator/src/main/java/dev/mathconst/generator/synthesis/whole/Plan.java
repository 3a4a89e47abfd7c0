package dev.mathconst.generator.synthesis.whole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A shape in a tier, with the runs that it is expected to serve and the values that its parts take there. */
final class Plan {
    /** A run, and the argument from which it was found. */
    record Track(Arguments run, long seed) {}

    final Shape shape;
    final Tier tier;
    final List<Track> tracks = new ArrayList<>();
    private final Map<Term, Reach> hulls = new HashMap<>();
    private final Map<Term, Double> cancellations = new HashMap<>();

    Plan(Shape shape, Tier tier) {
        this.shape = shape;
        this.tier = tier;
    }

    void note(Enclosures cell, Propagation errors) {
        for (Term part : shape.term().parts()) {
            hulls.merge(part, cell.of(part).orElseThrow(), Reach::hull);
            if (part.kind == Term.Kind.ADD) {
                cancellations.merge(part, errors.cancellation(part), Math::max);
            }
        }
    }

    /** Takes over the runs of a plan for the same shape. */
    void join(Plan other) {
        tracks.addAll(other.tracks);
        other.hulls.forEach((part, hull) -> hulls.merge(part, hull, Reach::hull));
        other.cancellations.forEach((part, most) -> cancellations.merge(part, most, Math::max));
    }

    Reach hull(Term part) {
        return Objects.requireNonNull(hulls.get(part));
    }

    double cancellation(Term sum) {
        return cancellations.getOrDefault(sum, Double.POSITIVE_INFINITY);
    }

    double traffic() {
        return tracks.stream().mapToDouble(track -> track.run.traffic()).sum();
    }
}
