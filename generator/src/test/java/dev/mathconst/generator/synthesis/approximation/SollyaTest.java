package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.Accuracy;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SollyaTest {
    @Test
    void matchesRemezAndIsNoWorseThanFpminimax() {
        List<List<String>> rows = Specs.rows("minimax.tsv");
        assertThat(rows).hasSize(12);
        double product = 1;
        for (List<String> row : rows) {
            String keys = "center=0 degree=%s error=%s type=%s".formatted(row.get(3), row.get(4), row.get(5));
            Accuracy error = Specs.of(row.get(0), row.get(1), row.get(2), keys).accuracy();
            double fpminimax = Double.parseDouble(row.get(8));
            assertWithMessage("%s", row)
                    .that(error.ideal() / Double.parseDouble(row.get(6)))
                    .isWithin(1e-5)
                    .of(1);
            assertWithMessage("%s", row).that(error.rounded()).isAtMost(1.005 * fpminimax);
            assertWithMessage("%s", row).that(error.rounded()).isAtLeast(error.ideal());
            assertWithMessage("%s", row).that(error.proven()).isTrue();
            product *= error.rounded() / fpminimax;
        }
        assertThat(product).isAtMost(1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp  | 0   | degree=4
            atan | 0   | degree=5 error=absolute
            sin  | 1/8 | degree=7 parity=odd fixed=[0,1]
            """)
    void realCoefficientsAreRightInEveryDigit(String name, String from, String keys) {
        List<String> row = Specs.rows("coefficients.tsv").stream()
                .filter(candidate -> candidate.get(0).equals(name))
                .findFirst()
                .orElseThrow();
        List<BigDecimal> expected = row.stream()
                .skip(1)
                .map(text -> new BigDecimal(text, new MathContext(110)).stripTrailingZeros())
                .toList();
        SpecResult product = Specs.run(110, Specs.entry("f", name + "(x)", from, "1", keys + " center=0"));
        assertThat(Specs.of(product).real().get(0).numerator()).isEqualTo(expected);
        assertThat(product.diagnostics()).isEmpty();
    }
}
