package dev.mathconst.generator.driver.pipeline;

import dev.mathconst.generator.language.evaluation.Rounded;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.math.filter.FilterDesign;
import dev.mathconst.generator.math.filter.FixedPointSections;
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
     * Sections with their gain spread, to be rounded to multiples of {@code 2^-fractionBits}; any other table as it is.
     *
     * @param most the greatest integer that the type holds, if it has one
     */
    static Table prepare(Table table, int fractionBits, @Nullable BigInteger most) {
        if (table.role() != Table.Role.SECTIONS) {
            return table;
        }
        List<List<Real>> rows = new FixedPointSections(fractionBits, most)
                .spread(table.items().stream().map(row -> row.table().reals()).toList());
        return Table.of(rows.size(), k -> Table.ofReals(rows.get(k))).as(Table.Role.SECTIONS);
    }

    /** Refuses a filter whose integers are unstable or pass nothing, and warns of one that is coarse or may overflow. */
    static void check(Rounded codes, int fractionBits, ConstantEntry entry, EntryContext context) {
        if (!(codes instanceof Rounded.Listing table)) {
            return;
        }
        boolean sections = table.role() == Table.Role.SECTIONS;
        if (!sections && table.role() != Table.Role.TRANSFER_FUNCTION) {
            table.items().forEach(item -> check(item, fractionBits, entry, context));
            return;
        }
        List<List<BigInteger>> rows =
                table.items().stream().map(FixedPointFilters::integers).toList();
        Text place = entry.value().place();
        String subject = entry.name() + ", with " + fractionBits + " fraction bits, ";
        for (int k = 0; k < (sections ? rows.size() : 1); k++) {
            List<BigInteger> row = rows.get(k);
            Optional<String> fault = sections
                    ? FixedPointSections.fault(
                            row.subList(0, FilterDesign.DENOMINATOR_START),
                            row.subList(FilterDesign.DENOMINATOR_START, FilterDesign.SECTION_LENGTH))
                    : FixedPointSections.fault(row, rows.get(1));
            if (fault.isPresent()) {
                throw context.error(
                        (sections ? "section " + k + " of " : "") + subject + fault.get() + "; take more fraction_bits"
                                + (sections ? "" : ", or second-order sections"),
                        place);
            }
        }
        if (sections) {
            FixedPointSections.doubts(rows).forEach(doubt -> context.warn(subject + doubt, place));
        }
    }

    private static List<BigInteger> integers(Rounded row) {
        return ((Rounded.Listing) row)
                .items().stream()
                        .map(item -> Objects.requireNonNull(((Rounded.Scalar) item).exact())
                                .numerator())
                        .toList();
    }
}
