package dev.mathconst.generator.synthesis.whole;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One way to write the function, which serves on some of its arguments.
 *
 * @param term what is computed
 * @param stages the terms with stand-ins that led to it; each, without its remainders, equals the next
 */
record Shape(Term term, List<Condition> conditions, List<Term> stages) {
    Shape with(Term equal) {
        return new Shape(equal, conditions, stages);
    }

    /** A shape of this one's term, as a shape of the function. */
    Shape then(Shape next) {
        return new Shape(
                next.term,
                Stream.concat(conditions.stream(), next.conditions.stream()).toList(),
                Stream.concat(stages.stream(), next.stages.stream()).toList());
    }

    boolean applies(Enclosures values) {
        return conditions.stream().allMatch(condition -> condition.holds(values));
    }

    /** The function's values and their distance from those of the term; empty if unknown. */
    Optional<Deviation> valuesOn(Enclosures cell) {
        return applies(cell)
                ? cell.of(term).flatMap(value -> ofFunction(cell, Deviation.none(value)))
                : Optional.empty();
    }

    /** The function's values and their distance from the computed ones, given those of the term; empty if unknown. */
    Optional<Deviation> ofFunction(Enclosures values, Deviation ofTerm) {
        Deviation total = ofTerm;
        for (int k = stages.size() - 1; k >= 0; k--) {
            if (values.of(stages.get(k)).isEmpty()) {
                return Optional.empty();
            }
            Deviation drift = new Propagation(values, part -> Contract.EXACT).of(stages.get(k));
            // The earlier term lies this near the later one, whose enclosure is often the closer.
            double inverse = drift.relative() < 0.5 ? Math.nextUp(drift.relative() * 2) : Double.POSITIVE_INFINITY;
            Reach value = drift.value()
                    .meet(Deviation.of(total.value(), drift.isExact() ? 0 : inverse, drift.absolute())
                            .computed());
            total = Deviation.of(value, drift.relative(), drift.absolute()).then(total.relative(), total.absolute());
        }
        return Optional.of(total);
    }
}
