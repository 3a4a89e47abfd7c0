package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookalikesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (200 >> 1) ^ 0x8C & 255             ; bit_xor
            [k ^ (k >> 1) for k in range(4)]    ; bit_xor
            [0]*4                               ; to repeat it
            np.array([[1, 2], [3, 4]]) * [1, 2] ; each column
            np.sum([[1, 2], [3, 4]])            ; apply it twice
            """)
    void textThatMeansSomethingElseInPythonDrawsAWarning(String expression, String warning) {
        assertThat(String.join(
                        " ", Evaluations.decide(expression, 20, Precision.BIG).warnings()))
                .contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2^(7 & 3)", "(7 & 3)^2", "3**0x10", "[1, 2]*2", "np.sum([1, 2])", "[[1, 2], [3, 4]]*[1, 2]"})
    void plainMathematicsDrawsNone(String expression) {
        assertThat(Evaluations.decide(expression, 20, Precision.BIG).warnings()).isEmpty();
    }

    @Test
    void aPastedCrcStepSaysHowToWriteIt() {
        assertThat(Evaluations.failure("(200 >> 1) ^ 0xEDB88320"))
                .hasMessageThat()
                .contains("bit_xor");
    }
}
