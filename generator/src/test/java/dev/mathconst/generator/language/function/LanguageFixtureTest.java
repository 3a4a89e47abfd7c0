package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The core language against mpmath, in every one of 100 digits. */
class LanguageFixtureTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "language.tsv", delimiter = '\t', maxCharsPerColumn = 10_000)
    void agreesWithMpmath(String expression, String numbers) {
        assertThat(Evaluations.decimals(expression, 100).stream()
                        .map(BigDecimal::stripTrailingZeros)
                        .toList())
                .isEqualTo(Stream.of(numbers.split(" "))
                        .map(n -> new BigDecimal(n).stripTrailingZeros())
                        .toList());
    }
}
