package dev.mathconst.cli;

import dev.mathconst.generator.Generator;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.MathException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Names the constants of the catalogue that begin with given digits. */
@Command(
        name = "find",
        description = "Find a named constant by its first digits.",
        footerHeading = "%nExamples:%n",
        footer = {"  mathconst find 0.39894", "  mathconst find 1.4426950408889634"})
final class FindCommand extends Subcommand {
    /** More tell no two constants apart, and cost time. */
    private static final int MOST_DIGITS = 110;

    private static final int GUARD_DIGITS = 8;

    @Parameters(paramLabel = "NUMBER", description = "The digits, cut off or rounded, or a float or double in full.")
    String number = "";

    @Override
    boolean takesNegativeValues() {
        return true;
    }

    @Override
    int run(Terminal terminal) {
        BigDecimal given = read();
        List<CatalogueRow> rows = CatalogueIndex.rows();
        List<CatalogueRow> found =
                rows.stream().filter(row -> matches(row, given)).toList();
        if (found.isEmpty()) {
            found = rows.stream()
                    .filter(row -> matches(row, inPlaceOf(row, given)))
                    .toList();
            if (!found.isEmpty()) {
                terminal.note("These have the same digits, with another sign or power of ten:");
            }
        }
        if (found.isEmpty()) {
            CatalogueRow nearest = Collections.min(
                    rows, Comparator.comparingDouble(row -> Math.abs(row.nearestDouble() - given.doubleValue())));
            return terminal.fail("no constant begins with " + number + "; the nearest is "
                    + nearest.constant().name() + " = " + nearest.value());
        }
        CatalogueRow.print(found, "", terminal);
        return 0;
    }

    /** Keeps trailing zeros, which are digits too. */
    private BigDecimal read() {
        String text = number.strip().replace('−', '-').replace("_", "").replaceFirst("(\\.\\.\\.|…)$", "");
        try {
            BigDecimal given = text.matches("(?i)[-+]?0x.*")
                    ? new BigDecimal(Double.parseDouble(text))
                    : new BigDecimal(text.replaceFirst("[fFdDlL]$", ""));
            if (Math.abs((long) given.precision() - given.scale()) > Limits.DIGITS) {
                throw new MathException("no constant is anywhere near " + number);
            }
            return given.round(new MathContext(MOST_DIGITS, RoundingMode.DOWN));
        } catch (NumberFormatException e) {
            throw new MathException("'" + number + "' is not a number such as 0.39894"
                    + (text.contains(",") ? "; a decimal point is '.', not a comma" : ""));
        }
    }

    private static boolean matches(CatalogueRow row, BigDecimal given) {
        BigDecimal value = row.value();
        if (printsAs(row.nearestDouble(), given) || printsAs(row.nearestFloat(), given)) {
            return true;
        }
        // The row's own digits rule out nearly every constant; only the others are computed further.
        if (value.subtract(given).abs().compareTo(given.ulp().add(value.ulp())) > 0) {
            return false;
        }
        int digits = Math.min(given.precision() + GUARD_DIGITS, row.digitLimit());
        BigDecimal longer = digits <= value.precision()
                ? value
                : Generator.evaluate(row.constant().name(), digits).toBigDecimal();
        return begins(longer, given, RoundingMode.DOWN) || begins(longer, given, RoundingMode.HALF_UP);
    }

    private static boolean printsAs(double machine, BigDecimal given) {
        return begins(new BigDecimal(machine), given, RoundingMode.HALF_UP);
    }

    private static boolean begins(BigDecimal value, BigDecimal given, RoundingMode mode) {
        return value.setScale(given.scale(), mode).compareTo(given) == 0;
    }

    /** The given digits with the sign and the power of ten of a row's value. */
    private static BigDecimal inPlaceOf(CatalogueRow row, BigDecimal given) {
        BigDecimal value = row.value();
        BigDecimal moved =
                given.abs().scaleByPowerOfTen(value.precision() - value.scale() - given.precision() + given.scale());
        return value.signum() < 0 ? moved.negate() : moved;
    }
}
