package dev.mathconst.cli;

import dev.mathconst.generator.evaluation.Catalogue;
import dev.mathconst.generator.Evaluation;
import dev.mathconst.generator.expression.Expr;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.number.Limits;
import java.util.List;
import java.util.Locale;
import dev.mathconst.generator.function.NamedConstants;
import dev.mathconst.generator.expression.Parser;

import java.math.RoundingMode;

/** A constant of the catalogue as {@code list} and {@code find} show it. */
record CatalogueRow(Catalogue.Constant constant, Evaluation value) {
    /** A few more than a double has. */
    static final int DIGITS = 20;

    static List<CatalogueRow> of(List<Catalogue.Constant> constants) {
        return constants.parallelStream()
                .map(constant -> new CatalogueRow(constant, Generator.evaluate(constant.name(), DIGITS)))
                .toList();
    }

    /** The most digits to be had: the least limit of the constants with an algorithm of their own that it is made of. */
    int digitLimit() {
        return digitLimit(constant);
    }

    private static int digitLimit(Catalogue.Constant constant) {
        return constant.formula().equals(constant.name())
                ? NamedConstants.digitLimit(constant.name())
                : digitLimit(Parser.parse(constant.formula(), constant.name()));
    }

    private static int digitLimit(Expr formula) {
        if (formula instanceof Expr.Name name) {
            return Catalogue.find(name.name()).map(CatalogueRow::digitLimit).orElse(Limits.DIGITS);
        }
        return formula.parts().stream().mapToInt(CatalogueRow::digitLimit).min().orElse(Limits.DIGITS);
    }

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
                    row.digitLimit(),
                    constant.formula().equals(constant.name()) ? "" : constant.formula() + ": ",
                    constant.doc()));
        }
    }
}
