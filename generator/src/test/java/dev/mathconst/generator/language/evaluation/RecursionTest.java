package dev.mathconst.generator.language.evaluation;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.language.expression.Expr;
import dev.mathconst.generator.language.expression.Parser;
import dev.mathconst.generator.language.function.Notes;
import dev.mathconst.generator.math.number.LimitException;
import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.RealFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Defined functions, on the test's own thread and so without the pipeline's large stack. */
class RecursionTest {
    private final Map<String, Expr> values = new HashMap<>();
    private final List<Definition> functions = new ArrayList<>();

    private void define(String head, String body) {
        List<String> words = List.of(head.split("[(), ]+"));
        functions.add(Definition.of(words.get(0), words.subList(1, words.size()), Parser.parse(body, head)));
    }

    private Outcome decide(String expression) {
        return Scope.of(values, functions).decide(Parser.parse(expression, ""), Request.of(20, Precision.DOUBLE));
    }

    private Rational exact(String expression) {
        return ((Rounded.Scalar) decide(expression).value()).exact();
    }

    private RealFunction function(String expression, Notes notes) {
        return Scope.of(values, functions).function(Parser.parse(expression, ""), "x", notes);
    }

    @Test
    void aHundredThousandStepsNeedLittleStack() throws Exception {
        define("f(n)", "0 if n == 0 else g(n) + n");
        define("g(n)", "f(n - 1)");
        FutureTask<Rational> sum = new FutureTask<>(() -> exact("f(100000)"));
        new Thread(null, sum, "small", 256 << 10).start();
        assertThat(sum.get()).isEqualTo(Rational.of(100_000L * 100_001 / 2));
    }

    @Test
    void aRecursionMayRunThroughRangesFiltersAndItems() {
        define("range(n)", "[1] if n == 0 else [k + 1 for k in range(n - 1)]");
        define("filter(n)", "1 if n == 0 else len([0 for k in 0..0 if filter(n - 1)])");
        define("item(n)", "0 if n == 0 else sum(item(n - 1) + 1 for k in n..n)");
        assertThat(exact("range(3000)[0] + filter(3000) + item(3000)")).isEqualTo(Rational.of(6002));
    }

    @Test
    void callsAreRemembered() {
        define("fib(n)", "n if n < 2 else fib(n - 1) + fib(n - 2)");
        define("twice(x, n)", "1 if n == 0 else twice(x + sqrt(2), n - 1) + twice(n = n - 1, x = x + sqrt(2))");
        assertThat(exact("fib(90)")).isEqualTo(Rational.of(2_880_067_194_370_816_120L));
        assertThat(exact("twice(pi, 80)")).isEqualTo(Rational.of(BigInteger.TWO.pow(80)));
    }

    /** Together these arguments take 225 MB. */
    @Test
    void largeArgumentsAndResultsAreLetGo() {
        define("power(n, a)", "a if n == 0 else power(n - 1, 2*a)");
        assertThat(exact("power(60000, 1) == 2^60000")).isEqualTo(Rational.ONE);
    }

    @Test
    void anExactNumberIsNotTakenForAnotherInItsBall() {
        define("f(x)", "x/pi - 1");
        assertThat(exact("(f(pi) + f(pi*(1 + 2^-999)))*2^999")).isEqualTo(Rational.ONE);
    }

