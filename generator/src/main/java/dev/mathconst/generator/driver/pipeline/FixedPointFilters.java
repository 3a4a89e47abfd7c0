package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.value.Provenance;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.FixedPointSections;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.spec.ConstantEntry;
import dev.mathconst.generator.spec.Text;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prepares and checks the tables of a fixed-point constant that are known to be recursive filters. */
final class FixedPointFilters {
    private FixedPointFilters() {}

    /**
     * Sections with their gain spread, to be rounded to multiples of {@code 2^-fractionBits}; a piece of a design with
     * its role; any other table as it is.
     *
     * @param most the greatest integer that the type holds, if it has one
     */
    static Table prepare(Table table, int fractionBits, @Nullable BigInteger most) {
        if (table.role() != Table.Role.SECTIONS) {
            return table.role() == Table.Role.PLAIN ? withRole(table) : table;
        }
        List<List<Real>> rows = new FixedPointSections(fractionBits, most)
                .spread(table.items().stream().map(row -> row.table().reals()).toList());
        return Table.of(rows.size(), k -> Table.ofReals(rows.get(k))).as(Table.Role.SECTIONS);
    }

    private static Table withRole(Table table) {
        Provenance provenance = table.provenance();
        if (provenance == null || provenance.design().plane() == FilterDesign.Plane.ANALOG) {
            return table;
        }
        boolean stable = provenance.design().mayBeStable();
        return switch (provenance.portion()) {
            case WHOLE -> {
                if (!stable
                        && provenance.design().plane() == FilterDesign.Plane.DIGITAL
                        && table.items().stream().allMatch(Table.class::isInstance)) {
                    throw new MathException("the filter is unstable even before rounding: a pole lies on or outside the"
                            + " unit circle; if that is meant, as in an integrator, store its rows one by one");
                }
                yield table;
            }
            case SECTION, SCALED_SECTION -> stable ? table.as(Table.Role.SECTION) : table;
            case NUMERATOR -> table.as(Table.Role.NUMERATOR);
            case DENOMINATOR -> stable ? table.as(Table.Role.DENOMINATOR) : table;
            case SCALED_TRANSFER_FUNCTION ->
                Table.of(List.of(
                        table.get(0).table().as(Table.Role.NUMERATOR),
                        table.get(1).table().as(stable ? Table.Role.DENOMINATOR : Table.Role.PLAIN)));
            case ZEROS, POLES -> table;
        };
    }

    /**
     * Refuses a filter whose integers are unstable or pass nothing, and warns of one that is coarse or may overflow. A
     * piece of a design gets only warnings, since the user's code may make anything of it.
     */
    static void check(Rounded codes, int fractionBits, ConstantEntry entry, EntryContext context) {
        if (!(codes instanceof Rounded.Listing table)) {
            return;
        }
        Text place = entry.value().place();
        String subject = entry.name() + ", with " + fractionBits + " fraction bits, ";
        if (!table.isRecursiveFilter()) {
            faultOfPiece(table)
                    .ifPresent(fault -> context.warn(
                            subject + fault + "; take more fraction_bits, or store the whole design as sections",
                            place));
            table.items().forEach(item -> check(item, fractionBits, entry, context));
            return;
        }
        boolean sections = table.role() == Table.Role.SECTIONS;
        List<List<BigInteger>> rows =
                table.items().stream().map(FixedPointFilters::integers).toList();
        for (int k = 0; k < (sections ? rows.size() : 1); k++) {
            Optional<String> fault = sections
                    ? FixedPointSections.faultOfSection(rows.get(k))
                    : FixedPointSections.fault(rows.get(0), rows.get(1));
            if (fault.isPresent()) {
                throw context.error(
                        (sections ? "section " + k + " of " : "") + subject + fault.get() + "; take more fraction_bits"
                                + (sections ? "" : ", or second-order sections"),
                        place);
            }
        }
        (sections ? FixedPointSections.doubts(rows) : FixedPointSections.doubts(rows.get(0), rows.get(1)))
                .forEach(doubt -> context.warn(subject + doubt, place));
    }

    private static Optional<String> faultOfPiece(Rounded.Listing table) {
        if (table.role() == Table.Role.PLAIN || !table.items().stream().allMatch(Rounded.Scalar.class::isInstance)) {
            return Optional.empty();
        }
        List<BigInteger> one = List.of(BigInteger.ONE);
        return switch (table.role()) {
            case SECTION -> FixedPointSections.faultOfSection(integers(table));
            case NUMERATOR -> FixedPointSections.fault(integers(table), one);
            case DENOMINATOR -> FixedPointSections.fault(one, integers(table));
            default -> Optional.empty();
        };
    }

    private static List<BigInteger> integers(Rounded row) {
        return ((Rounded.Listing) row)
                .items().stream()
                        .map(item -> Objects.requireNonNull(((Rounded.Scalar) item).exact())
                                .numerator())
                        .toList();
    }
}
