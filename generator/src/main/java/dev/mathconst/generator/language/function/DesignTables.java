package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Provenance;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.FixedPointSections;
import dev.mathconst.generator.math.number.Complex;
import dev.mathconst.generator.math.number.Real;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a filter as a table in one of SciPy's forms. */
final class DesignTables {
    enum Output {
        SOS,
        BA,
        ZPK
    }

    private static final Set<String> ROUNDINGS = Set.of("round", "floor", "ceil", "trunc");

    private DesignTables() {}

    /** The form that the call names; else SciPy's [b, a] for an analog filter, and sections for a digital one. */
    static Output output(Call call) {
        if (call.has("output")) {
            return SignalEntries.choice(call, "output", Output.class);
        }
        return call.flag("analog") ? Output.BA : Output.SOS;
    }

    /** In the form that the argument {@code output} names. */
    static Table asAsked(Call call, FilterDesign design) {
        return switch (output(call)) {
            case SOS -> sections(design);
            case BA -> transferFunction(design);
            case ZPK -> zerosPolesGain(design);
        };
    }

    static Table sections(FilterDesign design) {
        List<List<Real>> rows = design.sections();
        return Table.of(rows.size(), k -> Table.ofReals(rows.get(k)).from(design, Provenance.Portion.SECTION))
                .as(design.mayBeStable() ? Table.Role.SECTIONS : Table.Role.PLAIN)
                .from(design.withRows(rows), Provenance.Portion.WHOLE);
    }

    static Table transferFunction(FilterDesign design) {
        return transferFunction(design, design.transferFunction());
    }

    /** With {@code [b, a]} worked out already. */
    static Table transferFunction(FilterDesign design, List<List<Real>> polynomials) {
        return Table.of(List.of(
                        Table.ofReals(polynomials.get(0)).from(design, Provenance.Portion.NUMERATOR),
                        Table.ofReals(polynomials.get(1)).from(design, Provenance.Portion.DENOMINATOR)))
                .as(design.mayBeStable() ? Table.Role.TRANSFER_FUNCTION : Table.Role.PLAIN)
                .from(design, Provenance.Portion.WHOLE);
    }

    static Table zerosPolesGain(FilterDesign given) {
        FilterDesign design = given.numerator().delay() == 0 ? given : given.withoutDelay();
        return Table.of(List.of(
                        complexes(design.numerator().allRoots()).from(design, Provenance.Portion.ZEROS),
                        complexes(design.denominator().allRoots()).from(design, Provenance.Portion.POLES),
                        Value.of(design.numerator().gain())))
                .from(design, Provenance.Portion.WHOLE);
    }

    static Table complexes(List<Complex> numbers) {
        return Table.of(numbers.size(), k -> Value.of(numbers.get(k)));
    }

    static Table taps(List<Real> taps) {
        return Table.ofReals(taps).as(Table.Role.TAPS);
    }

    /** Warns if this function has rounded a scaled recursive design to whole numbers that make no filter. */
    static Value checkRounded(String function, Value result, Notes notes) {
        if (!ROUNDINGS.contains(function) || !(result instanceof Table table)) {
            return result;
        }
        Optional<String> fault = Optional.empty();
        if (table.is(Provenance.Portion.SCALED_SECTION)) {
            fault = fault(
                    table.items().subList(0, FilterDesign.DENOMINATOR_START),
                    table.items().subList(FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH));
        } else if (table.is(Provenance.Portion.SCALED_TRANSFER_FUNCTION)) {
            fault = fault(table.get(0).table().items(), table.get(1).table().items());
        } else {
            table.items().forEach(row -> checkRounded(function, row, notes));
        }
        Provenance provenance = table.provenance();
        if (provenance != null && provenance.design().mayBeStable()) {
            fault.ifPresent(what -> notes.warn(function + ": the filter " + what
                    + "; the key fraction_bits of a constant spreads the gain over the sections and checks them"));
        }
        return result;
    }

    private static Optional<String> fault(List<Value> b, List<Value> a) {
        boolean whole = Stream.concat(b.stream(), a.stream())
                .allMatch(x -> x instanceof Value.RealValue && x.real().exactInteger() != null);
        return whole
                ? FixedPointSections.fault(
                        b.stream().map(Value::integer).toList(),
                        a.stream().map(Value::integer).toList())
                : Optional.empty();
    }
}