    /** The logistic map at 4 is sin(2^n*t)^2, and loses a bit a step. */
    @Test
    void thePrecisionRisesForAnUnstableRecurrence() {
        define("x(n)", "sin(1)^2 if n == 0 else 4*x(n - 1)*(1 - x(n - 1))");
        assertThat(decide("[x(n) for n in 0..500]").value())
                .isEqualTo(decide("[sin(2^n)^2 for n in 0..500]").value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 if n == 0 else n*f(n - 1)                   | calls inside one another
            1 if n == 0 else f(-n)                        | f(-1) needs its own value
            1 if n == 0 else 1 + f(3*n)                   | total size
            1 if n == 0 else [[0 for k in 0..9999], f(n - 1)][0] | total size
            1 if n == 0 else taylor(t + f(n - 1), t, 0, 0)[0] | limit on nesting
            """)
    void anEndlessRecursionIsRefused(String body, String message) {
        define("f(n)", body);
        assertThat(assertThrows(LimitException.class, () -> decide("f(-1)")))
                .hasMessageThat()
                .contains(message);
    }

    @Test
    void anEndlessRecursionIsRefusedWithoutItsArithmetic() {
        define("f(n, x)", "x if n == 0 else f(n + 1, -cos(x)/2)");
        assertThat(assertThrows(LimitException.class, () -> decide("f(1, 1)")))
                .hasMessageThat()
                .contains(", ...) it passes the limit");
    }

    @Test
    void aDeepRecursionMayEndByAnInexactCondition() {
        define("f(n)", "n if sqrt(n + 1/3) > 50 else f(n + 1)");
        assertThat(exact("f(0)")).isEqualTo(Rational.of(2500));
    }

    @Test
    void rememberedResultsShortenADeepRecursion() {
        define("f(n)", "0 if n == 0 else f(n - 1) + 1");
        assertThat(exact("[f(k) for k in [900, 70000, 140000]][-1]")).isEqualTo(Rational.of(140_000));
    }

    @Test
    void aValueMayUseAFunctionThatUsesItElsewhere() {
        define("f(n)", "3 if n == 0 else n*A");
        values.put("A", Parser.parse("f(0)", "A"));
        assertThat(exact("f(2)")).isEqualTo(Rational.of(6));
        values.put("A", Parser.parse("f(1)", "A"));
        assertThat(assertThrows(MathException.class, () -> decide("A")))
                .hasMessageThat()
                .contains("cycle");
    }

    @Test
    void anErrorNamesItsCall() {
        define("f(n)", "1/n + f(n - 1) if n > -5 else 0");
        assertThat(assertThrows(MathException.class, () -> decide("f(3)")))
                .hasMessageThat()
                .endsWith("(in the call f(0))");
    }

    @Test
    void aFunctionSeesItsParametersAndNotItsCallersVariables() {
        values.put("k", Parser.parse("100", "k"));
        define("f(e)", "e + k");
        assertThat(exact("sum(f(k) for k in 1..2)")).isEqualTo(Rational.of(203));
    }

    @Test
    void aSpecsFunctionHidesTheBuiltInOneButNotFromOperatorsOrTheCatalogue() {
        define("sqrt(x)", "2*math.sqrt(x)");
        define("bit_and(a, b)", "0");
        assertThat(exact("sqrt(9) + √9 + (3 & 1) + floor(root_two)")).isEqualTo(Rational.of(11));
    }

    @Test
    void theMarkAndTheWarningsOfAValueTravelThroughCalls() {
        values.put("GUESS", Parser.parse("floor(sqrt(2)^2)", "GUESS"));
        define("f(x)", "x*GUESS");
        Outcome outcome = decide("[f(1), f(1)]");
        assertThat(outcome.proven()).isFalse();
        assertThat(outcome.warnings()).hasSize(1);

        Notes notes = new Notes();
        RealFunction function = function("f(x)", notes);
        assertThat(function.at(Real.of(3, 192)).exact()).isEqualTo(Rational.of(6));
        assertThat(function.proven()).isFalse();
        assertThat(notes.warnings()).isEqualTo(outcome.warnings());
    }

    @Test
    void aRecursionOfFixedDepthIsAFormula() {
        define("T(n, x)", "1 if n == 0 else x if n == 1 else 2*x*T(n - 1, x) - T(n - 2, x)");
        assertThat(exact("taylor(T(100, x), x, 0, 2)[2]")).isEqualTo(Rational.of(-5000));
        assertThat(decide("taylor(T(100, x), x, 0, 2)").proven()).isTrue();
    }

    @Test
    void aReflectionIsAFormula() {
        define("f(x)", "-f(-x) if x < 0 else f(pi - x) if x > pi/2 and x < 3 else x^2");
        define("odd(x)", "-odd(-x) if x < 0 else x^2");
        assertThat(exact("taylor(odd(x), x, -1, 1)[1]")).isEqualTo(Rational.of(2));
        assertThat(function("f(x)", new Notes()).formula(192)).isPresent();
    }

    @Test
    void aRecursionThatTheVariableEndsHasValuesButNoFormula() {
        define("f(x)", "x if x < 1 else f(x/2)");
        RealFunction function = function("f(x)", new Notes());
        assertThat(function.formula(192)).isEmpty();
        assertThat(function.obstacle()).contains("where a recursion ends");
        assertThat(function.at(Real.of(12, 192)).exact()).isEqualTo(Rational.of(3, 4));
    }

    /** The inner variable must not be taken for the outer one, which reaches it inside a table. */
    @Test
    void twoVariablesAreNotConfused() {
        define("slope(v)", "taylor(t*v[0], t, 1, 1)[1]");
        RealFunction function = function("slope([x])", new Notes());
        assertThat(function.formula(192)).isEmpty();
        assertThat(function.at(Real.of(5, 192)).exact()).isEqualTo(Rational.of(5));
    }
}
