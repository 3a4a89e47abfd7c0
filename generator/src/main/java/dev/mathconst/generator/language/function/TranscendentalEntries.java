package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.series.Analytic;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The functions that build on the special ones, gathered from their subjects, and what their entries share. */
final class TranscendentalEntries {
    private TranscendentalEntries() {}

    static List<Entry> all() {
        return Stream.of(
                        ScaledElementaryEntries.all(),
                        IncompleteEntries.all(),
                        HypergeometricEntries.all(),
                        BesselKinEntries.all(),
                        JacobiEntries.all())
                .flatMap(List::stream)
                .toList();
    }

    /** A rule at one argument: a formula if that varies, and else a number. */
    static Value apply(Call call, String name, Analytic rule) {
        return SpecialEntries.varies(call, name)
                ? SpecialEntries.formula(call, name, rule)
                : Value.of(rule.value().apply(call.real(name)));
    }

    /** Several rules at one argument, which may be a table: a row for each rule, as SciPy returns them. */
    static Value rows(Call call, String name, List<Function<Call, Analytic>> rules) {
        return Table.of(
                rules.size(),
                k -> call.elementwise(each -> apply(each, name, rules.get(k).apply(each))));
    }
}
