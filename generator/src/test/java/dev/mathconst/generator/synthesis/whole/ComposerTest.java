package dev.mathconst.generator.synthesis.whole;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.mathconst.generator.math.number.FloatType.DOUBLE;
import static dev.mathconst.generator.math.number.FloatType.FLOAT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.program.Fma;
import dev.mathconst.generator.synthesis.program.MachineType;
import dev.mathconst.generator.synthesis.program.Operation;
import dev.mathconst.generator.synthesis.program.Outside;
import dev.mathconst.generator.synthesis.program.Step;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole functions as programs, against their formulas in ball arithmetic. */
class ComposerTest {
    private static final Aim THREE_ULPS = new Aim(3, Aim.Unit.ULP);
    private static final Aim ROUGH = new Aim(1e-4, Aim.Unit.ABSOLUTE);

    private static Trial holding(Demand demand, int count) {
        Trial trial = new Trial(demand);
        assertThat(trial.faults(count)).isEmpty();
        return trial;
    }

    private static UnmetDemandException refusal(Demand demand) {
        return assertThrows(UnmetDemandException.class, () -> Composer.compose(demand));
    }

    private static Demand on(String formula, FloatType type, double from, double to) {
        return Trial.demand(formula, type).on(new Bounds(from, to), Outside.NAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x)",
                "x/(1 + exp(-x))",
                "log(x/(1 - x))",
                "log(cosh(x))",
                "(1 - cos(x))/x^2",
                "x - sin(x)",
                "log(1 - exp(-x))",
                "sqrt(x + 1) - sqrt(x)",
                "exp(x) - 2",
                "x^3 - x",
                "x if x > 0 else expm1(x)",
                "exp(-1/x^2)",
                "ellint_1(x)"
            })
    void theStatedBoundsHoldAtBothDefaults(String formula) {
        for (FloatType type : FloatType.values()) {
            WholeFunction function = holding(Trial.demand(formula, type), 3).function();
            assertThat(function.ulps()).isAtMost(Aim.usual(type).amount());
            assertThat(function.proven()).isTrue();
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/tanh(x) - 1/x",
                "asin(x) - x",
                "(exp(x) - 1 - x)/x^2",
                "log(x + sqrt(x^2 + 1))",
                "x*tanh(log1p(exp(x)))",
                "x^2*sin(x)",
                "sinc(pi*x)",
                "cbrt(x^2 - 2)",
                "log(log(x))",
                "log(x)/(x - 1)",
                "x^3/(exp(x) - 1)",
                "cot(x)",
                "-x*log2(x) - (1 - x)*log2(1 - x)",
                "min(max(x + 3, 0), 6)*x/6",
                "sign(x)*sqrt(abs(x))",
                "x*normal_cdf(x)"
            })
    void theyHoldForEveryAimWithAndWithoutFma(String formula) {
        for (FloatType type : FloatType.values()) {
            for (Aim aim : List.of(Aim.usual(type), THREE_ULPS, new Aim(1e-5, Aim.Unit.RELATIVE))) {
                holding(Trial.demand(formula, type).with(aim).with(Fma.AUTO), 30);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lgamma(x)", "digamma(x)"})
    void theGammaFamilyIsServedOnTheWholeHalfLine(String formula) {
        holding(on(formula, DOUBLE, 0, Double.POSITIVE_INFINITY).with(Fma.AUTO), 4);
    }

    @ParameterizedTest
    @CsvSource({"abs(x - 2)/(x - 2), 2, 3, 1", "(x - 2)/abs(x - 2) + x, 2, 1, 0"})
    void aJumpWithoutAValueGivesNaN(String formula, double hole, double x, double value) {
        for (FloatType type : FloatType.values()) {
            Trial trial = new Trial(on(formula, type, -1, 4));
            assertThat(trial.at(hole)).isNaN();
            assertThat(trial.at(x)).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"floor(x)/floor(x)", "(x - abs(x))/(x - abs(x))", "x*max(x, 0)/max(x, 0)"})
    void aStretchOfZeroOverZeroIsNotCancelledAway(String formula) {
        for (FloatType type : FloatType.values()) {
            assertThat(refusal(on(formula, type, -1, 4))).hasMessageThat().contains("narrow the domain");
        }
    }

    @Test
    void manyZerosOnAnIntervalAreServedByPieces() {
        holding(on("cyl_bessel_j(0, x)", DOUBLE, 0, 12), 10);
    }

    @ParameterizedTest
    @CsvSource({
        "sin(x)/x, 0, 1, 1, 0",
        "1/x, -0.0, -Infinity, Infinity, 0",
        "log(x), NaN, -Infinity, -Infinity, Infinity",
        "sqrt(x), NaN, -0.0, 0, Infinity",
        "sin(x), NaN, -0.0, 0, NaN",
        "x/(1 + exp(-x)), -0.0, -0.0, 0, Infinity",
        "x/log(x), NaN, -0.0, -0.0, Infinity",
        "exp(1/x), 1, 0, Infinity, 1",
        "x/expm1(x), Infinity, 1, 1, 0",
        "x*(1 + tanh(x)), -0.0, -0.0, 0, Infinity"
    })
    void zerosAndInfinitiesTakeTheirLimits(String formula, double low, double minusZero, double zero, double high) {
        for (FloatType type : FloatType.values()) {
            Trial trial = new Trial(Trial.demand(formula, type));
            assertThat(List.of(
                            trial.at(Double.NEGATIVE_INFINITY),
                            trial.at(-0.0),
                            trial.at(0),
                            trial.at(Double.POSITIVE_INFINITY),
                            trial.at(Double.NaN)))
                    .containsExactly(low, minusZero, zero, high, Double.NaN)
                    .inOrder();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "log(x)/(x - 1), 1",
        "atanh(x), Infinity",
        "ellint_1(x), Infinity",
        "1/(x - 1), NaN",
        "1/(x - 1)^2, Infinity"
    })
    void aSingularPointTakesItsLimit(String formula, double limit) {
        assertThat(new Trial(Trial.demand(formula, FLOAT)).at(1)).isEqualTo(limit);
    }

    /** The last column is whether the limit is proven. */
    @ParameterizedTest
    @CsvSource({
        "1/log(1 - x), 0, true",
        "2 + 1/log(1 - x), 2, true",
        "-log(1 - x)*(1 - x)^(1/100), 0, true",
        "1/erf_inv(x), 0, true",
        "normal_quantile(x), Infinity, true",
        "1/ellint_1(x), 0, false"
    })
    void aLimitThatIsReachedSlowlyIsNotTakenForAPole(String formula, double limit, boolean proven) {
        Trial trial = new Trial(on(formula, FLOAT, 0.875, 1).with(THREE_ULPS));
        assertThat(trial.at(1) + 0.0).isEqualTo(limit);
        assertThat(trial.function().proven()).isEqualTo(proven);
        assertThat(trial.function().regions().toString().contains("not proven")).isEqualTo(!proven);
    }

    @Test
    void aLimitThatCannotBeNamedIsRefused() {
        assertThat(refusal(on("1 + 1/ellint_1(x)", FLOAT, 0.875, 1).with(THREE_ULPS)))
                .hasMessageThat()
                .contains("the limit at x = 1 cannot be found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*(e + 1e-100) - x*e", "atan(x*(e + 1e-200)) - atan(x*e)"})
    void constantsThatNearlyAgreeAreNotCancelled(String formula) {
        assertThat(refusal(Trial.demand(formula, DOUBLE))).hasMessageThat().contains("difference of two constants");
    }

    @Test
    void anUnderflowKeepsItsSignWhereTheFormulaCancels() {
        Trial trial = new Trial(on("log1p(x) - x", DOUBLE, -0.25, 0.25));
        assertThat(List.of(trial.at(-1e-200), trial.at(1e-200))).containsExactly(-0.0, -0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin(x)/x", "x/sqrt(1 + x^2)", "2*x/(1 + x^2)", "exp(x)/(1 + exp(x))"})
    void aRangeIsProvenWhereTheFunctionApproachesOrTouchesItsEnd(String formula) {
        assertThat(holding(Trial.demand(formula, DOUBLE).within(new Bounds(-1, 1)), 3)
                        .function()
                        .proven())
                .isTrue();
    }

    @Test
    void aRangeThatIsPassedByTwoUlpsIsRefused() {
        assertThat(refusal(on("sin(x)*(1 + 2^-51)", DOUBLE, 0, 3).within(new Bounds(-1, 1)))
                        .key())
                .isEqualTo("range");
    }

    @ParameterizedTest
    @CsvSource({
        "cos(x), 0, 1",
        "1/(1 + exp(-x)), 0, 0.5",
        "exp2(-x^2), 1, 0.5",
        "sin_pi(x/2), 1, 1",
        "atan(x)*4/pi, 1, 1"
    })
    void anExactValueStaysExactAtALooseAim(String formula, double x, double value) {
        assertThat(holding(Trial.demand(formula, FLOAT).with(ROUGH), 5).at(x)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x) - exp(-x), ODD",
        "log((1 + x)/(1 - x)), ODD",
        "x*sin(x), EVEN",
        "1/(x - 2) - 1/(x + 2), EVEN",
        "x + x^2, NONE",
        "-1 if x < 0 else 1, NONE"
    })
    void symmetryIsReadFromTheTree(String formula, Symmetry symmetry) {
        assertThat(holding(Trial.demand(formula, DOUBLE).with(THREE_ULPS), 3)
                        .function()
                        .symmetry())
                .isEqualTo(symmetry);
    }

    @Test
    void aLooseFloatFunctionIsComputedInFloatsAndIsShorter() {
        Demand tight = Trial.demand("1/(1 + exp(-x))", FLOAT);
        List<Step> loose = holding(tight.with(ROUGH), 10)
                .function()
                .variants()
                .get(0)
                .common()
                .steps();
        assertThat(loose.stream().map(Step::type).toList()).doesNotContain(MachineType.DOUBLE);
        assertThat(loose.size())
                .isLessThan(Composer.compose(tight)
                        .variants()
                        .get(0)
                        .common()
                        .steps()
                        .size());
    }

    @Test
    void resultsKeepToTheirRange() {
        Trial trial = holding(Trial.demand("sin(x)", FLOAT).with(ROUGH).within(new Bounds(-1, 1)), 5);
        for (float x = 1.56f; x < 1.58f; x += 1e-5f) {
            assertThat(trial.at(x)).isAtMost(1);
            assertThat(trial.at(-x)).isAtLeast(-1);
        }
        assertThat(trial.function().proven()).isTrue();
        assertThat(refusal(Trial.demand("sin(x)", FLOAT).within(new Bounds(-1, 0.9999f)))
                        .key())
                .isEqualTo("range");
    }

    @Test
    void argumentsBeyondTheDomainAreRefusedOrClamped() {
        Demand demand = Trial.demand("sinh(x)", DOUBLE);
        Bounds domain = new Bounds(-1, 3);
        Trial nan = holding(demand.on(domain, Outside.NAN), 5);
        assertThat(List.of(nan.at(-1.5), nan.at(3.5), nan.at(Double.POSITIVE_INFINITY)))
                .containsExactly(Double.NaN, Double.NaN, Double.NaN);
        Trial clamp = new Trial(demand.on(domain, Outside.CLAMP));
        assertThat(List.of(clamp.at(-1.5), clamp.at(1e300), clamp.at(Double.NaN)))
                .containsExactly(nan.at(-1), nan.at(3), Double.NaN)
                .inOrder();
        List<Step> throwing = Composer.compose(demand.on(domain, Outside.THROW))
                .variants()
                .get(0)
                .whole()
                .steps();
        assertThat(throwing.stream().map(Step::operation).toList()).contains(Operation.REJECT);
    }

    @Test
    void theOrderOfDoublesIsEstablishedWhereTheFunctionIsSteep() {
        for (Demand demand : List.of(
                Trial.demand("sqrt(x)", DOUBLE), on("exp(x)", DOUBLE, 1, 700), on("log(x)", DOUBLE, 0.01, 100))) {
            Trial trial = new Trial(demand.inOrder());
            for (double x = 4 - 0x1p-44; x < 4 + 0x1p-44; x = Math.nextUp(x)) {
                assertThat(trial.at(x)).isAtMost(trial.at(Math.nextUp(x)));
            }
        }
        assertThat(refusal(Trial.demand("tanh(x)", DOUBLE).inOrder()))
                .hasMessageThat()
                .contains("cannot be proven near x = ");
        assertThat(refusal(Trial.demand("x^2", DOUBLE).inOrder()))
                .hasMessageThat()
                .contains("change direction near x = ");
    }

    @ParameterizedTest
    @CsvSource({
        "sin(x) + cos(x), max_error, 'error = \"absolute\"'",
        "floor(x), function, too many steps",
        "'cyl_bessel_j(1, x)', function, no known reduction",
        "log(-1 - x^2), function, no real value"
    })
    void aRefusalNamesThePlaceAndTheRemedy(String formula, String key, String remedy) {
        UnmetDemandException refusal = refusal(Trial.demand(formula, DOUBLE));
        assertThat(refusal.key()).isEqualTo(key);
        assertThat(refusal).hasMessageThat().contains(remedy);
        assertThat(refusal).hasMessageThat().contains("for x from ");
    }

    @Test
    void anAimBelowTheSpacingOfTheResultsIsRefused() {
        assertThat(refusal(Trial.demand("exp(x)", FLOAT).with(ROUGH)))
                .hasMessageThat()
                .contains("x from 7.62");
        assertThat(refusal(Trial.demand("exp(x)", DOUBLE).with(Aim.usual(FLOAT)))
                        .key())
                .isEqualTo("max_error");
    }

    static String composition(Random random, int depth) {
        List<String> calls = List.of(
                "exp", "expm1", "log", "log1p", "sqrt", "cbrt", "atan", "tanh", "sinh", "cosh", "asinh", "sin", "cos",
                "erf", "erfc", "abs", "exp2");
        if (depth == 0) {
            return List.of("x", "x", "x", "(-x)", "(x/3)", "(x^2)", "(x + 1)", "2", "0.3")
                    .get(random.nextInt(9));
        }
        return random.nextInt(5) < 3
                ? calls.get(random.nextInt(calls.size())) + "(" + composition(random, depth - 1) + ")"
                : "(" + composition(random, depth - 1) + " " + "+-*/".charAt(random.nextInt(4)) + " "
                        + composition(random, random.nextInt(depth)) + ")";
    }

    @Tag("slow")
    @Test
    void randomCompositionsAreRefusedOrRight() {
        Random random = new Random(14);
        int made = 0;
        for (int k = 0; k < 60; k++) {
            String formula = composition(random, 2 + k % 2);
            try {
                Trial trial = new Trial(Trial.demand(formula, k % 3 == 0 ? FLOAT : DOUBLE));
                assertWithMessage(formula).that(trial.faults(10)).isEmpty();
                made++;
            } catch (UnmetDemandException refusal) {
                assertWithMessage(formula).that(refusal).hasMessageThat().contains("x");
            }
        }
        assertThat(made).isAtLeast(40);
    }
}
