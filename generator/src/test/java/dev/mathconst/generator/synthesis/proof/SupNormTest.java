package dev.mathconst.generator.synthesis.proof;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mathconst.generator.math.number.MathException;
import dev.mathconst.generator.math.number.Rational;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

final class SupNormTest {
    private static Measure measure(String name) {
        return switch (name) {
            case "absolute" -> Measure.ABSOLUTE;
            case "relative" -> Measure.RELATIVE;
            default -> Measure.weighted(Targets.function(name));
        };
    }

    private static void assertTight(Bound bound, double truth, double slack) {
        assertThat(bound.toDouble()).isAtLeast(truth * (1 - 1e-9));
        assertThat(bound.toDouble()).isAtMost(truth * (1 + slack));
    }

    @ParameterizedTest(name = "{0} on [{1}, {2}]")
    @CsvFileSource(resources = "supnorm.tsv", delimiter = '\t')
    void agreesWithSollya(String function, String from, String to, String error, double norm, String coefficients) {
        Bound bound = Targets.of(function, from, to, measure(error)).supNorm(Targets.polynomial(coefficients));

        assertThat(bound.proven()).isTrue();
        assertTight(bound, norm, 0.002);
    }

    /** Each maximum is known in closed form: it lies at an end, at a kink, or where the derivative is plainly zero. */
    @ParameterizedTest(name = "{0} on [{1}, {2}]")
    @CsvSource(delimiter = '|', textBlock = """
            abs(x)                  | -1   | 1    | absolute | 1/8 0 1      | 1/8
            abs(x - 1/3)            | 0    | 1    | absolute | 1/2          | 1/2
            max(x, 0)               | -1   | 1    | absolute | 0 1/2 1/2    | 1/8
            sqrt(x)                 | 0    | 1    | absolute | 1/4 1        | 1/4
            sqrt(x - 1/10)          | 1/10 | 1    | absolute | 3/4          | 3/4
            sqrt(1 - x^2)           | -1   | 1    | absolute | 1 0 -1/2     | 1/2
            sqrt(cos(x))            | 0    | pi/2 | absolute | 1            | 1
            x^(2/3)                 | 0    | 1    | absolute | 0 1          | 4/27
            cbrt(x)                 | -1   | 1    | absolute | 0 1          | 2/sqrt(27)
            asin(x)                 | -1   | 1    | absolute | 0 1          | pi/2 - 1
            acosh(x)                | 1    | 2    | absolute | 1            | 1
            floor(x)                | 0    | 5/2  | absolute | -1/4 1       | 3/4
            sin(x)/x                | 0    | 1    | relative | 1            | 1/sin(1) - 1
            sin(x - 1/3)/(x - 1/3)  | 0    | 1    | absolute | 0            | 1
            sin(x)/(x - pi)         | 3    | 4    | absolute | 0            | 1
            (x - sin(x))/x^3        | -1   | 2    | absolute | 0            | 1/6
            1/expm1(x) - 1/x        | -1   | 1    | absolute | -1/2         | 1/expm1(1) - 1/2
            sin(x^20)/x^20          | -1   | 1    | absolute | 1            | 1 - sin(1)
            log(x)                  | 1    | 2    | relative | -1 1         | 1/log(2) - 1
            log(3*x)                | 1/4  | 1/2  | relative | -1 3         | 1/2/log(3/2) - 1
            1 - cos(x)              | -1   | 1/2  | relative | 0 0 1/2      | 1/2/(1 - cos(1)) - 1
            sin(x)                  | -1   | 1    | 1/x^3    | 0 1          | 1/6
            exp(x)                  | 0    | 1    | 1 + x    | 1 1          | 2*(exp(1) - 2)
            exp(x)                  | -900 | -800 | exp(-x)  | 0            | 1
            log(x)                  | 1e-300 | 1  | absolute | 0            | 300*log(10)
            x*log(x)                | 0    | 1    | absolute | 0            | exp(-1)
            x*log(x)^2              | 0    | 1    | absolute | 0            | 4*exp(-2)
            (1 - x)*log1p(-x)       | 0    | 1    | absolute | 0            | exp(-1)
            x^x                     | 0    | 1    | absolute | 1            | 1 - exp(-exp(-1))
            x^pi*log(x)             | 0    | 1    | absolute | 0            | exp(-1)/pi
            x*log(abs(x))           | -1   | 1/5  | absolute | 0            | exp(-1)
            log(sin(x)) - log(x)    | 0    | 1    | absolute | 0            | -log(sin(1))
            sin(sqrt(x))/sqrt(x)    | 0    | 1    | absolute | 0            | 1
            1 - cos(sqrt(x))        | 0    | 1    | relative | 0 1/2        | 1/2/(1 - cos(1)) - 1
            (cosh(sqrt(x)) - 1)/x   | 0    | 1    | absolute | 1            | 1/2
            acos(x)/sqrt(1 - x)     | 0    | 1    | absolute | 2            | 2 - sqrt(2)
            (x - pi/2)*tan(x)       | 1    | 2    | absolute | 0            | 1
            exp(-1/x^2)             | -1   | 1/2  | absolute | 1            | 1
            atan(1/x)               | 0    | 1    | absolute | 0            | pi/2
            1/cosh(1e9*(x - 0.3))   | 0    | 1    | absolute | 0            | 1
            tanh(1e9*(x - 0.3))     | 0    | 1    | absolute | 0 1          | 1.3
            1/(1 + exp(1e9*x))      | -1   | 1    | absolute | 0 -1/2       | 1
            x if x > 1/3 else 1 - x | 0    | 1    | absolute | 1/2          | 1/2
            5 if x == 0 else x*log(x) | 0  | 1    | absolute | 0            | 5
            sin(40*x)               | 0    | 15   | absolute | 0            | 1
            """)
    void findsKnownMaxima(String function, String from, String to, String error, String coefficients, String norm) {
        Bound bound = Targets.of(function, from, to, measure(error)).supNorm(Targets.polynomial(coefficients));

        assertThat(bound.proven()).isTrue();
        assertTight(bound, Targets.number(norm).toDouble(), 0.002);
    }

