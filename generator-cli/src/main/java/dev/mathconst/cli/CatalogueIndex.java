package dev.mathconst.cli;

import dev.mathconst.generator.Evaluation;
import dev.mathconst.generator.Generator;
import dev.mathconst.generator.language.evaluation.Catalogue;
import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.NamedConstants;
import dev.mathconst.generator.math.number.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The first digits of every constant. The build computes them into the JAR, because Feigenbaum's constant alone would
 * keep {@code find} waiting for seconds.
 */
final class CatalogueIndex {
    /** A few more than a double has. */
    private static final int DIGITS = 20;

    private CatalogueIndex() {}

    /** Writes the index to the file named. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), compute());
    }

    /** A row for each constant, in the catalogue's order. Classes that Maven did not build have no index yet. */
    static List<CatalogueRow> rows() {
        try (InputStream in = CatalogueIndex.class.getResourceAsStream("catalogue.tsv")) {
            String index = in == null ? compute() : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return index.lines().map(CatalogueIndex::row).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String compute() {
        return Catalogue.all().parallelStream().map(CatalogueIndex::line).collect(Collectors.joining());
    }

    private static String line(Catalogue.Constant constant) {
        Evaluation value = Generator.evaluate(constant.name(), DIGITS);
        return String.join(
                        "\t",
                        constant.name(),
                        value.toString(),
                        Double.toHexString(value.doubleValue()),
                        Float.toHexString(value.floatValue()),
                        Integer.toString(digitLimit(constant)))
                + "\n";
    }

    private static CatalogueRow row(String line) {
        String[] fields = line.split("\t", -1);
        return new CatalogueRow(
                Catalogue.find(fields[0]).orElseThrow(),
                new BigDecimal(fields[1]),
                Double.parseDouble(fields[2]),
                Float.parseFloat(fields[3]),
                Integer.parseInt(fields[4]));
    }

    /** The least limit of the constants with an algorithm of their own that this one is made of. */
    private static int digitLimit(Catalogue.Constant constant) {
        return constant.formula().equals(constant.name())
                ? NamedConstants.digitLimit(constant.name())
                : digitLimit(Parser.parse(constant.formula(), constant.name()));
    }

    private static int digitLimit(Expr formula) {
        if (formula instanceof Expr.Name name) {
            return Catalogue.find(name.name()).map(CatalogueIndex::digitLimit).orElse(Limits.DIGITS);
        }
        return formula.parts().stream()
                .mapToInt(CatalogueIndex::digitLimit)
                .min()
                .orElse(Limits.DIGITS);
    }
}
