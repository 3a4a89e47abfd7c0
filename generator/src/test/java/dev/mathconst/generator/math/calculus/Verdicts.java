package dev.mathconst.generator.math.calculus;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.language.evaluation.Evaluations;
import dev.mathconst.generator.language.evaluation.Outcome;
import dev.mathconst.generator.language.evaluation.Precision;
import dev.mathconst.generator.language.evaluation.Rounded;
import java.math.BigDecimal;
import java.util.List;

/** What a user should get for an expression: the digits of a closed form, and a proof, a warning or an error. */
public final class Verdicts {
    private Verdicts() {}

    public static void assertProven(String expression, String closedForm, int digits) {
        Outcome outcome = agreeing(expression, closedForm, digits);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.proven()).isTrue();
    }

    /** The value is right and not proven, and the one warning has these words. */
    public static void assertEstimated(String expression, String closedForm, int digits, String warning) {
        Outcome outcome = agreeing(expression, closedForm, digits);
        assertThat(outcome.proven()).isFalse();
        assertThat(outcome.warnings()).hasSize(1);
        assertThat(outcome.warnings().get(0)).contains(warning);
    }

    public static void assertRefused(String expression, String message) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains(message);
    }

    public static Outcome agreeing(String expression, String closedForm, int digits) {
        Outcome outcome = Evaluations.decide(expression, digits, Precision.BIG);
        List<Rounded> items =
                outcome.value() instanceof Rounded.Listing table ? table.items() : List.of(outcome.value());
        assertThat(items.stream()
                        .map(item -> ((Rounded.Scalar) item).decimal().stripTrailingZeros())
                        .toList())
                .containsExactlyElementsIn(Evaluations.decimals(closedForm, digits).stream()
                        .map(BigDecimal::stripTrailingZeros)
                        .toList())
                .inOrder();
        return outcome;
    }
}
