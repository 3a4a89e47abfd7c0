package dev.mathconst.generator.language.function;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import org.junit.jupiter.api.Test;

class HarmonicSumTest {
    @Test
    void eulersSumIsProven() {
        Outcome sum = Evaluations.decide("sum(harmonic(k)/k^2 for k in 1..inf)", 20, Precision.BIG);
        assertThat(sum.value())
                .isEqualTo(Evaluations.decide("2*zeta(3, 1)", 20, Precision.BIG).value());
        assertThat(sum.proven()).isTrue();
    }
}
