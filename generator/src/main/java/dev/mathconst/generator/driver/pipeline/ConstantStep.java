package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.codegen.model.Constant;
import dev.mathconst.generator.codegen.model.Member;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Request;
import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.spec.ConstantEntry;
import java.util.EnumSet;
import java.util.Set;

/** Computes a constant or a table. */
final class ConstantStep {
    /** Enough for a double; the precision rises by itself where that is not decided. */
    private static final int BINARY_DIGITS = 17;

    private static final Set<Precision> TABLE_DEFAULT = Set.of(Precision.DOUBLE, Precision.FLOAT);

    private ConstantStep() {}

    static Member compute(ConstantEntry entry, EntryContext context) {
        if (entry.type() != ConstantEntry.Type.REAL) {
            return IntegerStep.compute(entry, context);
        }
        Set<Precision> precisions = entry.precisions().isEmpty() ? TABLE_DEFAULT : entry.precisions();
        Outcome outcome = decide(entry, precisions, context);
        if (entry.precisions().isEmpty() && !(outcome.value() instanceof Rounded.Listing)) {
            // Only now is it known to be no table, for which the longer forms would have been costly and unused.
            precisions = EnumSet.allOf(Precision.class);
            outcome = decide(entry, precisions, context);
        }
        precisions = stable(entry, outcome.value(), precisions, context);
        Constant constant = new Constant(
                entry.name(), entry.doc(), entry.value().text(), outcome.value(), precisions, context.proven());
        constant.warnings().forEach(warning -> context.warn(warning, entry.place()));
        if (precisions.stream().noneMatch(constant::has)) {
            throw context.error(
                    entry.name() + " is outside the range of every precision asked for; add \"big\" to its precisions",
                    entry.place("precisions"));
        }
        return constant;
    }

    /** Leaves an unstable filter out of Floats if it was there only by default; elsewhere it is an error. */
    private static Set<Precision> stable(
            ConstantEntry entry, Rounded value, Set<Precision> precisions, EntryContext context) {
        Set<Precision> kept = EnumSet.copyOf(precisions);
        for (Precision precision : Precision.values()) {
            if (precisions.contains(precision) && RoundedFilters.isUnstable(value, precision)) {
                String message = RoundedFilters.instability(precision, entry.digits());
                if (precision != Precision.FLOAT || entry.has("precisions")) {
                    throw context.error(
                            message + "; use second-order sections, a lower order or a higher precision",
                            entry.value().place());
                }
                context.warn(message + ", so " + entry.name() + " is left out of Floats", entry.place());
                kept.remove(precision);
            }
        }
        return kept;
    }

    private static Outcome decide(ConstantEntry entry, Set<Precision> precisions, EntryContext context) {
        int digits = precisions.contains(Precision.BIG) ? entry.digits() : BINARY_DIGITS;
        return context.decide(entry.value(), new Request(digits, precisions, false));
    }
}
