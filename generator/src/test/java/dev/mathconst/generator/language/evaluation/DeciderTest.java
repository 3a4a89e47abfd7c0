package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.OutOfTimeException;
import dev.mathconst.generator.math.number.Rational;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeciderTest {
    private static final String HIDDEN_ONE = "(sin(1)^2 + cos(1)^2)";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            sin(pi)               ; 0
            cos(1001*pi/2)        ; 0
            sin(30*degree)        ; 0.5
            cos(2*pi/3)           ; -0.5
            tan(-3*pi/4)          ; 1
            sin(1e100*pi)         ; 0
            asin(1/2)/pi*6        ; 1
            re(exp(i*pi))         ; -1
            im(exp(i*pi))         ; 0
            log2(1/1024)          ; -10
            log10(1e300)          ; 300
            (27/8)^(-2/3)*9       ; 4
            (1 + 1e-99999 - 1)*1e99999 ; 1
            round(-2.5)           ; -2
            solve(x^2 - 4, x, 0, 3) ; 2
            """)
    void staysExact(String expression, BigDecimal value) {
        Outcome outcome = Evaluations.decide(expression, 110, Precision.values());
        assertThat(((Rounded.Scalar) outcome.value()).exact()).isEqualTo(Rational.of(value));
        assertThat(outcome.proven()).isTrue();
    }

    @Test
    void aFloatIsNotRoundedThroughADouble() {
        Rounded.Scalar value = Evaluations.scalar("1 + 2^-24 + exp(-200)", 20);
        assertThat(value.nearestFloat()).isEqualTo(Math.nextUp(1f));
        assertThat(value.nearestDouble()).isEqualTo(1 + 0x1p-24);
    }

    @Test
    void subnormalsAreRoundedOnce() {
        assertThat(Evaluations.scalar("2^-1075*(1 + exp(-300))", 20).nearestDouble())
                .isEqualTo(Double.MIN_VALUE);
        assertThat(Evaluations.scalar("2^-1075*(3 - exp(-300))", 20).nearestDouble())
                .isEqualTo(Double.MIN_VALUE);
        assertThat(Evaluations.scalar("3*2^-1075", 20).nearestDouble()).isEqualTo(2 * Double.MIN_VALUE);
    }

    @Test
    void lowIsWhatTheDoubleLeaves() {
        // sin(fl(pi)) is pi - fl(pi) to 32 digits.
        assertThat(Evaluations.scalar("pi", 20).low()).isEqualTo(StrictMath.sin(Math.PI));
    }

    @Test
    void aValueThatCannotBeToldFromZeroIsZeroWithAWarning() {
        Outcome outcome = Evaluations.decide(HIDDEN_ONE + " - 1", 30, Precision.values());
        assertThat(((Rounded.Scalar) outcome.value()).signum()).isEqualTo(0);
        assertThat(outcome.proven()).isFalse();
        assertThat(outcome.warnings().get(0)).contains("cannot be told from zero");
        assertThat(Evaluations.failure("1/(" + HIDDEN_ONE + " - 1)"))
                .hasMessageThat()
                .contains("division by zero");
    }

    @Test
    void cancellationWithinTheCapIsSeenThrough() {
        assertThat(Evaluations.scalar(HIDDEN_ONE + " + 1e-4500 - 1", 30).decimal())
                .isEqualToIgnoringScale("1e-4500");
    }

    @Test
    void aWideBallIsNeverTakenAsZero() {
        assertThat(Evaluations.failure("exp(1e5) + 1 - exp(1e5)"))
                .hasMessageThat()
                .contains("precision cap");
    }

    @Test
    void aValueThatCannotBeToldFromATieGoesToEvenWithAWarning() {
        Outcome binary = Evaluations.decide(HIDDEN_ONE + "*(1 + 3*2^-53)", 30, Precision.DOUBLE);
        assertThat(((Rounded.Scalar) binary.value()).nearestDouble()).isEqualTo(1 + 0x1p-51);
        assertThat(binary.proven()).isFalse();
        assertThat(binary.warnings().get(0)).contains("tie");
        assertThat(Evaluations.scalar(HIDDEN_ONE + "*0.125", 2).decimal()).isEqualToIgnoringScale("0.12");
        assertThat(Evaluations.scalar(HIDDEN_ONE + "*-0.995", 2).decimal()).isEqualToIgnoringScale("-1");
    }

    @Test
    void aStepThatCannotBeDecidedIsTakenWithAWarning() {
        Outcome outcome = Evaluations.decide("floor(log(8)/log(2))", 30, Precision.BIG);
        assertThat(((Rounded.Scalar) outcome.value()).exact()).isEqualTo(Rational.of(3));
        assertThat(outcome.proven()).isFalse();
    }

    @Test
    void aWarningNamesOnlyAPrecisionThatWasReached() {
        Outcome outcome = Evaluations.decide(
                "dot([1, -1], [chebyshev_series(exp(x), x, 0, 1, 0)[0] for k in 0..1])", 10, Precision.BIG);
        assertThat(outcome.warnings().get(0)).contains("420 extra digits");
        assertThat(outcome.warnings().get(0)).doesNotContain("cap");
    }

    @Test
    void anUnderflowDecidesNoComparison() {
        assertThat(Evaluations.failure("exp(-1e16) > 0")).hasMessageThat().contains("limit on magnitude");
    }

    @ParameterizedTest
    @CsvSource({
        "sum(1/k^2 for k in 1..inf), pi^2/6",
        "sum([(-1)^k/(2*k + 1) for k in 0..inf]), pi/4",
        "sum(2^k for k in -inf..3)*pi, 16*pi",
        "sum(1/(1 + k^2) for k in -inf..inf), pi*coth(pi)",
        "sum(1/k! for k in 0..inf if k > 1), e - 2",
        "sum(k for k in inf..1), 0"
    })
    void aSumMayRunToInfinity(String sum, String closedForm) {
        assertThat(Evaluations.decimals(sum, 30)).isEqualTo(Evaluations.decimals(closedForm, 30));
    }

    @Test
    void anEstimateIsNotProven() {
        assertThat(Evaluations.decide("1 + taylor(re(exp(t + 0*i)), t, 0, 1)[1]", 30, Precision.BIG)
                        .proven())
                .isFalse();
    }

    @Test
    void severalRootsAreWarnedOf() {
        assertThat(Evaluations.decide("solve(sin(x), x, 1, 10)", 30, Precision.BIG)
                        .warnings()
                        .get(0))
                .contains("several roots");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9^9^9^9",
                "factorial(10^12)",
                "sin(10^(10^9))",
                "[k for k in 0..10^12]",
                "1e999999999999",
                "exp(exp(100))",
                "[[[k for k in 0..999] for j in 0..999] for n in 0..999]",
                "sum([sum([1 for j in 0..99999]) for k in 0..99999])",
                "[2^4000000 + k for k in 0..99999]",
                "1 << 10^30",
                "fibonacci(10^30)",
                "binomial(10^30, 10^20)",
                "is_prime(2^99991 - 1)"
            })
    void whatIsTooLargeIsRefused(String expression) {
        assertThat(Evaluations.failure(expression)).hasMessageThat().contains("limit");
    }

    @Test
    void theBudgetStopsAComputation() {
        OutOfTimeException error = assertThrows(
                OutOfTimeException.class,
                () -> Budget.within(
                        Duration.ofMillis(20),
                        () -> Evaluations.decide("[sin(k) for k in 1..9999]", 50_000, Precision.BIG)));
        assertThat(error).hasMessageThat().contains("time budget");
    }
}
