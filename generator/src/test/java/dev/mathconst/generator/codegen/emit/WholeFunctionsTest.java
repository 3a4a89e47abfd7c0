package dev.mathconst.generator.codegen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.mathconst.generator.codegen.model.MachineMethod;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.synthesis.whole.Aim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles whole functions, and holds them to mpmath. In the slow tests, {@code -Donly=exp,log} and {@code -Dtype=float}
 * choose among them.
 */
class WholeFunctionsTest {
    /** The fixtures state what is left over to four decimals. */
    private static final double FIXTURE_ROUNDING = 5e-5;

    static Stream<Arguments> cases(String resource) {
        List<String> only = List.of(System.getProperty("only", "").split(",", -1));
        return TrueValues.read(resource).stream()
                .filter(function -> only.contains("") || only.contains(function.name()))
                .flatMap(function -> Stream.of(FloatType.values())
                        .filter(type -> type.keyword().equals(System.getProperty("type", type.keyword())))
                        .map(type -> Arguments.of(function, type)));
    }

    static Stream<Arguments> listed() {
        return cases("whole-listed.tsv");
    }

    static Stream<Arguments> further() {
        return cases("whole-further.tsv");
    }

    static Stream<Arguments> compositions() {
        return cases("whole-random.tsv");
    }

    @ParameterizedTest
    @CsvSource({"exp, FLOAT", "exp, DOUBLE", "log, DOUBLE", "sin, DOUBLE", "gelu, DOUBLE"})
    void aFewMeetTheirDefaults(String name, FloatType type) {
        everyListedFunctionMeetsItsDefault(TrueValues.listed(name), type);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("listed")
    void everyListedFunctionMeetsItsDefault(TrueValues function, FloatType type) {
        check(function, type, function.generate(type, ""), Aim.usual(type).amount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shiftedAcos", "waveTail", "rootEnd", "thirdSine", "degreeCosine", "farZero"})
    void endsTailsAndScaledWavesAreServed(String name) {
        everyFurtherFunctionMeetsItsDefault(TrueValues.named("whole-further.tsv", name), FloatType.DOUBLE);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("further")
    void everyFurtherFunctionMeetsItsDefault(TrueValues function, FloatType type) {
        everyListedFunctionMeetsItsDefault(function, type);
    }

    @ParameterizedTest
    @CsvSource({"tanh, FLOAT, 3", "sigmoid, DOUBLE, 4"})
    void looserGoalsAreMet(String name, FloatType type, int ulps) {
        TrueValues function = TrueValues.listed(name);
        check(function, type, function.generate(type, "max_error = '" + ulps + "ulp'"), ulps);
    }

    @Test
    void someCompositionsMeetTheirDefault() {
        for (TrueValues function : TrueValues.read("whole-random.tsv").subList(0, 2)) {
            check(function, FloatType.DOUBLE, function.generate(FloatType.DOUBLE, ""), 1);
        }
    }

    /** Some cannot be had, as {@code cos(cosh(x))} cannot. A refusal aborts its case, so that the report counts them. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("compositions")
    void aCompositionIsRightOrRefused(TrueValues function, FloatType type) {
        SpecResult result = function.generate(type, "");
        assertThat(result.diagnostics().toString()).doesNotContain("a fault in mathconst");
        Assumptions.assumeTrue(
                result.source() != null, () -> result.diagnostics().toString());
        check(function, type, result, Aim.usual(type).amount());
    }

    private static void check(TrueValues function, FloatType type, SpecResult result, double goal) {
        assertThat(result.diagnostics()).isEmpty();
        MachineMethod method =
                (MachineMethod) Objects.requireNonNull(result.model()).members().get(0);
        assertThat(method.proven()).isTrue();
        assertThat(method.function().ulps()).isAtMost(goal);
        String source = Objects.requireNonNull(result.source());
        assertThat(source).doesNotContainMatch("Math\\.(exp|log|a?sin|a?cos|a?tan|pow|cbrt|hypot)");
        Compiled compiled = Compiled.of(8, Map.of("Sample", source));
        List<TrueValues.Row> rows = function.rows(type);
        double[] arguments = rows.stream().mapToDouble(TrueValues.Row::x).toArray();
        double[] results = DoubleStream.of(arguments)
                .map(x -> compiled.scalar(type, "f", x))
                .toArray();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            if (!isRight(rows.get(i), results[i], method)) {
                faults.add(rows.get(i) + " gives " + results[i]);
            }
        }
        assertWithMessage("%s as %s", function, type).that(faults).isEmpty();
        assertThat(compiled.scalar(type, "f", Double.NaN)).isNaN();
        assertThat(compiled.bulk(type, "f", arguments, 0, 0, arguments.length, false))
                .isEqualTo(results);
    }

    private static boolean isRight(TrueValues.Row row, double result, MachineMethod method) {
        boolean exact = row.rest() == 0 && (row.x() == 0 || row.x() == 1 || Double.isInfinite(row.x()));
        // The fixtures give a zero its sign only where it is an underflow.
        boolean negativeZero = Double.compare(row.nearest(), -0.0) == 0;
        if (negativeZero && result == 0) {
            return Double.compare(result, -0.0) == 0;
        }
        if (exact || method.isCorrectlyRounded()) {
            return Double.compare(result + 0.0, row.nearest() + 0.0) == 0;
        }
        return row.ulps(result) <= method.function().ulps() + FIXTURE_ROUNDING;
    }
}
