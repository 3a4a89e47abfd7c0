package dev.mathconst.cli;

import dev.mathconst.generator.language.evaluation.Catalogue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A constant of the catalogue as {@code list} and {@code find} show it.
 *
 * @param value its first digits, rounded
 * @param digitLimit the most digits that can be asked of it
 */
record CatalogueRow(
        Catalogue.Constant constant, BigDecimal value, double nearestDouble, float nearestFloat, int digitLimit) {
    /** Prints rows in aligned columns: name, value, digit limit, then formula and description. */
    static void print(List<CatalogueRow> rows, String indent, Terminal terminal) {
        int width = rows.stream()
                .mapToInt(row -> row.constant.name().length())
                .max()
                .orElse(1);
        for (CatalogueRow row : rows) {
            Catalogue.Constant constant = row.constant;
            terminal.result(String.format(
                    Locale.ROOT,
                    "%s%-" + width + "s  %-23s  %,7d digits  %s%s",
                    indent,
                    constant.name(),
                    row.value,
                    row.digitLimit,
                    constant.formula().equals(constant.name()) ? "" : constant.formula() + ": ",
                    constant.doc()));
        }
    }
}