    @Test
    void seesASpikeThatSamplesMiss() {
        Approximant taylor = Targets.polynomial("1 1 1/2! 1/3! 1/4! 1/5! 1/6! 1/7! 1/8! 1/9! 1/10!");

        Bound bound = Targets.of("exp(x) + exp(-10^12*(x - 0.3217)^2)/1000", "0", "1", Measure.ABSOLUTE)
                .supNorm(taylor);

        assertThat(bound.proven()).isTrue();
        assertTight(bound, 1e-3, 0.002);
    }

    @Test
    void boundsARationalFunctionAroundItsCenter() {
        Approximant pade = new Approximant(Rational.ONE, Targets.fractions("2 1"), Targets.fractions("2 -1"));

        assertTight(Targets.of("exp(x - 1)", "1", "2", Measure.ABSOLUTE).supNorm(pade), 3 - Math.E, 0.002);
    }

    @Test
    void boundsDegree110() {
        List<Rational> taylor = new ArrayList<>(List.of(Rational.ONE));
        for (int k = 1; k <= 110; k++) {
            taylor.add(taylor.get(k - 1).divide(Rational.of(k)));
        }
        Approximant polynomial = new Approximant(Rational.ZERO, taylor, List.of());
        double tail = Targets.number("sum([15^k/k! for k in 111..200])").toDouble();

        assertTight(Targets.of("exp(x)", "0", "15", Measure.ABSOLUTE).supNorm(polynomial), tail, 0.002);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "x^3/3 - 2*x, 0 -2 0 1/3", "(x + 1/7)^2, 1/49 2/7 1"})
    void anExactFitHasNoError(String function, String coefficients) {
        for (Measure measure : List.of(Measure.ABSOLUTE, Measure.RELATIVE)) {
            Bound bound = Targets.of(function, "-3", "pi", measure).supNorm(Targets.polynomial(coefficients));

            assertThat(bound.value().isZero()).isTrue();
            assertThat(bound.proven()).isTrue();
        }
    }

    @Test
    void anIdentityThatBallsCannotSeeGetsATinyBound() {
        Bound bound =
                Targets.of("sin(x)^2 + cos(x)^2", "0", "1", Measure.RELATIVE).supNorm(Targets.polynomial("1"));

        assertThat(bound.toDouble()).isLessThan(1e-38);
    }

    @ParameterizedTest(name = "{0} on [{1}, {2}]")
    @CsvSource(delimiter = '|', textBlock = """
            polylog(x, 1/2)         | 1 | 2 | absolute | 0    | log(2)
            cyl_bessel_j(x, 0.001)*0 + log(x) | 1/2 | 2 | relative | -1 1 | 1/log(2) - 1
            (x^2 - 2)/(x - sqrt(2)) | 1 | 2 | absolute | 0 1  | sqrt(2)
            """)
    void samplesWhatItCannotEnclose(
            String function, String from, String to, String error, String coefficients, String norm) {
        Target target = Targets.of(function, from, to, measure(error));
        Bound bound = target.supNorm(Targets.polynomial(coefficients));
        assertThat(bound.proven()).isFalse();
        assertThat(target.obstacle().orElseThrow()).isNotEmpty();
        assertTight(bound, Targets.number(norm).toDouble(), 0.01);
    }

    @ParameterizedTest(name = "{0} on [{1}, {2}]")
    @CsvSource(delimiter = '|', textBlock = """
            tan(x)                        | 1  | 2 | pole or no limit at x = 1.5707963 | tan
            1/(x - 1/3)                   | 0  | 1 | pole or no limit at x = 0.3333333 | division
            exp(x) + 1e-30/(x^2 - 2)      | 0  | 2 | pole or no limit at x = 1.4142135 | division
            log(x)                        | 0  | 1 | pole or no limit at x = 0         | log
            sqrt(x)                       | -1 | 1 | undefined at x = -1               | sqrt
            x^(1/3)                       | -1 | 1 | undefined at x = -1               | pow
            sqrt(x - 1e-70)               | 0  | 1 | undefined at x = 0                | sqrt
            sqrt((x - 0.3217)^2 - 1e-20)  | 0  | 1 | undefined at x = 0.321            | sqrt
            asin(x)                       | 0  | 2 | undefined at x = 2                | asin
            1/(agm(1, x) - 1.2)           | 1  | 2 | pole or no limit at x = 1.41      | pole
            agm(1, x)                     | -1 | 1 | undefined at x = -1               | agm
            """)
    void namesWhereTheFunctionFails(String function, String from, String to, String place, String culprit) {
        Target target = Targets.of(function, from, to, Measure.ABSOLUTE);

        String message = assertThrows(MathException.class, target::checkDomain).getMessage();

        assertThat(message).contains(place);
        assertThat(message).contains(culprit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)        | -1  | 1 | 1e-30 1           | x = 0
            cos(x)        | 1   | 2 | 1.5707963267949 -1 | x = 1.5707963
            agm(1, x) - 1 | 1/2 | 2 | -1/2+1e-18 1/2    | x = 1
            """)
    void refusesRelativeErrorAtAMissedZero(String function, String from, String to, String coefficients, String place) {
        Target target = Targets.of(function, from, to, Measure.RELATIVE);

        assertThat(assertThrows(UnboundedException.class, () -> target.supNorm(Targets.polynomial(coefficients))))
                .hasMessageThat()
                .contains(place);
    }

    @Test
    void refusesAnApproximantWithAPole() {
        Approximant quotient = new Approximant(Rational.ZERO, Targets.fractions("-2 0 1"), Targets.fractions("-2 0 1"));
        Target target = Targets.of("1", "0", "2", Measure.ABSOLUTE);

        assertThat(assertThrows(UnboundedException.class, () -> target.supNorm(quotient)))
                .hasMessageThat()
                .contains("denominator is zero at x = 1.41421356");
    }
}
