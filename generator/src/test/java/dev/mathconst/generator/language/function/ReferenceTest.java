package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.language.evaluation.Evaluations;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps docs/functions.md equal to the function table, and runs the examples on it. */
class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/functions.md");
    private static final Pattern DECIMAL = Pattern.compile("\\d*\\.\\d+");

    static Stream<Entry.Example> examples() {
        return FunctionTable.all().stream().flatMap(entry -> entry.examples().stream());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void exampleHoldsToTheDigitsShown(Entry.Example example) {
        int shown = DECIMAL.matcher(example.value())
                .results()
                .mapToInt(match -> new BigDecimal(match.group()).precision())
                .max()
                .orElse(0);
        // A short decimal such as 0.5 stands for itself. A long one may be off by a unit in its last place.
        BigDecimal tolerance = BigDecimal.ONE.movePointLeft(shown < 8 ? 29 : shown - 1);
        List<BigDecimal> expected = Evaluations.decimals(example.value(), 30);
        List<BigDecimal> actual = Evaluations.decimals(example.expression(), 30);
        assertThat(actual).hasSize(expected.size());
        for (int k = 0; k < actual.size(); k++) {
            assertWithMessage("%s", actual)
                    .that(actual.get(k).subtract(expected.get(k)).abs())
                    .isAtMost(expected.get(k).abs().multiply(tolerance));
        }
    }

    @Test
    void everyFunctionHasAnExampleAndANameOfItsOwn() {
        assertThat(FunctionTable.names()).containsNoDuplicates();
        assertThat(FunctionTable.all().stream()
                        .filter(entry -> entry.examples().isEmpty())
                        .map(Entry::name)
                        .toList())
                .isEmpty();
    }

    @Test
    void pageIsCurrent() throws IOException {
        if (Boolean.getBoolean("mathconst.rewrite")) {
            Files.writeString(PAGE, page());
        }
        assertWithMessage("rewrite the page with -Dmathconst.rewrite")
                .that(Files.readString(PAGE))
                .isEqualTo(page());
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                # Functions

                ```console
                $ ./mathconst eval "erf(1)" --digits 20
                0.84270079294971486934
                ```

                Every function of the [expression language](expressions.md). A function of numbers also works on tables, element by
                element. Methods and accuracy are in [Accuracy and limits](accuracy.md), [Tables](tables.md), [Calculus](calculus.md),
                [Special functions](special-functions.md), [Distributions](distributions-and-more.md), [Filter design](filter-design.md),
                [Wavelets](wavelets.md) and [Quadrature](quadrature.md).

                This page is made from the function table: `mvn -pl generator test -Dtest=ReferenceTest -Dmathconst.rewrite`.
                """);
        for (FunctionTable.Family family : FunctionTable.Family.values()) {
            page.append("\n## ")
                    .append(family.title())
                    .append("\n\n| function | definition | domain | example |\n| --- | --- | --- | --- |\n");
            family.entries().forEach(entry -> page.append(row(entry)));
        }
        return page.toString();
    }

    private static String row(Entry entry) {
        String names = "`" + entry.signature() + "`"
                + entry.aliases().stream().map(alias -> ", `" + alias + "`").collect(Collectors.joining());
        String examples = entry.examples().stream()
                .map(e -> "`" + e.expression() + "` = `" + e.value() + "`")
                .collect(Collectors.joining("<br>"));
        return Stream.of(names, prose(entry.summary()), prose(entry.domain()), examples)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String prose(String text) {
        return text.replace("*", "\\*").replace("~", "\\~");
    }
}
