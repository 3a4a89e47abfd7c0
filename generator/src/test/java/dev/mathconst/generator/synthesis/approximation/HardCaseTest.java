package dev.mathconst.generator.synthesis.approximation;

import static com.google.common.truth.Truth.assertThat;

import dev.mathconst.generator.codegen.model.Approximation;
import dev.mathconst.generator.driver.pipeline.SpecResult;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Analytic;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.series.RealFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tasks that have an answer, although a singular point, a spike or the ends of the type's range get in the way. */
class HardCaseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 - cos(x)    | -1   | 1      | 2 | type=double
            x - sin(x)    | -1   | 1      | 2 | type=double
            3e38*sin(x)   | -1   | 1      | 1 | type=float
            cos(sqrt(x))  | 0    | 1      | 1 | type=double
            """)
    void aGoalIsMetAndProven(String function, String from, String to, double ulps, String keys) {
        Approximation found = Specs.of(function, from, to, keys + " max_error=" + ulps + "ulp");
        assertThat(found.accuracy().proven()).isTrue();
        assertThat(found.accuracy().totalUlps()).isAtMost(ulps);
        assertThat(found.routine().pieces().size()).isAtMost(64);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x)        | 700  | 709.78 | 2 | type=double
            exp(x)        | -709 | -708   | 0.8 | type=double
            exp(x)        | -750 | -740   | 2 | type=double
            erfc(x)       | 26   | 27.3   | 4 | type=double
            tan(x)        | 0    | 1.5    | 2 | type=float
            sinc(pi*x)    | -3   | 3      | 4 | type=double
            erfc(x)       | 2    | 10     | 2 | type=double
            lambert_w0(x) | -0.3 | 3      | 2 | type=float
            """)
    void soIsOneThatTakesSeconds(String function, String from, String to, double ulps, String keys) {
        aGoalIsMetAndProven(function, from, to, ulps, keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x)^0.1               | -1     | 0.7 | degree=6 error=absolute
            abs(x - 0.3)^0.05        | 0      | 1   | degree=2 error=absolute
            3*x                      | -0.732 | 0.2 | degree=3 pieces=2 denominator_degree=2 type=float
            x*log(x)                 | 0      | 1   | degree=4 error=absolute
            1/log(x)                 | 0      | 0.5 | degree=2 error=absolute
            exp(-1/x^2)              | -1     | 1   | degree=4 error=absolute
            sin(sqrt(x))/sqrt(x)     | 0      | 1   | degree=7
            x*cot(x)                 | -1     | 1   | degree=6
            sinc(pi*x)               | 0.5    | 1.5 | degree=5
            (x - pi)/sin(x)          | pi/2   | 4   | degree=4
            """)
    void aContinuousFunctionIsProven(String function, String from, String to, String keys) {
        assertThat(Specs.of(function, from, to, keys).accuracy().proven()).isTrue();
    }

    @Test
    void aSpikeIsFoundAndBounded() {
        SpecResult result = Specs.run("exp(x) + 1e-3*sech(1e9*(x - 0.3125))", "0", "1", "degree=8 error=absolute");
        assertThat(Specs.of(result).accuracy().proven()).isTrue();
        assertThat(Specs.of(result).accuracy().total()).isWithin(2e-6).of(1.001e-3);
        assertThat(Specs.messages(result)).contains("near x = 0.3125 the function has a feature too narrow");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (exp(x) - e)/(x - 1)            | 0 | 2 | no enclosure at x = 1
            (log(x) - log(pi))/(x - pi)     | 2 | 4 | no enclosure at x = 3.14159
            cyl_bessel_j(x, 1)              | 2.1 | 2.4 | cyl_bessel_j
            x*taylor(re(exp(t + 0*i)), t, 0, 1)[1] | 1 | 2 | is an estimate
            """)
    void whatIsNotProvenSaysWhy(String function, String from, String to, String reason) {
        SpecResult result = Specs.run(function, from, to, "degree=2 type=float");
        assertThat(Specs.of(result).accuracy().proven()).isFalse();
        assertThat(Specs.messages(result)).contains(reason);
    }

    @Test
    void aFormulaIsApproximatedWithoutASpec() {
        RealFunction exp = RealFunction.of(Formula.VARIABLE.apply(Analytic.EXP));
        Task task = Task.of(exp, Real.of(0, 256), Real.of(1, 256), FloatType.FLOAT, new Task.Goal(2, true));
        Solution solution = Approximator.solve(task);
        assertThat(solution.total().proven()).isTrue();
        assertThat(solution.routine().evaluate(1, false))
                .isWithin(2 * Math.ulp((float) Math.E))
                .of(Math.E);
    }
}
