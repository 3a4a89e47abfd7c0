package dev.mathconst.generator.pipeline;

import dev.mathconst.generator.evaluation.Outcome;
import dev.mathconst.generator.evaluation.Precision;
import dev.mathconst.generator.evaluation.Request;
import dev.mathconst.generator.evaluation.Rounded;
import dev.mathconst.generator.model.Constant;
import dev.mathconst.generator.model.Member;
import dev.mathconst.generator.spec.ConstantEntry;
import java.util.EnumSet;
import java.util.Set;

/** Computes a constant or a table. */
final class ConstantStep {
    /** Enough for a double; the precision rises by itself where that is not decided. */
    private static final int BINARY_DIGITS = 17;

    private static final Set<Precision> TABLE_DEFAULT = Set.of(Precision.DOUBLE, Precision.FLOAT);

    private ConstantStep() {}

    static Member compute(ConstantEntry entry, Step step) {
        if (entry.type() != ConstantEntry.Type.REAL) {
            return IntegerStep.compute(entry, step);
        }
        Set<Precision> precisions = entry.precisions().isEmpty() ? TABLE_DEFAULT : entry.precisions();
        Outcome outcome = decide(entry, precisions, step);
        if (entry.precisions().isEmpty() && !(outcome.value() instanceof Rounded.Listing)) {
            // Only now is it known to be no table, for which the longer forms would have been costly and unused.
            precisions = EnumSet.allOf(Precision.class);
            outcome = decide(entry, precisions, step);
        }
        outcome.warnings().forEach(warning -> step.warn(warning, entry.value().place()));
        precisions = stable(entry, outcome.value(), precisions, step);
        Constant constant = new Constant(
                entry.name(), entry.doc(), entry.value().text(), outcome.value(), precisions, outcome.proven());
        constant.warnings().forEach(warning -> step.warn(warning, entry.place()));
        if (precisions.stream().noneMatch(constant::has)) {
            throw step.error(
                    entry.name() + " is outside the range of every precision asked for; add \"big\" to its precisions",
                    entry.place("precisions"));
        }
        return constant;
    }

    /** Leaves an unstable filter out of Floats if it was there only by default; elsewhere it is an error. */
    private static Set<Precision> stable(ConstantEntry entry, Rounded value, Set<Precision> precisions, Step step) {
        Set<Precision> kept = EnumSet.copyOf(precisions);
        for (Precision precision : Precision.values()) {
            if (precisions.contains(precision) && RoundedFilters.isUnstable(value, precision)) {
                String message = RoundedFilters.instability(precision, entry.digits());
                if (precision != Precision.FLOAT || entry.has("precisions")) {
                    throw step.error(
                            message + "; use second-order sections, a lower order or a higher precision",
                            entry.value().place());
                }
                step.warn(message + ", so " + entry.name() + " is left out of Floats", entry.place());
                kept.remove(precision);
            }
        }
        return kept;
    }

    private static Outcome decide(ConstantEntry entry, Set<Precision> precisions, Step step) {
        int digits = precisions.contains(Precision.BIG) ? entry.digits() : BINARY_DIGITS;
        return step.scope().decide(entry.value().tree(), new Request(digits, precisions, false));
    }
}
