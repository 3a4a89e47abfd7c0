package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Provenance;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.linear.Convolution;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins digital filters in any form, and gains, into one filter. */
final class Cascade {
    private final Notes notes;
    private final List<FilterDesign> parts = new ArrayList<>();

    /** The parts that are taps. */
    private final List<List<Real>> taps = new ArrayList<>();

    private Real gain;

    private Cascade(Call call) {
        notes = call.notes();
        gain = call.number(1);
    }

    /** Taps if all of the filters are taps, and else sections. */
    static Table of(Call call, List<Value> filters) {
        Cascade cascade = new Cascade(call);
        cascade.addAll(filters);
        if (cascade.parts.isEmpty()) {
            throw new MathException(DesignArguments.SHAPE);
        }
        if (cascade.taps.size() == cascade.parts.size()) {
            return DesignTables.taps(Convolution.scale(
                    cascade.taps.stream().reduce(Convolution::of).orElseThrow(), cascade.gain));
        }
        FilterDesign design = FilterDesign.cascade(cascade.parts);
        return DesignTables.sections(cascade.gain.is(1) ? design : design.times(cascade.gain));
    }

    private void addAll(List<Value> items) {
        for (int k = 0; k < items.size(); k++) {
            if (items.get(k) instanceof Table table) {
                add(table, k);
            } else {
                gain = gain.multiply(items.get(k).real());
            }
        }
    }

    private void add(Table table, int index) {
        FilterDesign known = DesignArguments.known(table);
        if (known != null) {
            parts.add(DesignArguments.in(known, FilterDesign.Plane.DIGITAL));
        } else if (table.role() == Table.Role.TAPS) {
            taps.add(table.reals());
            parts.add(DesignArguments.ofPair(
                    List.of(table, Value.of(Real.of(1, gain.precision()))), FilterDesign.Plane.DIGITAL));
        } else if (DesignArguments.isFlat(table)) {
            addSection(table, index);
        } else if (table.length() == 2
                && (table.is(Provenance.Portion.SCALED_TRANSFER_FUNCTION)
                        || table.role() == Table.Role.TRANSFER_FUNCTION
                        || arePieces(table))) {
            parts.add(DesignArguments.ofPair(table.items(), FilterDesign.Plane.DIGITAL));
        } else if (table.length() == 3 && !(table.get(2) instanceof Table) && arePieces(table)) {
            parts.add(DesignArguments.ofTriple(table.items(), FilterDesign.Plane.DIGITAL));
        } else {
            warnOfTransferFunction(table);
            addAll(table.items());
        }
    }

    private void addSection(Table table, int index) {
        if (isPiece(table)) {
            throw new MathException(DesignArguments.SHAPE + ", but row " + index + " is only a piece of a design");
        }
        List<Real> row = DesignArguments.row(table, index);
        if (table.is(Provenance.Portion.SCALED_SECTION)
                && !row.get(FilterDesign.DENOMINATOR_START).is(1)
                && row.stream().anyMatch(x -> x.exactInteger() == null)) {
            notes.warn("a factor on a whole section cancels, since a0 is scaled too; for a gain write [design, gain]");
        }
        parts.add(FilterDesign.ofSections(
                List.of(row), DesignArguments.planeOf(List.of(table), FilterDesign.Plane.DIGITAL)));
    }

    /** Whether the first two items are b and a, or z and p, and not two filters. Six plain numbers are a section. */
    private static boolean arePieces(Table table) {
        List<Value> two = table.items().subList(0, 2);
        if (!(table.get(0) instanceof Table) || !two.stream().allMatch(DesignArguments::isFlat)) {
            return false;
        }
        if (two.stream().anyMatch(Cascade::isPiece)) {
            return true;
        }
        boolean plain = two.stream()
                .allMatch(item -> item instanceof Table row
                        && row.role() != Table.Role.TAPS
                        && row.length() != FilterDesign.SECTION_LENGTH);
        return plain
                || two.stream()
                        .anyMatch(item -> item instanceof Table row
                                && row.items().stream().anyMatch(Value.ComplexValue.class::isInstance));
    }

    private static boolean isPiece(Value value) {
        return Stream.of(
                        Provenance.Portion.NUMERATOR,
                        Provenance.Portion.DENOMINATOR,
                        Provenance.Portion.ZEROS,
                        Provenance.Portion.POLES)
                .anyMatch(portion -> DesignArguments.portion(value, portion) != null);
    }

    /** The b and a of a filter of order 5 have the shape of two sections. */
    private void warnOfTransferFunction(Table table) {
        if (table.length() == 2
                && table.items().stream()
                        .allMatch(item -> item instanceof Table row
                                && row.length() == FilterDesign.SECTION_LENGTH
                                && row.provenance() == null
                                && DesignArguments.isFlat(row))) {
            List<Real> second = table.get(1).table().reals();
            if (second.get(0).is(1)
                    && second.get(FilterDesign.DENOMINATOR_START).toDouble() != 1) {
                notes.warn("two rows of six numbers are read as sections; if they are b and a, write tf2sos(b, a),"
                        + " and if not, list them as cascade(first, second)");
            }
        }
    }
}
