package dev.mathconst.generator;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
    @Test
    void evaluatesToTheDigitsAskedFor() {
        Evaluation pi = Generator.evaluate("pi", 30);
        assertThat(pi.toBigDecimal()).isEqualTo(new BigDecimal("3.14159265358979323846264338328"));
        assertThat(pi.doubleValue()).isEqualTo(Math.PI);
        assertThat(pi.proven()).isTrue();
        assertThrows(IllegalStateException.class, pi::items);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^100            | 1267650600228229401496703205376
            1/3 * 1e-9       | 3.33e-10
            1e9/3            | 3.33e+8
            [1/2 - 2*i, [3]] | [0.5 - 2*i, [3]]
            """)
    void printsAValueAsAnExpression(String expression, String text) {
        assertThat(Generator.evaluate(expression, 3).toString()).isEqualTo(text);
    }

    @Test
    void throwsWithEveryFault() {
        EvaluationException thrown = assertThrows(EvaluationException.class, () -> Generator.evaluate("foo + bar", 5));
        assertThat(thrown.diagnostics().stream().map(fault -> fault.place().value()))
                .containsExactly("foo", "bar");
        assertThrows(EvaluationException.class, () -> Generator.evaluate("1", 0));
    }

    @Test
    void knowsItsVersion() {
        assertThat(Generator.version()).matches("\\d+\\.\\d+\\.\\d+.*");
    }
}
